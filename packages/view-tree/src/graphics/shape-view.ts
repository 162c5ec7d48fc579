import { toRGBA, type Color, type RGBA } from '@inlay2d/bitmap';
import { checkLength } from '@inlay2d/internal';
import { pathContains, type PointLike, type RectangleLike, type VectorPath } from '@inlay2d/korma-geom';
import { createShape, type Paint, type Recorder, type Shape } from '@inlay2d/render-commands';
import { SizedView, type SizedViewOptions } from '../views/sized-view';
import { patternOf, tintOf, type PaintLike } from './paint-like';
import { shapeContains } from './shape-contains';

/** Starting values for a {@link ShapeView}. */
export interface ShapeViewOptions extends SizedViewOptions {
  /** {@inheritDoc ShapeView.color} */
  color?: Color;
  /** {@inheritDoc ShapeView.fill} */
  fill?: PaintLike | null;
  /** {@inheritDoc ShapeView.stroke} */
  stroke?: PaintLike | null;
  /** {@inheritDoc ShapeView.strokeThickness} */
  strokeThickness?: number;
  /** {@inheritDoc ShapeView.autoScaling} */
  autoScaling?: boolean;
}

/** By `_outlineKey`, the shapes of views made lately, so that a crowd of equal ones traces and holds one path. */
const recentShapes = /* @__PURE__ */ new Map<string, { inside: Shape; outline: Shape | null }>();
const MAX_RECENT_SHAPES = 64;

/**
 * The base of `RoundRect`, `Circle` and `Ellipse`: one outline that fits the view's size, with a fill and a stroke.
 * Paints are measured from the top left corner, whatever the anchor.
 */
export abstract class ShapeView extends SizedView {
  /** Has no effect, since shapes are never kept as bitmaps: they are sharp at any scale either way. Default true. */
  autoScaling: boolean;
  private _fill: RGBA | Paint | null;
  private _stroke: RGBA | Paint | null;
  private _strokeThickness: number;
  private _inside: Shape | null = null;
  private _outline: Shape | null = null;
  private _current = false;

  /** The last two arguments give the size where the options do not. */
  constructor(options: ShapeViewOptions, defaultWidth: number, defaultHeight: number) {
    super(options, defaultWidth, defaultHeight);
    const { fill = toRGBA(options.color ?? '#fff'), stroke = null, strokeThickness = 1 } = options;
    this._fill = toPaint(fill);
    this._stroke = toPaint(stroke);
    this._strokeThickness = checkLength('strokeThickness', strokeThickness);
    this.autoScaling = options.autoScaling ?? true;
  }

  /** `fill` as a flat colour. Default white. It reads as white for a gradient or bitmap, and as transparent for none. */
  get color(): RGBA {
    return tintOf(this._fill ?? '#0000') ?? toRGBA('#fff');
  }
  set color(value: Color) {
    this.fill = toRGBA(value);
  }

  /** A colour, gradient or bitmap for the inside, or null for none. Default: `color`. */
  get fill(): RGBA | Paint | null {
    return this._fill;
  }
  set fill(value: PaintLike | null) {
    this._fill = this._repaint(this._fill, value);
  }

  /** A colour, gradient or bitmap for a line centred on the outline. Default null, for none. */
  get stroke(): RGBA | Paint | null {
    return this._stroke;
  }
  set stroke(value: PaintLike | null) {
    this._stroke = this._repaint(this._stroke, value);
  }

  /** Full width of the stroke. Default 1. Half lies outside `width` and `height`, and adds to the bounds. */
  get strokeThickness(): number {
    return this._strokeThickness;
  }
  set strokeThickness(value: number) {
    this._strokeThickness = checkLength('strokeThickness', value);
    this.invalidate();
  }

  /** On the stroke, or inside the outline unless `fill` is null. A transparent colour still takes hits. */
  override hitTestLocal(point: PointLike): boolean {
    if (!super.hitTestLocal(point)) return false;
    const local = { x: point.x + this._anchorX * this._width, y: point.y + this._anchorY * this._height };
    const { path } = this._update();
    return (
      (!!this._fill && pathContains(path, local)) || (!!this._outline && shapeContains(this._outline, local))
    );
  }

  /** Adds the outline to an empty path, within (0, 0) to (`width`, `height`). Call `invalidate` when it changes. */
  protected abstract buildPath(path: VectorPath): void;

  /** The size, shifted by the anchor and grown by half the stroke. */
  protected override getLocalBoundsInternal(): RectangleLike {
    const { x, y, width, height } = super.getLocalBoundsInternal();
    const extra = this._stroke ? this._strokeThickness : 0;
    return { x: x - extra / 2, y: y - extra / 2, width: width + extra, height: height + extra };
  }

  /** Says that the outline has changed. */
  protected override invalidate(): void {
    this._current = false;
    super.invalidate();
  }

  /** Records the fill, then the stroke. */
  protected override record(recorder: Recorder): void {
    const inside = this._update();
    const { matrix } = recorder;
    const { tx, ty } = matrix;
    matrix.pretranslated(-this._anchorX * this._width, -this._anchorY * this._height, matrix);
    if (this._fill) recorder.path(inside, tintOf(this._fill));
    if (this._outline) recorder.path(this._outline, tintOf(this._stroke!));
    matrix.tx = tx;
    matrix.ty = ty;
  }

  /** True unless a subclass has a `record` of its own. */
  protected override isRecordingReusable(): boolean {
    return this.record === ShapeView.prototype.record;
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'color', 'fill', 'stroke', 'strokeThickness', 'autoScaling'];
  }

  /** @internal The same for views whose `buildPath` adds the same outline. Null where that is unknown. */
  _outlineKey(): string | null {
    return null;
  }

  private _repaint(old: RGBA | Paint | null, value: PaintLike | null): RGBA | Paint | null {
    const paint = toPaint(value);
    // One flat colour for another leaves the shapes as they are.
    if (old && paint && patternOf(old) === patternOf(paint)) super.invalidate();
    else this.invalidate();
    return paint;
  }

  /** Brings both shapes up to date, and returns the fill's, which exists even when it is not drawn. */
  private _update(): Shape {
    if (this._current) return this._inside!;
    const { _fill: fill, _stroke: stroke, _strokeThickness: thickness } = this;
    const paint = fill ? patternOf(fill) : undefined;
    // Only at first: a view that changes size would push all others out of the cache.
    const key = this._inside ? null : this._outlineKey();
    const like = key === null ? undefined : recentShapes.get(key);
    const path = like?.inside.path ?? ((empty: VectorPath): void => this.buildPath(empty));
    const inside = createShape(path, { paint }, like?.inside ?? this._inside);
    const outline =
      stroke &&
      createShape(
        inside.path,
        { paint: patternOf(stroke), stroke: { thickness } },
        like?.outline ?? this._outline,
      );
    // A gradient or a bitmap must not be kept alive.
    if (key !== null && !paint && !(stroke && patternOf(stroke))) {
      if (!like && recentShapes.size >= MAX_RECENT_SHAPES) recentShapes.clear();
      recentShapes.set(key, { inside, outline });
    }
    this._inside = inside;
    this._outline = outline;
    this._current = true;
    return inside;
  }
}

function toPaint(value: PaintLike | null): RGBA | Paint | null {
  return value === null ? null : (patternOf(value) ?? toRGBA(value as Color));
}
