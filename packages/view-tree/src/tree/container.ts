import { checkFinite, refuse, warnOnce } from '@inlay2d/internal';
import type { FillRule, RectangleLike, SizeLike, VectorPath } from '@inlay2d/korma-geom';
import { checkIndex } from '../check';
import { ContainerState } from '../state/container-state';
import { LAYS_OUT, REDRAWN, RESTYLED } from '../state/flags';
import { invalidateLayouts, runDueLayout } from '../state/lazy-layout';
import { mark } from '../state/node';
import { build } from './build';
import { checkEditable, moveNode, notify } from './edit-tree';
import { reshaped, View } from './view';
import type { ViewOptions } from './view-options';

/** Starting values for a {@link Container}. */
export interface ContainerOptions extends ViewOptions {
  /** {@inheritDoc Container.clipPath} */
  clipPath?: VectorPath | null;
  /** {@inheritDoc Container.clipRule} */
  clipRule?: FillRule;
  /** {@inheritDoc Container.layered} */
  layered?: boolean;
  /** {@inheritDoc Container.transformGroup} */
  transformGroup?: boolean;
  /** {@inheritDoc Container.pivotX} */
  pivotX?: number;
  /** {@inheritDoc Container.pivotY} */
  pivotY?: number;
}

/** Which part of a view's transform changed: `'position'` is `x` or `y`, and `'axes'` is scale, rotation, skew or pivot. */
export type TransformChange = 'position' | 'axes';

/**
 * A view with children, later ones drawn on top. Its size is that of its children, and the gaps between
 * them take no hits. Adding, removing or moving a child stays quick among hundreds of thousands.
 */
export class Container extends View {
  private readonly _containerState: ContainerState = new ContainerState(this._node);
  private _clipRule: FillRule = 'nonzero';

  /** Makes an empty container with no parent. */
  constructor(options: ContainerOptions = {}) {
    super(options);
    this._node.container = this._containerState;
    this._containerState.hearsTransforms = !!this.childTransformed;
    if (this.layoutChildren) this._node.flags |= LAYS_OUT;
    this.invalidateLayout();
    const { clipRule = 'nonzero', clipPath = null, layered = false, transformGroup = false } = options;
    this.clipRule = clipRule;
    this.clipPath = clipPath;
    this.layered = layered;
    this.transformGroup = transformGroup;
    // Not through the setters: a subclass may have properties of these names, for a purpose of its own.
    if (options.pivotX !== undefined) this._setPivot('pivotX', options.pivotX);
    if (options.pivotY !== undefined) this._setPivot('pivotY', options.pivotY);
  }

  /**
   * The children by index, in a frozen array that later edits leave alone, so it is safe to edit while looping.
   * The first read after an edit copies them all: between edits, prefer `numChildren` and `getChildAt`.
   */
  get children(): readonly View[] {
    const container = this._containerState;
    container.snapshot ??= Object.freeze(container.children.chunks.flat().map((node) => node.view));
    return container.snapshot;
  }

  /** How many children there are, not counting theirs. */
  get numChildren(): number {
    return this._containerState.children.size;
  }

  /** The outermost container above this one, or this one if it has no parent. */
  get containerRoot(): Container {
    let root: Container = this;
    while (root.parent) root = root.parent;
    return root;
  }

  /**
   * The x, in the container's own coordinates, of the point that it turns and scales about. That point is the one that
   * lies at `x`, `y` in the parent, so changing it shifts the content. Default 0.
   */
  get pivotX(): number {
    return this._containerState.pivotX;
  }
  set pivotX(value: number) {
    this._setPivot('pivotX', value);
  }

  /** The y of the point that `pivotX` describes. Default 0. */
  get pivotY(): number {
    return this._containerState.pivotY;
  }
  set pivotY(value: number) {
    this._setPivot('pivotY', value);
  }

  /** Limits drawing and hits to a path in this container's coordinates. The path is copied when set. Default null. */
  get clipPath(): VectorPath | null {
    return this._containerState.clipPath?.path.clone() ?? null;
  }
  set clipPath(path: VectorPath | null) {
    if (path !== null && !path?.containsPoint) refuse('clipPath', 'a VectorPath or null', path);
    this._regroup({ clipPath: path && { path: path.clone(), rule: this._clipRule } });
  }

  /** What counts as inside `clipPath`. Default `'nonzero'`. */
  get clipRule(): FillRule {
    return this._clipRule;
  }
  set clipRule(rule: FillRule) {
    if (rule !== 'nonzero' && rule !== 'evenodd') refuse('clipRule', 'nonzero or evenodd', rule);
    this._clipRule = rule;
    this.clipPath = this._containerState.clipPath?.path ?? null;
  }

  /**
   * Paints the children into an offscreen picture first, and applies alpha, tint and blend mode to that as one,
   * so overlapping children do not show through each other. It costs a pass over the screen. Default false.
   */
  get layered(): boolean {
    return this._containerState.layered;
  }
  set layered(layered: boolean) {
    this._regroup({ layered });
  }

  /**
   * Makes moving, turning or hiding this container free, however much it holds, at the price of a draw call.
   * Default false; a container that moves over a thousand sprites or glyphs, or 128 paths, gets that treatment by itself.
   */
  get transformGroup(): boolean {
    return this._containerState.transformGroup;
  }
  set transformGroup(transformGroup: boolean) {
    this._regroup({ transformGroup });
  }

  /** Makes `view` the last child, taking it from any parent it has, and returns it. Throws as `addChildAt` does. */
  addChild<T extends View>(view: T): T;
  addChild<T extends View>(view: T, surplus?: unknown): T {
    if (surplus instanceof View)
      warnOnce('addChild takes one view, and ignores the rest. Call it once for each.');
    return this.addChildAt(view, this.numChildren - (view?.parent === this ? 1 : 0));
  }

  /**
   * Makes `view` the child at `index`, taking it from any parent it has, this one included, and returns it.
   * Throws if the index is out of range, if either view is destroyed, or if the view would contain itself.
   */
  addChildAt<T extends View>(view: T, index: number): T {
    if (!(view instanceof View)) refuse('view', 'a View', view);
    const node = view._node;
    const old = view.parent;
    checkIndex('index', index, this.numChildren - (old === this ? 1 : 0));
    if (view.destroyed || this.destroyed) throw new Error('A destroyed view cannot be added, or added to');
    if (node.queue && !old) throw new Error('A Stage cannot be added to another view');
    if (node.container && old !== this) {
      // An empty container can be nobody's ancestor, which keeps building a deep tree linear.
      for (let at: Container | null = this; at; at = node.container.first && at.parent) {
        if (at._node === node)
          throw new Error('A view cannot be added to itself or to one of its descendants');
      }
    }
    checkEditable(node);
    checkEditable(this._node);
    const report = (this.stage ?? view.stage)?.reportError;
    const watched = moveNode(node, this._containerState, index);
    try {
      if (old !== this) old?.childRemoved?.(view);
      if (old !== this) this.childAdded?.(view);
    } finally {
      notify(watched, report);
    }
    return view;
  }

  /** Takes out a child. False, with no change, for null or a view that is not a child of this container. */
  removeChild(view: View | null | undefined): boolean;
  removeChild(view: View | null | undefined, surplus?: unknown): boolean {
    if (surplus instanceof View)
      warnOnce('removeChild takes one view, and ignores the rest. Call it once for each.');
    if (view?.parent !== this) return false;
    checkEditable(this._node);
    const watched = moveNode(view._node, null, 0);
    try {
      this.childRemoved?.(view);
    } finally {
      notify(watched, this.stage?.reportError);
    }
    return true;
  }

  /** Takes out the child at `index` and returns it. Throws a RangeError if there is none. */
  removeChildAt(index: number): View {
    const view = this.getChildAt(index);
    this.removeChild(view);
    return view;
  }

  /** Takes out every child, last first, without destroying them. */
  removeChildren(): void {
    const { children } = this;
    for (let i = children.length; i-- > 0;) this.removeChild(children[i]);
  }

  /** Exchanges the indices of two children. Throws if either is not a child. */
  swapChildren(first: View, second: View): void {
    const [i, j] = [first, second].map((view) => this.getChildIndex(view));
    if (i < 0 || j < 0) throw new Error(`${i < 0 ? 'first' : 'second'} is not a child of this container`);
    this.addChildAt(first, j);
    this.addChildAt(second, i);
  }

  /** The index of a child, or -1 for any other view. */
  getChildIndex(view: View): number {
    return view?.parent === this ? view.index : -1;
  }

  /** Throws a RangeError if there is no child at `index`. */
  getChildAt(index: number): View {
    return this._containerState.children.at(checkIndex('index', index, this.numChildren - 1))!.view;
  }

  /** The first child with this name, or null. {@link findViewByName} looks deeper. */
  getChildByName(name: string): View | null {
    return this.children.find((view) => view.name === name) ?? null;
  }

  /** Runs `layoutChildren` now if it is due, for code that reads what a layout works out besides positions and bounds. */
  layoutNow(): void {
    runDueLayout(this._containerState);
  }

  /**
   * Define this to position the children. It runs late, and once for many changes: when a child's position or
   * this container's bounds are read, or a frame is drawn, after a child was added, removed, resized, turned or
   * hidden, or `invalidateLayout` was called. Merely moving a child does not make it run.
   */
  protected layoutChildren?(): void;

  /** Called once `view` has become a child, by whatever means. */
  protected childAdded?(view: View): void;

  /** Called once `view` is a child no longer: removed, destroyed or taken by another container. */
  protected childRemoved?(view: View): void;

  /** Called after each change to the transform of a child, except those that `layoutChildren` makes. */
  protected childTransformed?(view: View, change: TransformChange): void;

  /** With true, the children are neither drawn nor hit, and none of their properties is changed. The container itself still is. */
  protected setChildrenHidden(hidden: boolean): void {
    this._containerState.hidesChildren = hidden;
    mark(this._node, RESTYLED);
  }

  /** With true, `layoutChildren` also runs before a child's size or own layout is read: for a layout that resizes them. */
  protected setResizesChildren(resizes: boolean): void {
    this._containerState.resizesChildren = resizes;
  }

  /** Says that `layoutChildren` would now give another result. Layouts around this one run again too. */
  protected invalidateLayout(): void {
    invalidateLayouts(this._containerState);
  }

  /** Limits drawing and hits to a rectangle in this container's coordinates, or with null lifts that limit. */
  protected setClipRect(rect: RectangleLike | null): void {
    this._regroup({ clipRect: rect && { x: rect.x, y: rect.y, width: rect.width, height: rect.height } });
  }

  /** Paints the children into a picture of this many whole pixels, one per unit, or with null stops doing so. */
  protected setLayerSize(size: SizeLike | null, smoothing: boolean): void {
    this._regroup({
      layerSize: size && { width: size.width, height: size.height },
      layerSmoothing: smoothing,
    });
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'clipPath', 'clipRule', 'layered', 'transformGroup', 'pivotX', 'pivotY'];
  }

  /** @internal */
  _layOut(): void {
    this.layoutChildren!();
  }

  /** @internal */
  _childTransformed(view: View, change: TransformChange): void {
    this.childTransformed!(view, change);
  }

  private _setPivot(name: 'pivotX' | 'pivotY', value: number): void {
    if (this._containerState[name] === checkFinite(name, value)) return;
    this._containerState[name] = value;
    reshaped(this._node);
  }

  private _regroup(settings: Partial<ContainerState>): void {
    Object.assign(this._containerState, settings);
    mark(this._node, REDRAWN);
  }
}

/** Adds a new {@link Container} to `parent`, calls `init` with it, and returns it. */
export function container(
  parent: Container,
  options?: ContainerOptions,
  init?: (view: Container) => void,
): Container {
  return build(parent, new Container(options), init);
}
