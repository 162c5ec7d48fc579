import { Line, PathVerb, Vector2, VectorPath } from '@inlay2d/korma-geom';

/** x0, y0 … x3, y3 of a cubic Bézier curve. */
export type Cubic = readonly number[];

/** The box around a curve's control points, which holds the curve. */
export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export function boxOf(c: Cubic): Box {
  return {
    minX: Math.min(c[0], c[2], c[4], c[6]),
    minY: Math.min(c[1], c[3], c[5], c[7]),
    maxX: Math.max(c[0], c[2], c[4], c[6]),
    maxY: Math.max(c[1], c[3], c[5], c[7]),
  };
}

/** Gives exactly `a` at 0 and exactly `b` at 1. */
export function mix(a: number, b: number, t: number): number {
  return t === 1 ? b : a + (b - a) * t;
}

/** The parts of a curve before and after `t`, by de Casteljau's construction. */
export function cut(curve: Cubic, t: number): [Cubic, Cubic] {
  const before = [...curve];
  const after = [...curve];
  for (let axis = 0; axis < 2; axis++) {
    const between = mix(curve[axis + 2], curve[axis + 4], t);
    before[axis + 2] = mix(curve[axis], curve[axis + 2], t);
    after[axis + 4] = mix(curve[axis + 4], curve[axis + 6], t);
    before[axis + 4] = mix(before[axis + 2], between, t);
    after[axis + 2] = mix(between, after[axis + 4], t);
    after[axis] = mix(before[axis + 4], after[axis + 2], t);
    before[axis + 6] = after[axis];
  }
  return [before, after];
}

export function pointOnCubic(curve: Cubic, t: number): Vector2 {
  const [x, y] = cut(curve, t)[1];
  return new Vector2(x, y);
}

/** At most how far the curve is, at any `t`, from the point that far along its chord (Wang's bound). */
export function bendOf(c: Cubic): number {
  const first = (c[0] - 2 * c[2] + c[4]) ** 2 + (c[1] - 2 * c[3] + c[5]) ** 2;
  const second = (c[2] - 2 * c[4] + c[6]) ** 2 + (c[3] - 2 * c[5] + c[7]) ** 2;
  return 0.75 * Math.sqrt(Math.max(first, second));
}

/** Measured by `VectorPath`, so that distances along a path agree with its `length` and `pointAt`. */
export function lengthOfCubic(curve: Cubic): number {
  return VectorPath.from({ verbs: [PathVerb.MOVE, PathVerb.CUBIC], coords: curve }).length;
}

/** The straight line from a curve's start to its end. */
export function chordOf(curve: Cubic): Line {
  return new Line({ x: curve[0], y: curve[1] }, { x: curve[6], y: curve[7] });
}
