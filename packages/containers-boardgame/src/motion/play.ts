import {
  animate,
  customMotion,
  pause,
  type Motion,
  type Playback,
  type TweenOptions,
  type View,
} from '@inlay2d/view-tree';

/** Fast at first, so that a piece answers the hand at once. */
const easeOutCubic = (t: number): number => 1 - (1 - t) ** 3;

/** Fills in the defaults, and throws for a bad option before anything has been changed. */
export function timingOf(
  options: TweenOptions,
  defaultTime: number,
  defaultEasing = easeOutCubic,
): TweenOptions {
  const { time = defaultTime, delay = 0, easing = defaultEasing, signal } = options;
  const timing = { time, delay, easing, signal };
  customMotion(() => {}, timing);
  return timing;
}

/** The rejected playback for a signal that is aborted already; otherwise nothing. */
export function abortedPlayback(view: View, { signal }: TweenOptions): Playback | undefined {
  return signal?.aborted ? animate(view, pause(0), { signal }) : undefined;
}

/**
 * Plays a change of picture whose change of state has been made. It runs on the clock of the stage, so that it ends even
 * if the view leaves; with no stage it is over at once. If it is cancelled, `settle` must show the final state.
 */
export function playPicture(
  view: View,
  motion: Motion,
  { signal }: TweenOptions,
  settle: () => void,
): Playback {
  const { stage } = view;
  const playback = animate(stage ?? view, motion, { signal });
  const { cancel } = playback;
  playback.cancel = () => {
    if (playback.running) settle();
    cancel();
  };
  playback.catch(settle);
  if (!stage) playback.finish();
  return playback;
}

/** Runs `apply` with the eased share of the way, and then `end`. */
export function motionThen(apply: (ratio: number) => void, end: () => void, timing: TweenOptions): Motion {
  const { time, begin } = customMotion(apply, timing);
  return {
    time,
    begin() {
      const advance = begin();
      return (elapsed) => (elapsed < time ? advance(elapsed) : end());
    },
  };
}
