// The arithmetic that rays in the plane and in space share. A slab is the range of a box along one axis.
// A ray parallel to a slab gets a case of its own: dividing would give 0 / 0 when it runs along a face.

/**
 * A direction of length 1 is rounded, so a ray aimed at a point passes it by a few last bits of the distance to it.
 * Passing by no more than this share of the distance is a graze.
 */
const ROUNDING = 1e-15;

/** When a ray enters a box, given the last of its entries into the slabs and the first of its exits; `null` on a miss. */
export function boxEntry(entry: number, exit: number): number | null {
  return entry <= exit * (1 + ROUNDING) ? entry : null;
}

/** How far the point (x, y) lies to one side of a line through the origin along (dx, dy): 0 if the line grazes it. */
export function sideOf(x: number, y: number, dx: number, dy: number): number {
  const side = dx * y - dy * x;
  return Math.abs(side) <= Math.abs(dx * y) * ROUNDING ? 0 : side;
}

/** When a ray enters a slab. */
export function slabEntry(origin: number, direction: number, min: number, max: number): number {
  if (direction === 0) return origin >= min && origin <= max ? -Infinity : Infinity;
  return ((direction > 0 ? min : max) - origin) / direction;
}

/** When a ray leaves a slab. */
export function slabExit(origin: number, direction: number, min: number, max: number): number {
  return -slabEntry(origin, -direction, min, max);
}

/** When a ray along (dx, dy, dz) first is inside a ball whose centre is at (x, y, z) from the ray's start. */
export function ballEntry(
  x: number,
  y: number,
  z: number,
  radius: number,
  dx: number,
  dy: number,
  dz: number,
): number | null {
  const distanceSquared = x * x + y * y + z * z;
  if (distanceSquared <= radius * radius) return 0;
  const speedSquared = dx * dx + dy * dy + dz * dz;
  const closest = (x * dx + y * dy + z * dz) / speedSquared;
  // Measuring the gap at the closest point keeps the digits that the usual discriminant loses for a far ball.
  const gapSquared = (x - closest * dx) ** 2 + (y - closest * dy) ** 2 + (z - closest * dz) ** 2;
  const reach = radius + Math.sqrt(distanceSquared) * ROUNDING;
  if (!(closest > 0 && gapSquared <= reach * reach)) return null;
  return Math.max(0, closest - Math.sqrt(Math.max(0, radius * radius - gapSquared) / speedSquared));
}
