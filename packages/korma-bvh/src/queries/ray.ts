// A ray here is its origin followed by its direction, in which no component is -0.

/**
 * A direction is rounded, so a ray aimed at a corner may leave one slab a few last bits before it enters the next.
 * Distances that differ by no more than this factor count as equal.
 */
const ROUNDING = 1 + 1e-15;

/**
 * How far along a ray it meets the two faces of one axis of the box at `at`: the face it meets first, or with
 * `exit` the other. Dividing, rather than multiplying by an inverse, keeps grazing hits exact. A ray that
 * runs within the face gives NaN, which every comparison below ignores.
 */
function faceDistance(
  boxes: Float64Array,
  at: number,
  axes: number,
  ray: Float64Array,
  axis: number,
  exit: boolean,
): number {
  const direction = ray[axis + axes];
  return (boxes[at + axis + (direction < 0 !== exit ? axes : 0)] - ray[axis]) / direction;
}

/** How far along a ray it enters the box at `at` (0 from inside), or with `exit` leaves it. NaN on a miss. */
export function rayDistance(
  boxes: Float64Array,
  at: number,
  axes: number,
  ray: Float64Array,
  exit: boolean,
): number {
  let near = 0;
  let far = Infinity;
  for (let d = 0; d < axes; d++) {
    const enters = faceDistance(boxes, at, axes, ray, d, false);
    const leaves = faceDistance(boxes, at, axes, ray, d, true);
    if (enters > near) near = enters;
    if (leaves < far) far = leaves;
  }
  if (near > far * ROUNDING || near === Infinity) return NaN;
  return exit && far > near ? far : near;
}

/**
 * Writes to `out` the point at distance `t` where a ray enters or leaves the box at `at`,
 * followed by the normal there. Rounding never puts the point off the box.
 */
export function rayContact(
  boxes: Float64Array,
  at: number,
  axes: number,
  ray: Float64Array,
  t: number,
  out: Float64Array,
): void {
  for (let d = 0; d < axes; d++) {
    const min = boxes[at + d];
    const max = boxes[at + d + axes];
    const direction = ray[d + axes];
    let value = Math.min(Math.max(direction ? ray[d] + t * direction : ray[d], min), max);
    // A ray that grazes an edge meets one of its faces on the way in and the other on the way out.
    if (direction && isSame(t, (min - ray[d]) / direction)) value = min;
    else if (direction && isSame(t, (max - ray[d]) / direction)) value = max;
    out[d] = value;
    // A box with no thickness faces the ray.
    out[d + axes] = min === max ? 0 - Math.sign(direction) : value === min ? -1 : value === max ? 1 : 0;
  }
}

/** Writes to `out` the point at distance `t` along a ray, followed by a normal of zeros. */
export function rayPoint(axes: number, ray: Float64Array, t: number, out: Float64Array): void {
  for (let d = 0; d < axes; d++) {
    out[d] = ray[d] + t * ray[d + axes];
    out[d + axes] = 0;
  }
}

function isSame(a: number, b: number): boolean {
  return a <= b * ROUNDING && b <= a * ROUNDING;
}
