import { toRGBA, type Color, type RGBA } from '@inlay2d/bitmap';
import { checkFinite, checkNumber, refuse, warnOfUnknownOption } from '@inlay2d/internal';
import {
  Angle,
  Matrix,
  Rectangle,
  type MatrixLike,
  type PointLike,
  type RectangleLike,
  type Vector2,
} from '@inlay2d/korma-geom';
import { BlendMode, type BitmapFrame, type Recorder, type RenderContext } from '@inlay2d/render-commands';
import { nextInOrder } from '../recording/settle-order';
import { angleIn } from '../state/axes';
import {
  DESTROYED,
  HAS_AXES,
  IN_LAYOUT,
  LAYS_OUT,
  MOVED,
  PARENT_LISTENS,
  RECOLORED,
  REDRAWN,
  REPORTS_TRANSFORM,
  RESTYLED,
  VISIBLE_OFF,
} from '../state/flags';
import { invalidateLayouts, runDueLayout } from '../state/lazy-layout';
import { measure, ownBounds, rectangleHolds } from '../state/measure';
import { createNode, mark, type Node } from '../state/node';
import { restack } from '../state/stacking';
import { localMatrixOf, matrixBetween } from '../state/transforms';
import type { Container, TransformChange } from './container';
import { checkEditable, notify } from './edit-tree';
import type { Stage } from './stage';
import { VIEW_OPTIONS, type ScaledSizeOptions, type ViewOptions } from './view-options';

/**
 * For each class, the option keys that it has met: those that `View` sets as properties, and others. So a key is judged
 * only once, and making many views costs no more for it.
 */
const optionRoles = /* @__PURE__ */ new WeakMap<object, Map<string, 'property' | 'other'>>();

/**
 * Something with a place in the tree. Its content is scaled, then skewed and rotated, then moved to `x`, `y`;
 * a transform with a NaN in it hides the view. Input, animation and alignment are functions that take a view.
 *
 * To draw something of your own, override `getLocalBoundsInternal` and either `record` or `renderInternal`.
 * A subclass may add fields, except ones that begin with `_` or redeclare a property such as `x`.
 */
export class View {
  /** @internal */
  readonly _node: Node = createNode(this);
  /** A label to find the view by. Default null; need not be unique. */
  name: string | null = null;

  /** Makes a view with no parent. Options that are undefined keep their defaults, and an unknown one gives a warning. */
  constructor(options: ViewOptions = {}) {
    if (typeof options !== 'object') refuse('options', 'an object', options);
    let roles = optionRoles.get(new.target);
    if (!roles) {
      roles = new Map(VIEW_OPTIONS.map((key) => [key, 'property']));
      optionRoles.set(new.target, roles);
    }
    for (const key in options) {
      const value = options[key as keyof ViewOptions];
      if (value === undefined) continue;
      // Nearly every view has these two, and a setter is several times quicker to call by name.
      if (key === 'x') this.x = value as number;
      else if (key === 'y') this.y = value as number;
      else {
        const role = roles.get(key);
        if (role === 'property') (this as Record<string, unknown>)[key] = value;
        else if (!role) {
          roles.set(key, 'other');
          this._checkOption(key);
        }
      }
    }
  }

  /** The container that holds this view, or null. */
  get parent(): Container | null {
    return (this._node.parent?.node.view ?? null) as Container | null;
  }

  /** The stage at the root of this view's tree, or null if the root is not one. Takes constant time. */
  get stage(): Stage | null {
    return this._node.queue?.stageState.stage ?? null;
  }

  /** Position among the parent's children, or -1 with no parent. */
  get index(): number {
    return this._node.parent?.children.indexOf(this._node) ?? -1;
  }

  /** Where the view's origin is, rightwards in the parent's coordinates. Default 0. */
  get x(): number {
    const node = this._node;
    if (node.flags & IN_LAYOUT) runDueLayout(node.parent);
    return node.tx;
  }
  set x(value: number) {
    const node = this._node;
    if (typeof value !== 'number' || node.flags & REPORTS_TRANSFORM) moveWithCare(node, 'x', value);
    else if (node.tx !== value) {
      node.tx = value;
      if (!(node.flags & MOVED)) mark(node, MOVED);
    }
  }

  /** Where the view's origin is, downwards in the parent's coordinates. Default 0. */
  get y(): number {
    const node = this._node;
    if (node.flags & IN_LAYOUT) runDueLayout(node.parent);
    return node.ty;
  }
  set y(value: number) {
    const node = this._node;
    if (typeof value !== 'number' || node.flags & REPORTS_TRANSFORM) moveWithCare(node, 'y', value);
    else if (node.ty !== value) {
      node.ty = value;
      if (!(node.flags & MOVED)) mark(node, MOVED);
    }
  }

  /** Horizontal magnification about the origin; negative mirrors. Default 1. */
  get scaleX(): number {
    return this._node.scaleX;
  }
  set scaleX(value: number) {
    const node = this._node;
    if (typeof value !== 'number') refuse('scaleX', 'a number', value);
    if (node.scaleX === value) return;
    node.scaleX = value;
    reshaped(node);
  }

  /** Vertical magnification about the origin; negative mirrors. Default 1. */
  get scaleY(): number {
    return this._node.scaleY;
  }
  set scaleY(value: number) {
    const node = this._node;
    if (typeof value !== 'number') refuse('scaleY', 'a number', value);
    if (node.scaleY === value) return;
    node.scaleY = value;
    reshaped(node);
  }

  /** Sets `scaleX` and `scaleY` together, and reads as their mean. */
  get scale(): number {
    return (this.scaleX + this.scaleY) / 2;
  }
  set scale(value: number) {
    if (typeof value !== 'number') refuse('scale', 'a number', value);
    // Through the setters, which a subclass may override.
    this.scaleY = value;
    this.scaleX = value;
  }

  /** The turn about the origin, clockwise on screen. Default zero; never wrapped. */
  get rotation(): Angle {
    return Angle.fromRatio(angleIn(this._node, 1));
  }
  set rotation(value: Angle) {
    rotate(this._node, turnsOf('rotation', value), 1);
  }

  /** `rotation` in radians, with no `Angle` to allocate. */
  get rotationRadians(): number {
    return angleIn(this._node, 0);
  }
  set rotationRadians(value: number) {
    rotate(this._node, checkNumber('rotationRadians', value), 0);
  }

  /** `rotation` in degrees, with no `Angle` to allocate. */
  get rotationDegrees(): number {
    return angleIn(this._node, 360);
  }
  set rotationDegrees(value: number) {
    rotate(this._node, checkNumber('rotationDegrees', value), 360);
  }

  /** Turns the view's y axis towards its x axis, keeping its length. Default zero. */
  get skewX(): Angle {
    return Angle.fromRatio(this._node.skewX);
  }
  set skewX(value: Angle) {
    this._node.skewX = turnsOf('skewX', value);
    reshaped(this._node);
  }

  /** Turns the view's x axis towards its y axis, keeping its length. Default zero. */
  get skewY(): Angle {
    return Angle.fromRatio(this._node.skewY);
  }
  set skewY(value: Angle) {
    this._node.skewY = turnsOf('skewY', value);
    reshaped(this._node);
  }

  /** From this view's coordinates to its parent's. Reads as a copy; setting it sets position, scale, rotation and skew. */
  get localMatrix(): Matrix {
    return new Matrix().copyFrom(localMatrixOf(this._node));
  }
  set localMatrix(value: MatrixLike) {
    const { pivotX = 0, pivotY = 0 } = this._node.container ?? {};
    const matrix = new Matrix().copyFrom(value);
    if (pivotX || pivotY) matrix.pretranslated(pivotX, pivotY, matrix);
    const { x, y, scaleX, scaleY, rotation, skewX, skewY } = matrix.decompose();
    Object.assign(this, { x, y, scaleX, scaleY, rotation, skewX, skewY });
  }

  /** A copy of the matrix from this view's coordinates to global ones, which are the stage's virtual units. */
  get globalMatrix(): Matrix {
    return this.getMatrixTo(null);
  }

  /** Opacity from 0 to 1 (the default), multiplied down the tree. Values beyond act as the nearest end. */
  get alpha(): number {
    return this._node.alpha;
  }
  set alpha(value: number) {
    if (this._node.alpha === checkFinite('alpha', value)) return;
    this._node.alpha = value;
    mark(this._node, RECOLORED);
  }

  /** Multiplies the colours of this view and all below it. Default white. */
  get tint(): RGBA {
    return this._node.tint ?? toRGBA('#fff');
  }
  set tint(value: Color) {
    const tint = toRGBA(value);
    if (this._node.tint?.equals(tint)) return;
    this._node.tint = tint;
    mark(this._node, RECOLORED);
  }

  /** How the view meets what is below it. Null, the default, takes the parent's, and `'normal'` at the root. */
  get blendMode(): BlendMode | null {
    return this._node.blend;
  }
  set blendMode(value: BlendMode | null) {
    const modes = Object.values(BlendMode);
    if (value !== null && !modes.includes(value))
      refuse('blendMode', `null or one of ${modes.join(', ')}`, value);
    this._node.blend = value;
    mark(this._node, RESTYLED);
  }

  /** Default true. An invisible view and all below it are neither drawn nor hit, but still update and have bounds. */
  get visible(): boolean {
    return !(this._node.flags & VISIBLE_OFF);
  }
  set visible(value: boolean) {
    if (this.visible === !!value) return;
    this._node.flags ^= VISIBLE_OFF;
    changed(this._node, RESTYLED);
  }

  /** Siblings are drawn by rising z-index, then by `index`, which this leaves alone. Default 0. */
  get zIndex(): number {
    return this._node.zIndex;
  }
  set zIndex(value: number) {
    const node = this._node;
    if (node.zIndex === checkFinite('zIndex', value)) return;
    checkEditable(node);
    node.zIndex = value;
    if (node.parent) restack(node, node.parent);
  }

  /** Width of the local bounds, before scaling. Only views that own a size can set it; see `scaledWidth`. */
  get width(): number {
    return (ownBounds(this._node) ?? this.getLocalBounds()).width;
  }

  /** Height of the local bounds, before scaling. Only views that own a size can set it; see `scaledHeight`. */
  get height(): number {
    return (ownBounds(this._node) ?? this.getLocalBounds()).height;
  }

  /** `width × scaleX`, whatever the rotation. Setting it sets `scaleX`, unless the width is 0. */
  get scaledWidth(): number {
    return this.width * this.scaleX;
  }
  set scaledWidth(value: number) {
    const { width } = this;
    checkNumber('scaledWidth', value);
    if (width) this.scaleX = value / width;
  }

  /** `height × scaleY`, whatever the rotation. Setting it sets `scaleY`, unless the height is 0. */
  get scaledHeight(): number {
    return this.height * this.scaleY;
  }
  set scaledHeight(value: number) {
    const { height } = this;
    checkNumber('scaledHeight', value);
    if (height) this.scaleY = value / height;
  }

  /** Whether `destroy` was called on this view or an ancestor. */
  get destroyed(): boolean {
    return (this._node.flags & DESTROYED) !== 0;
  }

  /** The box around the view in its own coordinates. Invisible children count; with no content it is all zeros. */
  getLocalBounds(out?: Rectangle): Rectangle {
    return this.getBounds(this, out);
  }

  /** The upright box around the view in the coordinates of `target`: its parent by default, global with null. */
  getBounds(target: View | null = this.parent, out: Rectangle = new Rectangle()): Rectangle {
    return measure(this._node, this.getMatrixTo(target), out);
  }

  /** The upright box around the view in global coordinates. */
  getGlobalBounds(out?: Rectangle): Rectangle {
    return this.getBounds(null, out);
  }

  /**
   * From this view's coordinates to those of any other, or to global ones with null. Separate trees count as
   * sharing their global coordinates. Throws a RangeError if the way to `target` leads into a scale of 0.
   */
  getMatrixTo(target: View | null, out: Matrix = new Matrix()): Matrix {
    return matrixBetween(this._node, target && target._node, out);
  }

  /** Where a point of this view is in global coordinates. */
  localToGlobal(point: PointLike, out?: Vector2): Vector2 {
    return this.globalMatrix.transform(point, out);
  }

  /** Where a global point is in this view. Throws a RangeError if the view or an ancestor has a scale of 0. */
  globalToLocal(point: PointLike, out?: Vector2): Vector2 {
    return matrixBetween(null, this._node, new Matrix()).transform(point, out);
  }

  /**
   * Whether a point in this view's coordinates is on the view itself, children aside. By default that is
   * inside the bounds it declares, less their right and bottom edges. An override may only narrow those.
   */
  hitTestLocal(point: PointLike): boolean {
    const bounds = ownBounds(this._node);
    return bounds !== null && rectangleHolds(bounds, point);
  }

  /** Adds this view as the last child of `parent`, and returns it. */
  addTo(parent: Container): this {
    return parent.addChild(this);
  }

  /** Does nothing if there is no parent. The view stays usable, and needs no `destroy` to be collected. */
  removeFromParent(): void {
    this.parent?.removeChild(this);
  }

  /** Removes this view and ends all that is tied to it or its descendants. None can be added again. Safe to repeat. */
  destroy(): void {
    const root = this._node;
    const report = this.stage?.reportError;
    if (this.destroyed) return;
    checkEditable(root);
    this.removeFromParent();
    const watched: Node[] = [];
    for (let node: Node | null = root; node; node = nextInOrder(node, root)) {
      node.flags |= DESTROYED;
      if (node.watchers) watched.push(node);
    }
    notify(watched, report);
    for (const node of watched) node.watchers = null;
  }

  /**
   * The box that the view fills in its own coordinates, or null, the default, to measure its children. It is
   * only read, so the same object may be returned each time. Call `invalidate` when it changes.
   */
  protected getLocalBoundsInternal(): RectangleLike | null {
    return null;
  }

  /**
   * Draws the view, in its own coordinates and below its children. What it records is kept: it is called
   * again only after `invalidate`, or when the view's transform, colour or place in the tree has changed.
   */
  protected record?(recorder: Recorder): void;

  /**
   * Whether what `record` drew may be moved and tinted as it is. Return true if it records only quads, paths and meshes,
   * and the same ones whatever the recorder's matrix and colour: it is then called for the first such change only.
   * It is false by default wherever you have written a `record`, in a subclass of a standard view too.
   */
  protected isRecordingReusable(): boolean {
    return !this.record;
  }

  /** Draws the view anew in every frame, after `record`. While such a view is on a stage, that is never idle. */
  protected renderInternal?(ctx: RenderContext): void;

  /** Says that the view's bounds, or what `record` would draw, have changed. */
  protected invalidate(): void {
    changed(this._node, REDRAWN);
  }

  /**
   * The keys that this class takes in its options. Any other key gives one `console.warn`, but only in a class that
   * defines this method itself, so a subclass that does not may pass on what it likes. It is called before the
   * subclass's fields exist. To add keys: `return [...super.knownOptions(), 'rank']`.
   */
  protected knownOptions(): string[] {
    return [...VIEW_OPTIONS];
  }

  /** For the end of a subclass's constructor, when its content is there to be measured. */
  protected applyScaledSize({ scaledWidth, scaledHeight }: ScaledSizeOptions): void {
    if (scaledWidth !== undefined) this.scaledWidth = scaledWidth;
    if (scaledHeight !== undefined) this.scaledHeight = scaledHeight;
  }

  // The engine calls the protected methods through these.

  /** @internal */
  _declaredBounds(): RectangleLike | null {
    return this.getLocalBoundsInternal();
  }

  /** @internal */
  _record(recorder: Recorder): void {
    this.record?.(recorder);
  }

  /** @internal */
  _isRecordingReusable(): boolean {
    return !this.renderInternal && this.isRecordingReusable();
  }

  /** @internal The frame of a `QUAD` node that can be `REFRAMED`. */
  _quadFrame?(): BitmapFrame;

  /** @internal The colour of a `COLORED_QUAD` node. */
  _quadColor?(): RGBA;

  /** @internal */
  _drawsEveryFrame(): boolean {
    return !!this.renderInternal;
  }

  /** @internal */
  _renderInternal(ctx: RenderContext): void {
    this.renderInternal!(ctx);
  }

  private _checkOption(key: string): void {
    if (!Object.hasOwn(Object.getPrototypeOf(this), 'knownOptions')) return;
    const known = this.knownOptions();
    if (!known.includes(key)) warnOfUnknownOption(this.constructor.name, key, known);
  }
}

function changed(node: Node, flags: number): void {
  mark(node, flags);
  if (node.flags & IN_LAYOUT) invalidateLayouts(node.parent);
}

/** After a change of scale, rotation, skew or pivot. A sprite that has several in a frame pays for the first only. */
export function reshaped(node: Node): void {
  if ((node.flags & (MOVED | HAS_AXES | REPORTS_TRANSFORM)) === (MOVED | HAS_AXES)) return;
  changed(node, MOVED | HAS_AXES);
  if (node.flags & PARENT_LISTENS) tellParent(node, 'axes');
}

/** The rare half of the position setters, kept apart so that they stay small enough to be inlined, and box nothing. */
function moveWithCare(node: Node, axis: 'x' | 'y', value: number): void {
  if (node.view[axis] === checkNumber(axis, value)) return;
  if (axis === 'x') node.tx = value;
  else node.ty = value;
  mark(node, MOVED);
  // A layout places its children but does not react to where they are, so they can be animated into place.
  if (!(node.parent!.node.flags & LAYS_OUT)) invalidateLayouts(node.parent);
  if (node.flags & PARENT_LISTENS) tellParent(node, 'position');
}

/** A layout is not told of what it does itself. */
function tellParent({ view, parent }: Node, change: TransformChange): void {
  if (!parent!.layingOut) view.parent!._childTransformed(view, change);
}

function rotate(node: Node, angle: number, unit: number): void {
  if (node.angle === angle && (node.angleUnit === unit || angle === 0)) return;
  node.angle = angle;
  node.angleUnit = unit;
  reshaped(node);
}

function turnsOf(name: string, angle: Angle): number {
  return typeof angle?.ratio === 'number'
    ? angle.ratio
    : refuse(name, 'an Angle, such as Angle.fromDegrees(30)', angle);
}
