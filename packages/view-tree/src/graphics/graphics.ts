import type { RGBA } from '@inlay2d/bitmap';
import { checkFunction, checkLength, warnOfUnknownOptions } from '@inlay2d/internal';
import {
  PathVerb,
  VectorPath,
  type Angle,
  type FillRule,
  type PathData,
  type PointLike,
  type RectangleLike,
} from '@inlay2d/korma-geom';
import {
  createShape,
  type PathSource,
  type Recorder,
  type Shape,
  type StrokeOptions,
} from '@inlay2d/render-commands';
import { rectangleHolds } from '../state/measure';
import { build } from '../tree/build';
import type { Container } from '../tree/container';
import { View } from '../tree/view';
import type { ViewOptions } from '../tree/view-options';
import { patternOf, tintOf, type PaintLike } from './paint-like';
import { boundsOfShapes } from './shape-bounds';
import { shapeContains } from './shape-contains';

/** How {@link Graphics} fills a path. */
export interface GraphicsFillOptions {
  /** Which parts of a path that crosses or nests are inside. Default `'nonzero'`. */
  rule?: FillRule;
  /** Multiplies the paint's opacity; from 0 to 1 (the default). */
  alpha?: number;
}

/** How {@link Graphics} strokes a path. */
export interface GraphicsStrokeOptions extends StrokeOptions {
  /** Multiplies the paint's opacity; from 0 to 1 (the default). */
  alpha?: number;
}

/** A fill or a line, checked and waiting for a path. */
interface Style {
  readonly shape: Shape;
  readonly tint: RGBA | undefined;
}

const FILL_OPTIONS = ['rule', 'alpha'];
const STROKE_OPTIONS = ['thickness', 'cap', 'join', 'miterLimit', 'dash', 'dashOffset', 'alpha'];
const FILL_STROKE_OPTIONS = /* @__PURE__ */ STROKE_OPTIONS.concat('rule');
const NO_OPTIONS = {};
const NO_PATH = (): void => {};

/**
 * Vector drawing that is kept until `clear`, anti-aliased and sharp at any scale. Later drawing lies on top. Its
 * bounds and its hits are those of what it draws.
 *
 * Either hand a whole path to `fill`, `stroke` or `fillStroke`, or set a style with `beginFill` and `lineStyle` and
 * then move the pen with `moveTo`, `rect` and the rest, which work as on a `VectorPath`. With no style the pen draws
 * nothing. Clearing and drawing again in every frame is cheap, and cheapest for paths that come out the same.
 */
export class Graphics extends View {
  /** Beyond `_count` lie the pen's unfinished shapes, then those from before `clear`, to be used again if they recur. */
  private _shapes: Shape[] = [];
  private _tints: (RGBA | undefined)[] = [];
  private _count = 0;
  /** `_count` with the pen's shapes, or -1 if the pen has moved since those were made. */
  private _total = 0;
  private _pen: VectorPath | null = null;
  /** The path of the callback that is running, which takes the pen's calls meanwhile. */
  private _building: VectorPath | null = null;
  private _fill: Style | null = null;
  private _line: Style | null = null;
  private _bounds: RectangleLike | null = null;
  /** How many shapes `_bounds` is true of, or -1. */
  private _measured = 0;

  /** Makes an empty drawing with no parent. */
  constructor(options: ViewOptions = {}) {
    super(options);
  }

  /** Fills a path, closing any open contours. Holes cut only into shapes of the same path. */
  fill(paint: PaintLike, path: PathSource, options: GraphicsFillOptions = NO_OPTIONS): this {
    warnOfUnknownOptions('fill', options, FILL_OPTIONS);
    const tint = tintOf(paint, options.alpha);
    return this._add(this._make(paint, path, options.rule, null, 0), tint);
  }

  /** Draws a line along a path. A translucent one is even, also where it crosses itself. */
  stroke(paint: PaintLike, path: PathSource, options: GraphicsStrokeOptions = NO_OPTIONS): this {
    warnOfUnknownOptions('stroke', options, STROKE_OPTIONS);
    const tint = tintOf(paint, options.alpha);
    return this._add(this._make(paint, path, undefined, options, 0), tint);
  }

  /** Fills a path, then strokes it. `alpha` applies to each. */
  fillStroke(
    fill: PaintLike,
    stroke: PaintLike,
    path: PathSource,
    options: GraphicsFillOptions & GraphicsStrokeOptions = NO_OPTIONS,
  ): this {
    warnOfUnknownOptions('fillStroke', options, FILL_STROKE_OPTIONS);
    const fillTint = tintOf(fill, options.alpha);
    const strokeTint = tintOf(stroke, options.alpha);
    const inside = this._make(fill, path, options.rule, null, 0);
    const outline = this._make(stroke, inside.path, undefined, options, 1);
    return this._add(inside, fillTint)._add(outline, strokeTint);
  }

  /** Fills all that the pen draws from now until `endFill` as one path. `alpha` defaults to 1, `rule` to `'nonzero'`. */
  beginFill(paint: PaintLike, alpha?: number, rule?: FillRule): this {
    const style = {
      tint: tintOf(paint, alpha),
      shape: createShape(NO_PATH, { paint: patternOf(paint), rule }),
    };
    this._liftPen();
    this._fill = style;
    return this;
  }

  /** Ends the fill and the pen's contour. The line style stays. */
  endFill(): this {
    this._liftPen();
    this._pen = null;
    this._fill = null;
    return this;
  }

  /**
   * Outlines what the pen draws from now on; a thickness of 0 turns that off. The paint defaults to black and `alpha`
   * to 1. What the pen drew so far is finished, fill included, and it carries on from where it is.
   */
  lineStyle(
    thickness: number,
    paint: PaintLike = '#000',
    alpha?: number,
    options?: Omit<StrokeOptions, 'thickness'>,
  ): this {
    const stroke = { ...options, thickness: checkLength('thickness', thickness) };
    const style = {
      tint: tintOf(paint, alpha),
      shape: createShape(NO_PATH, { paint: patternOf(paint), stroke }),
    };
    this._liftPen();
    this._line = thickness ? style : null;
    return this;
  }

  /** Removes everything drawn, and the pen's fill and line styles. */
  clear(): this {
    this._count = 0;
    this._total = 0;
    this._pen = null;
    this._fill = null;
    this._line = null;
    this.invalidate();
    return this;
  }

  /** Makes several drawing calls all or nothing: if `draw` throws, the drawing is as it was before. */
  dirty(draw: (graphics: this) => void): this {
    checkFunction('draw', draw);
    const { _count, _fill, _line } = this;
    const saved = { _shapes: [...this._shapes], _tints: [...this._tints], _pen: this._pen?.clone() ?? null };
    try {
      draw(this);
    } catch (error) {
      Object.assign(this, saved, { _count, _fill, _line, _total: -1, _measured: -1 });
      this.invalidate();
      throw error;
    }
    return this;
  }

  /** Draws a copy of a whole path with the pen. */
  shape(path: PathData): this {
    this._path().append(path);
    return this;
  }

  /** Starts a new contour of the pen's path. */
  moveTo(x: number, y: number): this {
    this._path().moveTo(x, y);
    return this;
  }

  /** Draws a straight line with the pen. With no contour begun it only moves the pen. */
  lineTo(x: number, y: number): this {
    this._path().lineTo(x, y);
    return this;
  }

  /** Draws a quadratic Bézier curve to (x, y) with the pen. */
  quadTo(controlX: number, controlY: number, x: number, y: number): this {
    this._path().quadTo(controlX, controlY, x, y);
    return this;
  }

  /** Draws a cubic Bézier curve to (x, y) with the pen. */
  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    this._path().cubicTo(x1, y1, x2, y2, x, y);
    return this;
  }

  /** Draws an arc about (x, y) with the pen, clockwise by default, joined by a line to an open contour. */
  arc(x: number, y: number, radius: number, start: Angle, end: Angle, counterclockwise?: boolean): this {
    this._path().arc(x, y, radius, start, end, counterclockwise);
    return this;
  }

  /** Rounds the corner at (x1, y1) on the pen's way to (x2, y2), as a canvas does. */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): this {
    this._path().arcTo(x1, y1, x2, y2, radius);
    return this;
  }

  /** Ends the pen's contour with a line to its start. */
  close(): this {
    this._path().close();
    return this;
  }

  /** Draws a rectangle from its top left corner with the pen. */
  rect(x: number, y: number, width: number, height: number): this {
    this._path().rect(x, y, width, height);
    return this;
  }

  /** Cuts a rectangle out of a shape of the same fill. Alone, it paints. */
  rectHole(x: number, y: number, width: number, height: number): this {
    this._path().rectHole(x, y, width, height);
    return this;
  }

  /** Draws a rounded rectangle with the pen. `ry` defaults to `rx`, and radii that do not fit shrink together. */
  roundRect(x: number, y: number, width: number, height: number, rx: number, ry?: number): this {
    this._path().roundRect(x, y, width, height, rx, ry);
    return this;
  }

  /** Draws a circle about (x, y) with the pen. */
  circle(x: number, y: number, radius: number): this {
    this._path().circle(x, y, radius);
    return this;
  }

  /** Cuts a circle about (x, y) out of a shape of the same fill. Alone, it paints. */
  circleHole(x: number, y: number, radius: number): this {
    this._path().circleHole(x, y, radius);
    return this;
  }

  /** Draws an ellipse about (x, y), with the radii `rx` and `ry`, with the pen. */
  ellipse(x: number, y: number, rx: number, ry: number): this {
    this._path().ellipse(x, y, rx, ry);
    return this;
  }

  /** Draws an open contour through the points with the pen. */
  polyline(points: Iterable<PointLike>): this {
    this._path().polyline(points);
    return this;
  }

  /** Draws a closed contour through the points with the pen. */
  polygon(points: Iterable<PointLike>): this {
    this._path().polygon(points);
    return this;
  }

  /** On any fill or stroke, however transparent. The gaps between dashes count; holes do not. */
  override hitTestLocal(point: PointLike): boolean {
    const bounds = this.getLocalBoundsInternal();
    if (!bounds || !rectangleHolds(bounds, point)) return false;
    for (let i = this._settle(); i-- > 0;) if (shapeContains(this._shapes[i], point)) return true;
    return false;
  }

  /** The box around every path, grown by half of each stroke and by its miters and caps. Null when empty. */
  protected override getLocalBoundsInternal(): RectangleLike | null {
    const total = this._settle();
    if (this._measured !== total) {
      this._bounds = boundsOfShapes(this._shapes, total);
      this._measured = total;
    }
    return this._bounds;
  }

  /** Records the fills and strokes. */
  protected override record(recorder: Recorder): void {
    const total = this._settle();
    const { _shapes: shapes, _tints: tints } = this;
    if (shapes.length > total) {
      shapes.length = total;
      tints.length = total;
    }
    for (let i = 0; i < total; i++) recorder.path(shapes[i], tints[i]);
  }

  /** True unless a subclass has a `record` of its own. */
  protected override isRecordingReusable(): boolean {
    return this.record === Graphics.prototype.record;
  }

  /** Adds no key, but defining it has unknown ones warned of. */
  protected override knownOptions(): string[] {
    return super.knownOptions();
  }

  /** The shape that will go `ahead` places after the last one. */
  private _make(
    paint: PaintLike,
    source: PathSource,
    rule: FillRule | undefined,
    stroke: StrokeOptions | null,
    ahead: number,
  ): Shape {
    const outer = this._building;
    const path =
      typeof source === 'function'
        ? (empty: VectorPath) => {
            this._building = empty;
            return source(empty);
          }
        : source;
    try {
      return createShape(path, { paint: patternOf(paint), rule, stroke }, this._shapes[this._count + ahead]);
    } finally {
      this._building = outer;
    }
  }

  private _add(shape: Shape, tint: RGBA | undefined): this {
    this._liftPen();
    this._put(this._count++, shape, tint);
    this._total = this._count;
    this.invalidate();
    return this;
  }

  private _put(index: number, shape: Shape, tint: RGBA | undefined): void {
    if (this._shapes[index] !== shape) this._measured = -1;
    this._shapes[index] = shape;
    this._tints[index] = tint;
  }

  /** The path that the pen is about to add to. */
  private _path(): VectorPath {
    if (this._building) return this._building;
    this._total = -1;
    this.invalidate();
    this._pen ??= new VectorPath();
    return this._pen;
  }

  /** Makes shapes of the pen's path as it stands, and returns how many there are in all. */
  private _settle(): number {
    if (this._total >= 0) return this._total;
    let total = this._count;
    let path: PathData | null = this._pen;
    for (const style of [this._fill, this._line]) {
      if (!style || !path || path.verbs.length < 2) continue;
      const shape = createShape(path, style.shape, this._shapes[total]);
      this._put(total++, shape, style.tint);
      path = shape.path;
    }
    this._total = total;
    return total;
  }

  /** Finishes the pen's path. An open contour goes on from its last point. */
  private _liftPen(): void {
    if (!this._pen) return;
    this._count = this._settle();
    const { verbs, coords } = this._pen;
    const isOpen = (verbs.at(-1) ?? PathVerb.CLOSE) !== PathVerb.CLOSE;
    this._pen = isOpen ? new VectorPath().moveTo(coords.at(-2)!, coords.at(-1)!) : null;
  }
}

/** Adds a new {@link Graphics} to `parent`, calls `init` to draw in it, and returns it. */
export function graphics(
  parent: Container,
  options?: ViewOptions,
  init?: (view: Graphics) => void,
): Graphics {
  return build(parent, new Graphics(options), init);
}
