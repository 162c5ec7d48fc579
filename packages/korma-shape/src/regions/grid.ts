import { BoundsBuilder, type PointLike } from '@inlay2d/korma-geom';

/** Up to this many cells across, Clipper's products are exact in doubles. Beyond it, it uses slower big integers. */
const USUAL_CELLS = 2 ** 26;
/** Clipper finds crossings in doubles, which must still be right to well within a cell. */
const MOST_CELLS = 2 ** 40;
/** A cell is at most this share of the tolerance, unless that would take more than the most cells. */
const CELL_SHARE = 1 / 16;

/**
 * The whole-number coordinates that Clipper works in, fitted to the polygons at hand, so that neither their size nor
 * their distance from the origin costs precision.
 */
export class Grid {
  /** The side of a cell in path units. It is a power of two, so scaling by it rounds nothing. */
  private readonly _cell: number;
  private readonly _left: number;
  private readonly _top: number;
  /** The coordinate that each column and each row was first rounded from. */
  private readonly _xs = new Map<number, number>();
  private readonly _ys = new Map<number, number>();
  /** By "column row", the few points that differ from those coordinates. */
  private readonly _others = new Map<string, PointLike>();

  constructor(polygons: readonly PointLike[][], tolerance: number) {
    const bounds = new BoundsBuilder();
    for (const polygon of polygons) bounds.add(polygon);
    const { x, y, width, height } = bounds.getBounds();
    const size = Math.max(width, height) || 1;
    const cell = Math.max(
      Math.min(size / USUAL_CELLS, tolerance * CELL_SHARE),
      size / MOST_CELLS,
      Number.MIN_VALUE,
    );
    this._cell = 2 ** Math.ceil(Math.log2(cell));
    this._left = x - (x % this._cell);
    this._top = y - (y % this._cell);
  }

  /** The polygons in whole cells. */
  snap(polygons: readonly PointLike[][]): PointLike[][] {
    return polygons.map((polygon) =>
      polygon.map(({ x, y }) => {
        const column = Math.round((x - this._left) / this._cell) + 0;
        const row = Math.round((y - this._top) / this._cell) + 0;
        if (!this._xs.has(column)) this._xs.set(column, x);
        if (!this._ys.has(row)) this._ys.set(row, y);
        if (this._xs.get(column) !== x || this._ys.get(row) !== y)
          this._others.set(`${column} ${row}`, { x, y });
        return { x: column, y: row };
      }),
    );
  }

  /** A polygon in path units again. Corners that were snapped, and crossings of upright and level edges, get their own numbers back. */
  restore(polygon: readonly PointLike[]): PointLike[] {
    return polygon.map(({ x, y }) => {
      const other = this._others.size ? this._others.get(`${x} ${y}`) : undefined;
      return (
        other ?? {
          x: this._xs.get(x) ?? this._left + x * this._cell,
          y: this._ys.get(y) ?? this._top + y * this._cell,
        }
      );
    });
  }
}
