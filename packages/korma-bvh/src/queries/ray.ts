// A ray here is its origin followed by its direction, in which no component is -0.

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
  return near > far || near === Infinity ? NaN : exit ? far + 0 : near;
}

/**
 * Writes to `out` the point at distance `t` where a ray enters the box at `at` (or with `exit` leaves it),
 * followed by the normal there. Rounding never puts the point off the box.
 */
export function rayContact(
  boxes: Float64Array,
  at: number,
  axes: number,
  ray: Float64Array,
  t: number,
  exit: boolean,
  out: Float64Array,
): void {
  for (let d = 0; d < axes; d++) {
    const min = boxes[at + d];
    const max = boxes[at + d + axes];
    const direction = ray[d + axes];
    let value = direction ? ray[d] + t * direction : ray[d];
    if (faceDistance(boxes, at, axes, ray, d, exit) === t && direction)
      value = direction < 0 !== exit ? max : min;
    out[d] = value = value < min ? min : value > max ? max : value;
    // A box with no thickness faces the ray.
    out[d + axes] = min === max ? 0 - Math.sign(direction) : value === min ? -1 : value === max ? 1 : 0;
  }
}
