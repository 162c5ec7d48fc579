import type { View } from '@inlay2d/view-tree';

declare const console: { error(error: unknown): void };

/** Runs user code, and says whether it got through. An exception goes to the stage of `view`, or else to the console. */
export function guarded(view: View, run: () => void): boolean {
  const { stage } = view;
  try {
    run();
    return true;
  } catch (error) {
    if (stage) stage.reportError(error);
    else console.error(error);
    return false;
  }
}
