import { checkFinite, checkLength, refuse } from '@inlay2d/internal';
import type { Angle } from '../plane/angle';
import { Rectangle } from '../plane/rectangle';
import { setXY, Vector2 } from '../plane/vector2';
import { formatSvgPath } from '../svg/format-svg-path';
import { checkAngle, checkPoint } from '../values/checks';
import type { MatrixInput, PointLike } from '../values/shapes';
import { txOf, tyOf } from '../values/spellings';
import { appendArc, appendEndpointArc, type PathBuffer, pinEnd } from './arcs';
import { pathBounds } from './bounds';
import { pathContains } from './contains';
import { angleAlong, measurePath, type PathMeasure, pointAlong } from './measure';
import { CLOSE, COORD_COUNTS, CUBIC, type FillRule, LINE, MOVE, type PathData, QUAD } from './path-data';

/**
 * An outline of lines and Bézier curves, built with chainable calls that follow those of a canvas.
 * Arcs are stored as cubic curves of at most 45°. Shapes run clockwise on a screen and holes the other way.
 * A call with a number that is not finite, or a negative radius, throws and adds nothing.
 */
export class VectorPath implements PathData {
  /** One `PathVerb` for each step. */
  readonly verbs: readonly number[] = [];
  /** The absolute x, y pairs of all the steps, in order. */
  readonly coords: readonly number[] = [];
  /** The index in `coords` of the last `MOVE`. */
  private _start = 0;
  private _measure: PathMeasure | undefined = undefined;

  /** A copy of any path, such as parsed JSON. Throws if the data is malformed. */
  static from(path: PathData): VectorPath {
    return new VectorPath().append(path);
  }

  /** The length of all contours, with their closing lines, to about nine digits. It is kept until the path changes. */
  get length(): number {
    return this._measured().length;
  }

  /** Whether the path has no steps. */
  isEmpty(): boolean {
    return this.verbs.length === 0;
  }

  /** Removes every step, so that the path can be built again. */
  clear(): this {
    const { verbs, coords } = buffer(this);
    verbs.length = 0;
    coords.length = 0;
    this._start = 0;
    this._measure = undefined;
    return this;
  }

  /** An independent copy. */
  clone(): VectorPath {
    return VectorPath.from(this);
  }

  /** Starts a new contour at a point. */
  moveTo(x: number, y: number): this {
    checkXY(x, y);
    this._start = this.coords.length;
    buffer(this).verbs.push(MOVE);
    buffer(this).coords.push(x, y);
    return this;
  }

  /** Adds a straight line. On an empty path it only moves the pen. */
  lineTo(x: number, y: number): this {
    if (this.isEmpty()) return this.moveTo(x, y);
    checkXY(x, y);
    this._step(LINE, x, y).push(x, y);
    return this;
  }

  /** Adds a quadratic Bézier curve to (x, y). On an empty path it starts at the control point. */
  quadTo(controlX: number, controlY: number, x: number, y: number): this {
    checkFinite('controlX', controlX);
    checkFinite('controlY', controlY);
    checkXY(x, y);
    this._step(QUAD, controlX, controlY).push(controlX, controlY, x, y);
    return this;
  }

  /** Adds a cubic Bézier curve to (x, y). On an empty path it starts at the first control point, (x1, y1). */
  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    checkControls(x1, y1, x2, y2);
    checkXY(x, y);
    this._step(CUBIC, x1, y1).push(x1, y1, x2, y2, x, y);
    return this;
  }

  /** Ends the contour with a line to its start, where the pen then is. Does nothing if no contour is open. */
  close(): this {
    if (this._isOpen()) buffer(this).verbs.push(CLOSE);
    return this;
  }

  /**
   * Adds an arc of the circle about (x, y), joined by a line to an open contour. It runs clockwise on a screen unless
   * `counterclockwise`. Angles a full turn or more apart in that direction give a whole circle.
   */
  arc(
    x: number,
    y: number,
    radius: number,
    start: Angle,
    end: Angle,
    counterclockwise: boolean = false,
  ): this {
    checkXY(x, y);
    checkLength('radius', radius);
    checkAngle('start', start);
    checkAngle('end', end);
    const direction = counterclockwise ? -1 : 1;
    const apart = (end.ratio - start.ratio) * direction;
    // From 10° to 370° is a whole turn, though the subtraction misses it by a digit.
    const turns = Math.abs(apart - Math.round(apart)) < 1e-14 ? Math.round(apart) : apart;
    // As in browsers, whole turns against the direction also give a circle: arc(…, 0°, 360°, true) is one.
    const sweep = turns >= 0 ? Math.min(turns, 1) : (turns % 1) + 1;
    const startX = x + radius * start.cosine;
    const startY = y + radius * start.sine;
    if (this._isOpen()) this._reach(startX, startY);
    else this.moveTo(startX, startY);
    if (sweep && radius) appendArc(buffer(this), x, y, radius, 0, 0, radius, start.ratio, sweep * direction);
    if (sweep === 1) pinEnd(buffer(this), startX, startY);
    return this;
  }

  /**
   * Rounds the corner at (x1, y1) on the way to (x2, y2), as a canvas does: a line, then an arc that ends heading
   * for (x2, y2). Where there is no corner or no radius, it is a line to (x1, y1).
   */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): this {
    checkControls(x1, y1, x2, y2);
    checkLength('radius', radius);
    if (this.isEmpty()) return this.moveTo(x1, y1);
    const pen = this._pen();
    const back = new Vector2(this.coords[pen] - x1, this.coords[pen + 1] - y1).normalized();
    const ahead = new Vector2(x2 - x1, y2 - y1).normalized();
    const sine = back.cross(ahead);
    if (!radius || Math.abs(sine) < 1e-12) return this.lineTo(x1, y1);
    const reach = (radius * (1 + back.dot(ahead))) / Math.abs(sine);
    this._reach(x1 + back.x * reach, y1 + back.y * reach);
    return this._arcThrough(radius, radius, 0, false, sine < 0, x1 + ahead.x * reach, y1 + ahead.y * reach);
  }

  /**
   * Adds an arc of an ellipse that ends at (x, y), as the SVG command `A` does. `largeArc` picks the longer way round
   * and `sweep` the clockwise one on a screen. Radii too small to get there are scaled up, and a zero radius gives a line.
   */
  ellipticalArcTo(
    rx: number,
    ry: number,
    rotation: Angle,
    largeArc: boolean,
    sweep: boolean,
    x: number,
    y: number,
  ): this {
    checkRadii(rx, ry);
    checkAngle('rotation', rotation);
    checkXY(x, y);
    if (this.isEmpty()) return this.moveTo(x, y);
    return this._arcThrough(rx, ry, rotation.ratio, !!largeArc, !!sweep, x, y);
  }

  /** Adds a closed rectangle. As on a canvas, a negative side extends the other way and reverses the direction. */
  rect(x: number, y: number, width: number, height: number): this {
    checkBox(x, y, width, height);
    return this._quad(x, y, x + width, y, x + width, y + height, x, y + height);
  }

  /** Adds a rectangle that runs the other way, so it cuts a hole in a shape of the same path under either fill rule. */
  rectHole(x: number, y: number, width: number, height: number): this {
    checkBox(x, y, width, height);
    return this._quad(x, y, x, y + height, x + width, y + height, x + width, y);
  }

  /**
   * Adds a closed rectangle with rounded corners; `ry` defaults to `rx`. Radii that do not fit shrink together, as in
   * CSS, so a large radius gives a pill. Negative sides extend the other way.
   */
  roundRect(x: number, y: number, width: number, height: number, rx: number, ry: number = rx): this {
    checkBox(x, y, width, height);
    checkRadii(rx, ry);
    if (!(rx && ry && width && height)) return this.rect(x, y, width, height);
    const fit = Math.min(1, Math.abs(width) / 2 / rx, Math.abs(height) / 2 / ry);
    const u = rx * fit * Math.sign(width);
    const v = ry * fit * Math.sign(height);
    const right = x + width;
    const bottom = y + height;
    this.moveTo(x + u, y);
    this._corner(right - u, y, right - u, y + v, u, v, 0.75, right, y + v);
    this._corner(right, bottom - v, right - u, bottom - v, u, v, 0, right - u, bottom);
    this._corner(x + u, bottom, x + u, bottom - v, u, v, 0.25, x, bottom - v);
    this._corner(x, y + v, x + u, y + v, u, v, 0.5, x + u, y);
    return this.close();
  }

  /** Adds a closed circle about (x, y), starting at its rightmost point. */
  circle(x: number, y: number, radius: number): this {
    return this._oval(x, y, checkLength('radius', radius), radius);
  }

  /** Adds a circle that runs the other way, so it cuts a hole in a shape of the same path under either fill rule. */
  circleHole(x: number, y: number, radius: number): this {
    return this._oval(x, y, checkLength('radius', radius), -radius);
  }

  /** Adds a closed ellipse about (x, y) with the radii `rx` and `ry`, starting at its rightmost point. */
  ellipse(x: number, y: number, rx: number, ry: number): this {
    checkRadii(rx, ry);
    return this._oval(x, y, rx, ry);
  }

  /** Adds an open contour through the points. No points add nothing. */
  polyline(points: Iterable<PointLike>): this {
    const list = [...points];
    list.forEach((point, i) => {
      if (!Number.isFinite(point?.x) || !Number.isFinite(point.y)) checkPoint(`points[${i}]`, point);
    });
    list.forEach(({ x, y }, i) => (i ? this.lineTo(x, y) : this.moveTo(x, y)));
    return this;
  }

  /** Adds a closed contour through the points. No points add nothing. */
  polygon(points: Iterable<PointLike>): this {
    const before = this.verbs.length;
    return this.polyline(points).verbs.length > before ? this.close() : this;
  }

  /** Adds the contours of another path, or of this one, moved by `matrix` if given. Throws if the data is malformed. */
  append(path: PathData, matrix?: MatrixInput): this {
    checkPathData(path);
    const verbs = [...path.verbs];
    const coords = [...path.coords];
    for (let i = 0; matrix && i < coords.length; i += 2) {
      const x = coords[i];
      const y = coords[i + 1];
      coords[i] = checkFinite('x transformed by matrix', matrix.a * x + matrix.c * y + txOf(matrix));
      coords[i + 1] = checkFinite('y transformed by matrix', matrix.b * x + matrix.d * y + tyOf(matrix));
    }
    let at = this.coords.length;
    for (const verb of verbs) {
      if (verb === MOVE) this._start = at;
      at += COORD_COUNTS[verb];
      buffer(this).verbs.push(verb);
    }
    for (const value of coords) buffer(this).coords.push(value);
    return this;
  }

  /** A new path with every point moved by `matrix`. */
  transformed(matrix: MatrixInput): VectorPath {
    return new VectorPath().append(this, matrix);
  }

  /** The tight box around the curves, not their control points. All zeros for a path that draws nothing. */
  getBounds(out: Rectangle = new Rectangle()): Rectangle {
    pathBounds(this, out);
    return out;
  }

  /** Whether filling the path by `rule` (default `'nonzero'`) covers the point. See {@link pathContains} for the edges. */
  containsPoint(point: PointLike, rule?: FillRule): boolean {
    return pathContains(this, point, rule);
  }

  /**
   * The point at `distance` along the path, which is clamped to the path's length. The jump from one contour to the
   * next has no length. Throws a RangeError if the path is empty.
   */
  pointAt(distance: number, out: Vector2 = new Vector2()): Vector2 {
    return (
      pointAlong(this._measuredFor(distance), distance, out) ?? setXY(out, this.coords[0], this.coords[1])
    );
  }

  /** The heading at `distance` along the path, in [0°, 360°); at a corner, the one it arrives with. Throws if the path is empty. */
  angleAt(distance: number): Angle {
    return angleAlong(this._measuredFor(distance), distance);
  }

  /** The path as plain data, which {@link VectorPath.from} reads back. The arrays are shared, not copied. */
  toJSON(): PathData {
    return { verbs: this.verbs, coords: this.coords };
  }

  /** SVG path data, fit for a `d` attribute or `new Path2D()`. {@link formatSvgPath} can also round it. */
  toString(): string {
    return formatSvgPath(this);
  }

  private _isOpen(): boolean {
    return this.verbs.length > 0 && this.verbs[this.verbs.length - 1] !== CLOSE;
  }

  /** The index in `coords` of the pen's position. */
  private _pen(): number {
    return this._isOpen() ? this.coords.length - 2 : this._start;
  }

  /** Makes sure a contour is open: at the start of the one just closed, or at (x, y) on an empty path. */
  private _open(x: number, y: number): void {
    if (this.isEmpty()) this.moveTo(x, y);
    else if (!this._isOpen()) this.moveTo(this.coords[this._start], this.coords[this._start + 1]);
  }

  /** Adds a verb to an open contour, and returns the array that its coordinates go in. */
  private _step(verb: number, x: number, y: number): number[] {
    this._open(x, y);
    buffer(this).verbs.push(verb);
    return buffer(this).coords;
  }

  /** Draws a line to a point, unless the pen is there to within rounding: so short a line would give a stroke a stray join. */
  private _reach(x: number, y: number): void {
    const pen = this._pen();
    const gap = Math.abs(this.coords[pen] - x) + Math.abs(this.coords[pen + 1] - y);
    if (gap > (Math.abs(x) + Math.abs(y) + 1) * 1e-14) this.lineTo(x, y);
  }

  private _arcThrough(
    rx: number,
    ry: number,
    rotation: number,
    largeArc: boolean,
    sweep: boolean,
    x: number,
    y: number,
  ): this {
    const pen = this._pen();
    const x0 = this.coords[pen];
    const y0 = this.coords[pen + 1];
    if (x0 === x && y0 === y) return this;
    this._open(x0, y0);
    return appendEndpointArc(buffer(this), x0, y0, rx, ry, rotation, largeArc, sweep, x, y)
      ? this
      : this.lineTo(x, y);
  }

  /** A line to (x0, y0), then the quarter ellipse about (cx, cy) from there to (x1, y1). */
  private _corner(
    x0: number,
    y0: number,
    cx: number,
    cy: number,
    rx: number,
    ry: number,
    start: number,
    x1: number,
    y1: number,
  ): void {
    this._reach(x0, y0);
    appendArc(buffer(this), cx, cy, rx, 0, 0, ry, start, 0.25);
    pinEnd(buffer(this), x1, y1);
  }

  private _quad(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    x3: number,
    y3: number,
  ): this {
    this._start = this.coords.length;
    buffer(this).verbs.push(MOVE, LINE, LINE, LINE, CLOSE);
    buffer(this).coords.push(x0, y0, x1, y1, x2, y2, x3, y3);
    return this;
  }

  private _oval(x: number, y: number, rx: number, ry: number): this {
    checkXY(x, y);
    this.moveTo(x + rx, y);
    appendArc(buffer(this), x, y, rx, 0, 0, ry, 0, 1);
    return this.close();
  }

  /** Steps are only ever appended, so their count tells whether the measure is current. */
  private _measured(): PathMeasure {
    if (this._measure?.verbCount !== this.verbs.length) this._measure = measurePath(this);
    return this._measure;
  }

  private _measuredFor(distance: number): PathMeasure {
    if (distance !== Infinity && distance !== -Infinity) checkFinite('distance', distance);
    if (this.isEmpty()) throw new RangeError(`an empty path has no point at distance ${distance}`);
    return this._measured();
  }
}

/** Makes a path and hands it to `build`, for a path that is written as one expression. */
export function buildVectorPath(build: (path: VectorPath) => void): VectorPath {
  const path = new VectorPath();
  build(path);
  return path;
}

/** The arrays are read-only to everyone but the path itself. */
function buffer(path: PathData): PathBuffer {
  return path as PathBuffer;
}

function checkXY(x: number, y: number): void {
  checkFinite('x', x);
  checkFinite('y', y);
}

function checkControls(x1: number, y1: number, x2: number, y2: number): void {
  checkFinite('x1', x1);
  checkFinite('y1', y1);
  checkFinite('x2', x2);
  checkFinite('y2', y2);
}

function checkBox(x: number, y: number, width: number, height: number): void {
  checkXY(x, y);
  checkFinite('width', width);
  checkFinite('height', height);
}

function checkRadii(rx: number, ry: number): void {
  checkLength('rx', rx);
  checkLength('ry', ry);
}

function checkPathData(path: PathData): void {
  if (!path?.verbs || !path.coords) refuse('path', 'an object with verbs and coords', path);
  const { verbs, coords } = path;
  let needed = 0;
  verbs.forEach((verb, i) => {
    if (typeof verb !== 'number' || !(verb in COORD_COUNTS)) refuse(`path.verbs[${i}]`, 'a PathVerb', verb);
    if (verb !== MOVE && (i === 0 || verbs[i - 1] === CLOSE))
      refuse(`path.verbs[${i}]`, 'MOVE (0) to start a contour', verb);
    needed += COORD_COUNTS[verb];
  });
  if (coords.length !== needed) refuse('path.coords.length', `${needed} for these verbs`, coords.length);
  const bad = coords.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) checkFinite(`path.coords[${bad}]`, coords[bad]);
}
