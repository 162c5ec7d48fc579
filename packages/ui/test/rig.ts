import { Text } from '@inlay2d/text-bitmapfont';
import { descendants } from '@inlay2d/view-tree';
import { onTestFinished, expect } from 'vitest';
import { rig as inputRig } from '../../view-tree/test/input/rig';

const NO_BACKEND = { render() {}, stale: false };

/** A 400 × 300 stage with short ways to feed it input, on which no listener or layout may throw. */
export function rig() {
  const input = inputRig();
  const { stage, errors } = input;
  onTestFinished(() => expect(errors).toEqual([]));
  return {
    ...input,
    /** Presses and releases a key. */
    tap: (key, more) => ['keydown', 'keyup'].forEach((type) => stage.dispatch({ type, key, ...more })),
    /** Runs a frame, and says how many views it recorded. */
    frame(milliseconds = 16) {
      stage.update(milliseconds);
      stage.render(NO_BACKEND);
      return stage.stats.viewsVisited;
    },
  };
}

/** The strings that are drawn inside a view. */
export function textsIn(view) {
  view.layoutNow();
  return [...descendants(view)].filter((each) => each instanceof Text).map((each) => each.text);
}
