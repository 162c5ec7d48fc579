// The arithmetic that rays in the plane and in space share. A slab is the range of a box along one axis.
// A ray parallel to a slab gets a case of its own: dividing would give 0 / 0 when it runs along a face.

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
  if (x * x + y * y + z * z <= radius * radius) return 0;
  const speedSquared = dx * dx + dy * dy + dz * dz;
  const closest = (x * dx + y * dy + z * dz) / speedSquared;
  // Measuring the gap at the closest point keeps the digits that the usual discriminant loses for a far ball.
  const inside =
    radius * radius - ((x - closest * dx) ** 2 + (y - closest * dy) ** 2 + (z - closest * dz) ** 2);
  return closest > 0 && inside >= 0 ? Math.max(0, closest - Math.sqrt(inside / speedSquared)) : null;
}
