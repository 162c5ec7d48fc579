import { Angle } from '@inlay2d/korma-geom';

/*
 * Sines and cosines for spinning sprites, where `Math.sin` and `Math.cos` would be the largest cost of a frame: in V8
 * they take more than five times as long as this. Unlike theirs, these results are also exact at quarter turns.
 *
 * An angle is split into the nearest of 256 steps, which are looked up, and a small rest, for which three terms of
 * Taylor's series are enough. The angle-sum identities put the two together.
 */

export const RADIANS_PER_TURN = 6.283185307179586;
const STEPS = 256;
/** A step's number wraps round by a bitwise and with this. */
const LAST_STEP = 255;
/** The sine of an angle is the cosine of three quarters of a turn more. */
const THREE_QUARTERS = 192;

const COSINES = /* @__PURE__ */ Float64Array.from(
  { length: STEPS },
  (_, i) => Angle.fromRatio(i / STEPS).cosine,
);

/**
 * Reads an angle in turns from `numbers[0]`, and replaces it by its cosine, with its sine in `numbers[1]`. Both are
 * right to the last digit or two. They pass through an array because a call would allocate for each double.
 */
export function toCosineAndSine(numbers: Float64Array): void {
  const step = Math.floor(numbers[0] * STEPS + 0.5);
  const stepCosine = COSINES[step & LAST_STEP];
  const stepSine = COSINES[((step & LAST_STEP) + THREE_QUARTERS) & LAST_STEP];

  // Within half a step, the first term that is left out is below 1e-17.
  const rest = (numbers[0] - step / STEPS) * RADIANS_PER_TURN;
  const squared = rest * rest;
  const restSine = rest - rest * squared * (1 / 6 - squared * (1 / 120));
  // Kept apart from the 1, which would swallow its last digits.
  const oneLessRestCosine = squared * (0.5 - squared * (1 / 24 - squared * (1 / 720)));

  numbers[0] = stepCosine - (stepCosine * oneLessRestCosine + stepSine * restSine);
  numbers[1] = stepSine - (stepSine * oneLessRestCosine - stepCosine * restSine);
}
