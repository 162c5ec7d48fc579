import {
  animate,
  customMotion,
  getTimeScale,
  pause,
  type Motion,
  type Playback,
  type TweenOptions,
  type View,
} from '@inlay2d/view-tree';

/** Fast at first, so that a piece answers the hand at once. */
const easeOutCubic = (t: number): number => 1 - (1 - t) ** 3;

export const TWEEN_OPTIONS = ['time', 'delay', 'easing', 'signal'];

/** Fills in the defaults, and throws for a bad option before anything has been changed. */
export function timingOf(
  options: TweenOptions,
  defaultTime: number,
  defaultEasing = easeOutCubic,
): TweenOptions {
  const { time = defaultTime, delay = 0, easing = defaultEasing, signal } = options;
  const timing = { time, delay, easing, signal };
  customMotion(() => {}, { time, delay, easing });
  return timing;
}

/** The rejected playback for a signal that is aborted already; otherwise nothing. */
export function abortedPlayback(view: View, { signal }: TweenOptions): Playback | undefined {
  return signal?.aborted ? animate(view, pause(0), { signal }) : undefined;
}

/** A change of one view's picture, whose change of state has been made. */
export interface Passage {
  /** The view on whose clock it runs. */
  readonly view: View;
  readonly motion: Motion;
  /** Shows the final state. */
  readonly end: () => void;
}

/** Runs `apply` with the eased share of the way, and then `end`. */
export function passage(
  view: View,
  apply: (ratio: number) => void,
  end: () => void,
  timing: TweenOptions,
): Passage {
  const { time, delay, easing } = timing;
  return { view, motion: customMotion(apply, { time, delay, easing }), end };
}

/**
 * Plays passages on the stage of `owner`, each on the clock of its own view, and ends with the last. One whose view
 * leaves goes on by the stage's clock, so that it does end. With no stage they are over at once, and so they are when
 * the playback is cancelled.
 */
export function playPassages(owner: View, passages: readonly Passage[], { signal }: TweenOptions): Playback {
  const { stage } = owner;
  const runs = new Set(passages.map((each) => ({ ...each, elapsed: 0, advance: each.motion.begin() })));
  const endAll = (): void => {
    for (const { end } of runs) end();
    runs.clear();
  };
  const step = (stageTime: number): void => {
    const stageScale = stage ? getTimeScale(stage) : 0;
    for (const run of runs) {
      const pace = run.view.stage === stage && stageScale > 0 ? getTimeScale(run.view) / stageScale : 1;
      if (pace === 0 && stageTime > 0) continue;
      run.elapsed += stageTime * pace;
      if (run.elapsed < run.motion.time - 1e-9) run.advance(run.elapsed);
      else if (runs.delete(run)) run.end();
    }
  };

  // How long it takes depends on the views' clocks, so it is played as endless, and finished from here.
  let before = 0;
  let finishWhenDone = (): void => {};
  const advance = (elapsed: number): void => {
    step(elapsed - before);
    before = elapsed;
    finishWhenDone();
  };
  const playback = animate(stage ?? owner, { time: Infinity, begin: () => advance }, { signal });
  const { cancel, finish } = playback;
  finishWhenDone = () => {
    if (runs.size === 0) finish();
  };
  playback.cancel = () => {
    endAll();
    cancel();
  };
  playback.finish = () => {
    endAll();
    finish();
  };
  playback.catch(endAll);
  if (!stage || runs.size === 0) playback.finish();
  return playback;
}
