import type { View } from '@inlay2d/view-tree';

declare const console: { error(error: unknown): void };

/**
 * Runs user code, and says whether it got through. An exception goes to the stage of `view`, or else to the console,
 * and so does a later rejection, unless that is a cancellation or a `Playback`'s, which reports its own.
 */
export function guarded(view: View, run: () => unknown): boolean {
  const { stage } = view;
  const report = (error: unknown): void => (stage ? stage.reportError(error) : console.error(error));
  try {
    const result = run();
    if (result instanceof Promise && !('running' in result))
      result.catch((error: Error | null) => error?.name === 'AbortError' || report(error));
    return true;
  } catch (error) {
    report(error);
    return false;
  }
}
