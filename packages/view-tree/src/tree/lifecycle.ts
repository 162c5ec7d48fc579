import { checkFunction } from '@inlay2d/internal';
import { Listeners } from '../events/listeners';
import type { Stage } from './stage';
import type { View } from './view';

/**
 * Ties something to the time that `view` spends on a stage. `start` is called whenever the view joins one, at once
 * if it is on one now, and the function it returns when the view leaves or is destroyed. Moving within a stage
 * calls neither. Off stage only the view holds the tie, so both can be collected.
 *
 * @returns A function that stops what is running and ends the tie.
 */
export function whileOnStage(view: View, start: (stage: Stage) => (() => void) | void): () => void {
  checkFunction('start', start);
  let tied = true;
  let current: Stage | null = null;
  let stop: (() => void) | void;
  let busy = false;
  const wantedStage = (): Stage | null =>
    tied && !view.destroyed && !view.stage?.destroyed ? view.stage : null;
  const follow = (): void => {
    if (busy) return;
    busy = true;
    try {
      // Either callback may move the view again.
      while (wantedStage() !== current) {
        const running = stop;
        stop = undefined;
        current = current ? null : wantedStage();
        if (current) stop = start(current);
        else running?.();
      }
    } finally {
      busy = false;
    }
  };
  follow();
  const unwatch = watch(view, follow);
  return () => {
    tied = false;
    unwatch();
    follow();
  };
}

/** Calls `listener` once, when `view` or an ancestor is destroyed; never if that is past. Returns its remover. */
export function onDestroy(view: View, listener: () => void): () => void {
  checkFunction('listener', listener);
  const unwatch = watch(view, () => {
    if (!view.destroyed) return;
    unwatch();
    return listener();
  });
  return unwatch;
}

/**
 * Calls `listener` when `view` or an ancestor has been given another parent, or none, on a stage or in joining or
 * leaving one: for what a view inherits. Moves within a tree that is on no stage may go untold. Returns its remover.
 */
export function onReparent(view: View, listener: () => void): () => void {
  checkFunction('listener', listener);
  return watch(view, () => (view.destroyed ? undefined : listener()));
}

function watch(view: View, watcher: () => void): () => void {
  if (view.destroyed) return () => {};
  view._node.watchers ??= new Listeners();
  return view._node.watchers.add(watcher);
}
