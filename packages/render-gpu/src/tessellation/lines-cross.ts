/** Whether the line from `a` to `b` in `one` crosses that from `c` to `d` in `other`. Each index is that of an x. */
export function linesCross(
  one: ArrayLike<number>,
  a: number,
  b: number,
  other: ArrayLike<number>,
  c: number,
  d: number,
): boolean {
  return (
    isLeftOf(one, a, b, other, c) !== isLeftOf(one, a, b, other, d) &&
    isLeftOf(other, c, d, one, a) !== isLeftOf(other, c, d, one, b)
  );
}

function isLeftOf(
  line: ArrayLike<number>,
  from: number,
  to: number,
  points: ArrayLike<number>,
  at: number,
): boolean {
  return (
    (line[to] - line[from]) * (points[at + 1] - line[from + 1]) >
    (line[to + 1] - line[from + 1]) * (points[at] - line[from])
  );
}
