import { checkFunction, checkLength, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import { reportRejection } from '../events/report-rejection';
import { checkView } from '../tree/check-view';
import { whileOnStage } from '../tree/lifecycle';
import type { Stage, UpdatePhase } from '../tree/stage';
import type { View } from '../tree/view';
import { getTimeScale } from './time-scale';

/**
 * Calls `updater` with the milliseconds of each `stage.update` while `view` is on a stage, visible or not.
 * Updaters run in the order in which they came onto the stage; one added during an update starts with the next.
 * {@link setTimeScale} scales its time, or pauses it.
 * An exception goes to `stage.onError`, and the updater stays. Returns its remover.
 */
export function addUpdater(view: View, updater: (milliseconds: number) => void): () => void {
  return addUpdaterIn('updaters', view, updater);
}

/**
 * As {@link addUpdater}, but it runs after all ordinary updaters, tweens and following cameras. Use it for what depends
 * on where things end up in a frame, such as a parallax layer or a camera of your own. Returns its remover.
 */
export function addLateUpdater(view: View, updater: (milliseconds: number) => void): () => void {
  return addUpdaterIn('late', view, updater);
}

export function addUpdaterIn(
  phase: UpdatePhase,
  view: View,
  updater: (milliseconds: number) => void,
): () => void {
  checkView(view);
  checkFunction('updater', updater);
  let active = false;
  let listeningTo: Stage | null = null;
  let unlisten: (() => void) | undefined;
  const stopListening = (): void => {
    unlisten?.();
    listeningTo = null;
  };
  const tick = (milliseconds: number): void => {
    const scale = active ? getTimeScale(view) : 0;
    if (scale > 0) return updater(milliseconds * scale);
  };
  return whileOnStage(view, (stage) => {
    const listeners = stage._phases[phase];
    if (listeningTo !== stage) {
      stopListening();
      listeningTo = stage;
      unlisten = listeners.add(tick);
    }
    active = true;
    return () => {
      active = false;
      // A view taken out during an update may be put back before its turn, and must not lose that turn.
      if (listeners.emitting === 0) stopListening();
      else listeners.afterwards.push(() => active || stopListening());
    };
  });
}

/** How {@link addFixedUpdater} catches up. */
export interface FixedUpdaterOptions {
  /** The most steps in one update, so that a slow frame cannot cause a slower one. Time beyond is dropped. Default 16. */
  maxSteps?: number;
}

/**
 * Calls `updater` once for every `step` milliseconds (above 0) that pass while `view` is on a stage, so that a
 * simulation gives the same result at any frame rate. Returns its remover.
 */
export function addFixedUpdater(
  view: View,
  step: number,
  updater: () => void,
  options: FixedUpdaterOptions = {},
): () => void {
  warnOfUnknownOptions('addFixedUpdater', options, ['maxSteps']);
  const { maxSteps = 16 } = options;
  if (checkLength('step', step) === 0) refuse('step', 'above 0', step);
  if (!(maxSteps >= 1)) refuse('maxSteps', '1 or more', maxSteps);
  checkFunction('updater', updater);
  let owed = 0;
  let removed = false;
  const remove = addUpdater(view, (milliseconds) => {
    owed += milliseconds / step;
    // Without the tolerance, ten frames of a tenth of a step would fall just short of one.
    const due = Math.floor(owed + 1e-9);
    owed -= due;
    const { reportError } = view.stage!;
    for (let i = Math.min(due, maxSteps); i > 0 && !removed && view.stage && getTimeScale(view) > 0; i--)
      reportRejection(updater(), reportError);
  });
  return () => {
    removed = true;
    remove();
  };
}
