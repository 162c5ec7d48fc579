import { checkFunction, checkLength, refuse } from '@inlay2d/internal';
import type { View } from '../tree/view';
import { animate, type AnimateOptions, type Playback } from './animate';
import { pause } from './motion';
import { addFixedUpdater, addUpdater } from './updater';

/** Calls `callback` once, when `view` has spent this many milliseconds on a stage. Returns a function that calls it off. */
export function addTimeout(view: View, time: number, callback: () => void): () => void {
  let left = checkLength('time', time);
  checkFunction('callback', callback);
  const remove = addUpdater(view, (milliseconds) => {
    left -= milliseconds;
    if (left > 1e-9) return;
    remove();
    return callback();
  });
  return remove;
}

/**
 * Calls `callback` every `time` milliseconds (above 0) that `view` spends on a stage, without drift, but at most
 * once per update; {@link addFixedUpdater} catches up instead. Returns its remover.
 */
export function addInterval(view: View, time: number, callback: () => void): () => void {
  if (checkLength('time', time) === 0) refuse('time', 'above 0', time);
  return addFixedUpdater(view, time, callback, { maxSteps: 1 });
}

/** Resolves when `view` has spent this many milliseconds on a stage. It is cancelled as any {@link Playback} is. */
export function delay(view: View, time: number, options?: AnimateOptions): Playback {
  return animate(view, pause(time), options);
}
