import type { AbortSignalLike } from '@inlay2d/bitmap';
import { warnOfUnknownPlayOptions } from '@inlay2d/internal';
import { checkView } from '../tree/check-view';
import { onDestroy } from '../tree/lifecycle';
import type { View } from '../tree/view';
import { checkMotion, type Motion } from './motion';
import { addUpdater } from './updater';

/** What can end a {@link Playback} from outside. */
export interface AnimateOptions {
  /** Cancels it, rejecting with the signal's reason. If it is aborted already, nothing is changed. */
  signal?: AbortSignalLike;
}

/**
 * A motion being played, and a promise that resolves at its end. When it is cancelled, or its view is destroyed, it
 * rejects with an error named `AbortError`, so that code which awaits it stops too. One that nobody awaits is silent.
 */
export interface Playback extends Promise<void> {
  /** False once it has ended, in whatever way. */
  readonly running: boolean;
  /** Stops where it is. Does nothing once it has ended. */
  cancel(): void;
  /** Jumps to the end at once and resolves. An endless motion stops where it is. Does nothing once it has ended. */
  finish(): void;
}

export function abortError(message: string): Error {
  return Object.assign(new Error(message), { name: 'AbortError' });
}

/**
 * Plays a motion on the clock of `view`: it starts at once, and waits whenever the view is off stage. If the motion
 * throws as it starts, so does this call; a later exception rejects the promise and goes to `stage.onError`.
 */
export function animate(view: View, motion: Motion, options: AnimateOptions = {}): Playback {
  checkView(view);
  warnOfUnknownPlayOptions('animate or delay', options, ['signal']);
  const { signal } = options;
  const { time } = checkMotion(motion);
  let resolve!: () => void;
  let reject!: (reason: unknown) => void;
  const promise = new Promise<void>((...settlers) => {
    [resolve, reject] = settlers;
  });
  promise.catch(() => {});

  let elapsed = 0;
  let removers: (() => void)[] = [];
  const end = (): boolean => {
    const wasRunning = playback.running;
    playback.running = false;
    for (const remove of removers) remove();
    removers = [];
    return wasRunning;
  };
  const cancel = (reason: unknown): void => {
    if (end()) reject(reason);
  };
  const advanceTo = (to: number): void => {
    if (!playback.running) return;
    // Ended first, so that a callback which asks to finish does not apply the last step again.
    const last = to >= time - 1e-9 && end();
    try {
      if (to < Infinity || time < Infinity) advance(last ? time : to);
      if (last) resolve();
    } catch (error) {
      end();
      reject(error);
      throw error;
    }
  };
  const playback = Object.assign(promise, {
    running: true,
    cancel: () => cancel(abortError('The animation was cancelled')),
    finish: () => advanceTo(Infinity),
  });

  const aborted = (): void => cancel(signal!.reason);
  const destroyed = (): void => cancel(abortError('The view was destroyed'));
  if (signal?.aborted) aborted();
  if (view.destroyed) destroyed();
  if (!playback.running) return playback;

  const advance = motion.begin();
  signal?.addEventListener('abort', aborted);
  removers = [
    addUpdater(view, (milliseconds) => {
      elapsed += milliseconds;
      advanceTo(elapsed);
    }),
    onDestroy(view, destroyed),
    () => signal?.removeEventListener('abort', aborted),
  ];
  advanceTo(0);
  return playback;
}
