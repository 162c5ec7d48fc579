/**
 * The order in which a {@link maskTransition} uncovers a scene. It is given a point, from 0, 0 at the top left to 1, 1
 * at the bottom right, and returns when that is uncovered: from 0 for first to 1 for last.
 */
export type MaskPattern = (x: number, y: number) => number;

/** KorGE's patterns. A function of your own serves as well. */
export const MaskPattern: {
  /** From the top down. */
  readonly VERTICAL: MaskPattern;
  /** From left to right. */
  readonly HORIZONTAL: MaskPattern;
  /** From the top left corner to the bottom right. */
  readonly DIAGONAL1: MaskPattern;
  /** From the top right corner to the bottom left. */
  readonly DIAGONAL2: MaskPattern;
  /** From the middle outwards, as an ellipse of the scene's proportions. */
  readonly CIRCULAR: MaskPattern;
  /** Clockwise from twelve, like the hand of a clock. */
  readonly SWEEP: MaskPattern;
} = /* @__PURE__ */ Object.freeze({
  VERTICAL: (_x, y) => y,
  HORIZONTAL: (x) => x,
  DIAGONAL1: (x, y) => (x + y) / 2,
  DIAGONAL2: (x, y) => (1 - x + y) / 2,
  CIRCULAR: (x, y) => Math.hypot(x - 0.5, y - 0.5) * Math.SQRT2,
  SWEEP: (x, y) => 0.5 + Math.atan2(0.5 - x, y - 0.5) / (2 * Math.PI),
});
