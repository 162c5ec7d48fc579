export const RADIANS_PER_TURN = 6.283185307179586;

/** The argument and the results of `turnDirection`, in an array because a call would have to box doubles. */
export const direction = /* @__PURE__ */ new Float64Array(2);

/**
 * Replaces the angle in `direction[0]`, in turns, by its cosine and sine. Quarter turns are exact, and the rest is
 * right to the last digit or two. Calling `Math.sin` and `Math.cos` was the largest cost of a spinning sprite.
 */
export function turnDirection(): void {
  const quarters = Math.floor(direction[0] * 4 + 0.5);
  const x = (direction[0] - quarters / 4) * RADIANS_PER_TURN;
  const z = x * x;
  // Within an eighth of a turn, the first term of Taylor's series that is left out is below 5e-17.
  const tail = 1 / 362880 - z * (1 / 39916800 - z * (1 / 6227020800 - z / 1307674368000));
  const sin = x - x * z * (1 / 6 - z * (1 / 120 - z * (1 / 5040 - z * tail)));
  const cos = Math.sqrt(1 - sin * sin);
  const sign = 1 - (quarters & 2);
  direction[quarters & 1] = sign * cos;
  direction[1 - (quarters & 1)] = (quarters & 1 ? -sign : sign) * sin;
}
