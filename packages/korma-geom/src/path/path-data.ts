export const MOVE = 0;
export const LINE = 1;
export const QUAD = 2;
export const CUBIC = 3;
export const CLOSE = 4;

/** How many coordinates each verb takes. */
export const COORD_COUNTS: readonly number[] = [2, 2, 4, 6, 0];

/** The steps of a {@link PathData}. */
export const PathVerb = /* @__PURE__ */ Object.freeze({
  /** Starts a contour. Takes x, y. */
  MOVE,
  /** A straight line. Takes x, y. */
  LINE,
  /** A quadratic Bézier curve. Takes the control point, then the end: 4 numbers. */
  QUAD,
  /** A cubic Bézier curve. Takes two control points, then the end: 6 numbers. */
  CUBIC,
  /** A straight line back to the start, which ends the contour. Takes nothing. */
  CLOSE,
} as const);

/** One of the values of `PathVerb`. */
export type PathVerb = (typeof PathVerb)[keyof typeof PathVerb];

/** A path as plain data, which survives JSON and `postMessage`. Every contour starts with a `MOVE`, also after a `CLOSE`. */
export interface PathData {
  /** One `PathVerb` for each step. */
  readonly verbs: readonly number[];
  /** The absolute x, y pairs of all the steps, in order. */
  readonly coords: readonly number[];
}

/** Which points a path encloses: those it winds around at all (`'nonzero'`), or an odd number of times (`'evenodd'`). */
export type FillRule = 'nonzero' | 'evenodd';
