import { Corner, length } from '@inlay2d/internal';
import { PathVerb, type PathData } from '@inlay2d/korma-geom';
import type { StrokeStyle } from '@inlay2d/render-commands';

type TipVisitor = (x: number, y: number) => void;

/**
 * Visits the points at which a solid stroke can reach further than half its thickness from the path: the point of
 * each miter, and the corners of square caps. It flattens nothing, since a curve's control points give its tangents.
 */
export function forEachStrokeTip({ verbs, coords }: PathData, stroke: StrokeStyle, visit: TipVisitor): void {
  let contour: ContourTips | null = null;
  let at = 0;
  for (const verb of verbs) {
    if (verb === PathVerb.MOVE) {
      contour?.end();
      contour = new ContourTips(coords[at], coords[at + 1], stroke, visit);
      at += 2;
    } else if (verb === PathVerb.CLOSE) {
      contour?.close();
    } else {
      // The verb of a line or a curve is the number of its points.
      contour?.addSegment(coords, at, verb);
      at += verb * 2;
    }
  }
  contour?.end();
}

/** Follows one contour's control polygon. */
class ContourTips {
  private readonly _corner = new Corner();
  private _x: number;
  private _y: number;
  /** The direction in which the contour starts. One that never moves is a dot, whose caps face sideways. */
  private _firstX = 1;
  private _firstY = 0;
  private _hasMoved = false;
  private _needsCaps = false;

  constructor(
    private readonly _startX: number,
    private readonly _startY: number,
    private readonly _stroke: StrokeStyle,
    private readonly _visit: TipVisitor,
  ) {
    this._x = _startX;
    this._y = _startY;
  }

  addSegment(coords: readonly number[], from: number, pointCount: number): void {
    let atCorner = true;
    for (let at = from; at < from + pointCount * 2; at += 2) {
      if (this._moveTo(coords[at], coords[at + 1], atCorner)) atCorner = false;
    }
    this._needsCaps = true;
  }

  close(): void {
    this._moveTo(this._startX, this._startY, true);
    this._needsCaps = !this._hasMoved;
    if (!this._hasMoved) return;
    this._corner.turnTo(this._firstX, this._firstY);
    this._visitMiter();
  }

  end(): void {
    if (!this._needsCaps || this._stroke.cap !== 'square') return;
    this._visitCap(this._startX, this._startY, -this._firstX, -this._firstY);
    this._visitCap(this._x, this._y, this._corner.outX, this._corner.outY);
  }

  /** Returns false if it is there already. `atCorner` says that it leaves a point of the path, not a control point. */
  private _moveTo(x: number, y: number, atCorner: boolean): boolean {
    const distance = length(x - this._x, y - this._y);
    if (!distance) return false;
    this._corner.turnTo((x - this._x) / distance, (y - this._y) / distance);
    if (!this._hasMoved) {
      this._firstX = this._corner.outX;
      this._firstY = this._corner.outY;
    } else if (atCorner) this._visitMiter();
    this._hasMoved = true;
    this._x = x;
    this._y = y;
    return true;
  }

  private _visitMiter(): void {
    const corner = this._corner;
    const { join, miterLimit, thickness } = this._stroke;
    const isStraight = corner.cosine > 1 - 1e-9;
    if (join !== 'miter' || isStraight || !(corner.miterLength <= miterLimit)) return;
    const outside = (corner.sine > 0 ? thickness : -thickness) / 2;
    this._visit(this._x + corner.miterX(outside), this._y + corner.miterY(outside));
  }

  /** `outX`, `outY` is the unit vector that points out of the line. */
  private _visitCap(x: number, y: number, outX: number, outY: number): void {
    const dx = (outX * this._stroke.thickness) / 2;
    const dy = (outY * this._stroke.thickness) / 2;
    this._visit(x - dy + dx, y + dx + dy);
    this._visit(x + dy + dx, y - dx + dy);
  }
}
