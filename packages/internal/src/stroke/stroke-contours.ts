import { Corner } from './corner';
import { take } from './scratch';
import { COINCIDENT, length, traceContours, type Contour, type PathSteps } from './trace-contours';

/** The part of render-commands' `StrokeStyle` that shapes a solid line. */
interface LineStyle {
  readonly thickness: number;
  readonly cap: 'butt' | 'round' | 'square';
  readonly join: 'miter' | 'round' | 'bevel';
  readonly miterLimit: number;
}

/** A stroke as straight lines, in the path's coordinates. */
export interface StrokeMesh {
  /** X and y per point. */
  readonly points: number[];
  /** Its edges, as closed loops of point numbers. */
  readonly rings: number[][];
  /** Three point numbers per triangle. Their union is the stroke. */
  readonly triangles: number[];
  /** Whether the rings may run through the inside. */
  readonly tangled: boolean;
  /** Whether the triangles may cover a point twice. */
  readonly overlaps: boolean;
}

/** A loop that turns just once is convex, and a line that turns less than halfway never comes back. In radians. */
const MAX_CLOSED_TURNING = 6.284;
const MAX_OPEN_TURNING = 3;

const points: number[] = [];
const triangles: number[] = [];

/** Flattens a path finely enough for a stroke to stay within `tolerance`, at its caps and joins too. */
export function traceStroke(path: PathSteps, style: LineStyle, tolerance: number): Contour[] {
  const allRound = style.cap === 'round' && style.join === 'round';
  return traceContours(path, tolerance, allRound ? 0 : style.thickness / 2);
}

/** The stroke along some contours. Its round caps and joins stray by `tolerance` at most. */
export function strokeContours(contours: Contour[], style: LineStyle, tolerance: number): StrokeMesh {
  const stroker = new Stroker(style, tolerance);
  for (const contour of contours) stroker.add(contour);
  return {
    points: take(points, stroker.pointCount * 2),
    rings: stroker.rings,
    triangles: take(triangles, stroker.indexCount),
    tangled: stroker.tangled,
    overlaps: stroker.overlaps || contours.length > 1,
  };
}

/** Traces both sides of each contour, and joins them into a strip of triangles as it goes. */
class Stroker {
  readonly rings: number[][] = [];
  pointCount = 0;
  indexCount = 0;
  tangled = false;
  overlaps = false;
  private readonly _half: number;
  /** The angle that one line of a round cap or join may span, in radians. */
  private readonly _arcStep: number;
  private readonly _corner = new Corner();
  /** The point numbers so far on either side of the current contour, and how far that has turned. */
  private _left: number[] = [];
  private _right: number[] = [];
  private _turning = 0;

  constructor(
    private readonly _style: LineStyle,
    private readonly _tolerance: number,
  ) {
    this._half = _style.thickness / 2;
    this._arcStep = Math.max(Math.min(Math.sqrt((8 * _tolerance) / this._half), 1), 0.002);
  }

  add({ points: line, closed }: Contour): void {
    if (line.length > 3) return this._addLine(line, closed);
    if (this._style.cap === 'butt') return;
    // A dot is a very short line to the right, which gives its caps a direction.
    this._addLine([...line, line[0] + this._tolerance * COINCIDENT, line[1], 1], false);
  }

  private _addLine(line: number[], closed: boolean): void {
    const corner = this._corner;
    const last = line.length - 3;
    this._left = [];
    this._right = [];
    this._turning = 0;
    let arriving = length(line[0] - line[last], line[1] - line[last + 1]);
    corner.turnTo((line[0] - line[last]) / arriving, (line[1] - line[last + 1]) / arriving);
    for (let at = 0; at <= last; at += 3) {
      const next = at < last ? at + 3 : 0;
      const dx = line[next] - line[at];
      const dy = line[next + 1] - line[at + 1];
      const leaving = length(dx, dy);
      corner.turnTo(dx / leaving, dy / leaving);
      if (!closed && at === 0) this._addStartCap(line[at], line[at + 1]);
      else if (!closed && at === last) this._addEndCap(line[at], line[at + 1]);
      else this._addJoin(line, at, Math.min(arriving, leaving));
      arriving = leaving;
    }
    this._finishLine(closed);
  }

  private _finishLine(closed: boolean): void {
    const left = this._left;
    const right = this._right;
    if (this._turning > (closed ? MAX_CLOSED_TURNING : MAX_OPEN_TURNING)) this.overlaps = true;
    if (closed) {
      this._link(left, left[0]);
      this._link(right, right[0]);
      this.rings.push(left.slice(1), right.slice(1).reverse());
    } else this.rings.push(left.concat(right.reverse()));
  }

  private _addStartCap(x: number, y: number): void {
    // The radius that points out of the line.
    const outX = -this._corner.outX * this._half;
    const outY = -this._corner.outY * this._half;
    const { cap } = this._style;
    const endX = cap === 'square' ? x + outX : x;
    const endY = cap === 'square' ? y + outY : y;
    this._put(this._right, endX + outY, endY - outX);
    if (cap === 'round') this._putArc(this._left, x, y, outY, -outX, Math.PI);
    this._put(this._left, endX - outY, endY + outX);
  }

  private _addEndCap(x: number, y: number): void {
    const outX = this._corner.inX * this._half;
    const outY = this._corner.inY * this._half;
    const { cap } = this._style;
    const endX = cap === 'square' ? x + outX : x;
    const endY = cap === 'square' ? y + outY : y;
    this._put(this._right, endX - outY, endY + outX);
    this._put(this._left, endX + outY, endY - outX);
    if (cap === 'round') this._putArc(this._left, x, y, outY, -outX, Math.PI);
  }

  /** Adds the corner at `line[at]`. `room` is the length of the shorter of its two lines. */
  private _addJoin(line: number[], at: number, room: number): void {
    const corner = this._corner;
    const half = this._half;
    const { inX, inY, outX, outY, angle, miterLength } = corner;
    const x = line[at];
    const y = line[at + 1];
    const outer = angle > 0 ? this._left : this._right;
    const inner = angle > 0 ? this._right : this._left;
    // How far the outer side lies to the left of the path.
    const radius = angle > 0 ? half : -half;
    const insideCurve = line[at + 2] === 0;
    const join = insideCurve ? 'round' : this._style.join;
    // On a slight turn, every kind of join looks like a miter.
    const slight = (miterLength - 1) * half < this._tolerance;
    const pointed = slight || (join === 'miter' && miterLength <= this._style.miterLimit);
    // The inner sides may meet only if that takes no more than half of either line. Otherwise each line ends square,
    // and the inner side passes through the corner itself.
    const innersMeet = half * Math.abs(corner.sine) * 2 < room * (1 + corner.cosine);
    const needsEnds = !innersMeet || !pointed;

    if (innersMeet) this._put(inner, x - corner.miterX(radius), y - corner.miterY(radius));
    else this._put(inner, x - inY * radius, y + inX * radius);
    if (needsEnds) this._put(outer, x + inY * radius, y - inX * radius);
    if (!innersMeet) this._put(inner, x, y);

    if (pointed) this._put(outer, x + corner.miterX(radius), y + corner.miterY(radius));
    else if (join === 'round') this._putArc(outer, x, y, inY * radius, -inX * radius, angle);

    if (needsEnds) this._put(outer, x + outY * radius, y - outX * radius);
    if (!innersMeet) this._put(inner, x - outY * radius, y + outX * radius);
    if (!innersMeet) this.tangled = true;
    this._turning += Math.abs(angle);
  }

  /** Adds the points strictly between the radius `rx`, `ry` and that radius turned by `angle`. */
  private _putArc(side: number[], x: number, y: number, rx: number, ry: number, angle: number): void {
    const steps = Math.ceil(Math.abs(angle) / this._arcStep);
    for (let i = 1; i < steps; i++) {
      const cos = Math.cos((angle * i) / steps);
      const sin = Math.sin((angle * i) / steps);
      this._put(side, x + rx * cos - ry * sin, y + rx * sin + ry * cos);
    }
  }

  private _put(side: number[], x: number, y: number): void {
    const point = this.pointCount++;
    points[point * 2] = x;
    points[point * 2 + 1] = y;
    this._link(side, point);
  }

  /** Extends a side to a point, and the strip by the triangle from the ends of both sides to there. */
  private _link(side: number[], point: number): void {
    const left = this._left;
    const right = this._right;
    if (left.length > 0 && right.length > 0) {
      triangles[this.indexCount++] = left[left.length - 1];
      triangles[this.indexCount++] = right[right.length - 1];
      triangles[this.indexCount++] = point;
    }
    side.push(point);
  }
}
