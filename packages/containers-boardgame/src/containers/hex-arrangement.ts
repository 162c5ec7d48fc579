import type { PointLike, RectangleLike } from '@inlay2d/korma-geom';
import { hexSize, hexToPoint, ROOT_3, type HexLayout } from '../hex/geometry';
import type { Hex, HexOrientation } from '../hex/hex';
import type { HexagonView } from '../pieces/hexagon-view';
import { placeFootprint } from './footprint';

/** What decides where the cells of a grid are. */
export interface ArrangementSettings {
  readonly orientation: HexOrientation;
  readonly radius: number | null;
  readonly spacing: number;
  readonly fixedOrigin: boolean;
}

/**
 * Positions the hexagons of a grid, going over them all only when the cells themselves have moved. So a board can be
 * filled in linear time even if a position is read after every step.
 */
export class HexArrangement {
  /** The lattice of the cells' centres, spacing included. */
  lattice: HexLayout = { radius: 100 };
  /** The centre of cell (0, 0). */
  origin: PointLike = { x: 0, y: 0 };
  bounds: RectangleLike = { x: 0, y: 0, width: 0, height: 0 };
  private readonly _changed = new Set<HexagonView>();
  /** The radius with which each hexagon was placed. */
  private readonly _radii = new Map<HexagonView, number>();
  /** How many hexagons have each radius. */
  private readonly _radiusCounts = new Map<number, number>();
  private _largest = 0;
  /** Of the centres, about cell (0, 0): least x and y, then greatest. */
  private _extent = [Infinity, Infinity, -Infinity, -Infinity];
  private _stale = true;

  /** A hexagon came, or changed its cell, size, scale, rotation or skew. */
  touch(hexagon: HexagonView): void {
    this._changed.add(hexagon);
  }

  /** A cell was emptied. */
  vacate(hexagon: HexagonView, cell: Hex): void {
    this._changed.delete(hexagon);
    this._count(hexagon, null);
    const { x, y } = hexToPoint(cell, this.lattice);
    const [left, top, right, bottom] = this._extent;
    this._stale ||= x === left || y === top || x === right || y === bottom;
  }

  /** The settings changed. */
  reset(): void {
    this._stale = true;
  }

  update(cells: ReadonlyMap<HexagonView, Hex>, settings: ArrangementSettings): void {
    const { orientation, spacing, fixedOrigin } = settings;
    for (const hexagon of this._changed) this._count(hexagon, hexagon.radius);
    if (!this._radiusCounts.has(this._largest)) {
      this._largest = [...this._radiusCounts.keys()].reduce((a, b) => Math.max(a, b), 0);
    }
    const radius = settings.radius ?? (this._largest || 100);
    const pitch = radius + spacing / ROOT_3;
    const all = this._stale || pitch !== this.lattice.radius;
    const lattice = { radius: pitch, orientation };
    this.lattice = lattice;
    if (all) this._extent = [Infinity, Infinity, -Infinity, -Infinity];
    const extent = this._extent;
    for (const hexagon of all ? cells.keys() : this._changed) {
      const { x, y } = hexToPoint(cells.get(hexagon)!, lattice);
      extent[0] = Math.min(extent[0], x);
      extent[1] = Math.min(extent[1], y);
      extent[2] = Math.max(extent[2], x);
      extent[3] = Math.max(extent[3], y);
    }

    const size = hexSize({ radius, orientation });
    const [left, top, right, bottom] = cells.size > 0 ? extent : [0, 0, 0, 0];
    const corner = { x: left - size.width / 2, y: top - size.height / 2 };
    const origin = fixedOrigin ? { x: 0, y: 0 } : { x: -corner.x, y: -corner.y };
    const shifted = origin.x !== this.origin.x || origin.y !== this.origin.y;
    this.origin = origin;
    const [width, height] = [right - left + size.width, bottom - top + size.height];
    this.bounds =
      cells.size > 0
        ? { x: corner.x + origin.x, y: corner.y + origin.y, width, height }
        : { x: 0, y: 0, width: 0, height: 0 };

    const start = fixedOrigin ? { x: size.width / 2, y: size.height / 2 } : { x: left, y: top };
    for (const hexagon of all || shifted ? cells.keys() : this._changed) {
      const { x, y } = hexToPoint(cells.get(hexagon)!, lattice);
      placeFootprint(hexagon, x - start.x, y - start.y, size);
    }
    this._changed.clear();
    this._stale = false;
  }

  private _count(hexagon: HexagonView, radius: number | null): void {
    const counts = this._radiusCounts;
    const old = this._radii.get(hexagon);
    if (old !== undefined) {
      if (counts.get(old) === 1) counts.delete(old);
      else counts.set(old, counts.get(old)! - 1);
    }
    if (radius === null) {
      this._radii.delete(hexagon);
      return;
    }
    this._radii.set(hexagon, radius);
    counts.set(radius, (counts.get(radius) ?? 0) + 1);
    this._largest = Math.max(this._largest, radius);
  }
}
