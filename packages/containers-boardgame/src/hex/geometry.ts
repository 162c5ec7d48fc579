import { checkPositive } from '@inlay2d/internal';
import type { PointLike, SizeLike } from '@inlay2d/korma-geom';
import { checkPoint } from '../check';
import { checkHex, isPointy, roundHex, type Hex, type HexOrientation } from './hex';

/** How cells lie on the plane. The centre of cell (0, 0) is at the origin, and y runs down. */
export interface HexLayout {
  /** From a cell's centre to its corners; above 0. */
  readonly radius: number;
  /** Default `HexOrientation.POINTY_TOP`. */
  readonly orientation?: HexOrientation;
}

export const ROOT_3 = 1.7320508075688772;

/** The box around one cell: twice the radius from corner to corner, and √3 times it from edge to edge. */
export function hexSize(layout: HexLayout): SizeLike {
  const radius = checkPositive('radius', layout?.radius);
  return isPointy(layout.orientation)
    ? { width: ROOT_3 * radius, height: 2 * radius }
    : { width: 2 * radius, height: ROOT_3 * radius };
}

/** The centre of a cell. */
export function hexToPoint(hex: Hex, layout: HexLayout): PointLike {
  const { q, r } = checkHex('hex', hex);
  const radius = checkPositive('radius', layout?.radius);
  return isPointy(layout.orientation)
    ? { x: ROOT_3 * radius * (q + r / 2), y: 1.5 * radius * r }
    : { x: 1.5 * radius * q, y: ROOT_3 * radius * (r + q / 2) };
}

/** The cell at a point. A point on an edge belongs to one of the two cells. */
export function pointToHex(point: PointLike, layout: HexLayout): Hex {
  const { x, y } = checkPoint('point', point);
  const radius = checkPositive('radius', layout?.radius);
  return isPointy(layout.orientation)
    ? roundHex((x / ROOT_3 - y / 3) / radius, y / 1.5 / radius)
    : roundHex(x / 1.5 / radius, (y / ROOT_3 - x / 3) / radius);
}

/** The six corners of a cell, clockwise. The edge from corner `i` to the next is shared with `hexNeighbors(hex)[i]`. */
export function hexCorners(hex: Hex, layout: HexLayout): PointLike[] {
  const { x, y } = hexToPoint(hex, layout);
  const first = isPointy(layout.orientation) ? -0.5 : 0;
  return Array.from({ length: 6 }, (_, corner) => {
    const radians = ((first + corner) * Math.PI) / 3;
    return { x: x + layout.radius * Math.cos(radians), y: y + layout.radius * Math.sin(radians) };
  });
}
