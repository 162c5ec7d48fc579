import { checkFunction, checkLength, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import { easeInOutQuad, type Easing } from './easing';
import { applyWithinLimits } from './overshoot';

/** A description of change over time. It holds no state, so one can be played many times, and at once. */
export interface Motion {
  /** Its length in milliseconds; Infinity if it never ends. */
  readonly time: number;
  /**
   * Called when its turn comes, which is when starting values are read. The function it returns is given the
   * milliseconds since then: never fewer than before, and exactly `time` last of all.
   */
  begin(): (elapsed: number) => void;
}

/** How long a motion takes, and at what pace. */
export interface TimingOptions {
  /** In milliseconds, 0 or more. Default 1000. */
  time?: number;
  /** Milliseconds to wait first. Default 0. */
  delay?: number;
  /** Default `Easing.EASE_IN_OUT_QUAD`. */
  easing?: Easing;
}

export const TIMING_OPTIONS = ['time', 'delay', 'easing'];

/** As {@link customMotion}, where `begin` makes the callback when the motion's turn comes. */
export function timed(begin: () => (ratio: number) => void, options: TimingOptions = {}): Motion {
  // Either slip would otherwise pass for the default second.
  if (typeof options !== 'object') refuse('options', 'an object, such as { time: 300 }', options);
  if ('duration' in options && options.time === undefined)
    refuse('duration', 'given as time', options.duration);
  const { time = 1000, delay = 0, easing = easeInOutQuad } = options;
  checkLength('time', time);
  checkLength('delay', delay);
  checkFunction('easing', easing);
  const motion: Motion = {
    time,
    begin() {
      const apply = begin();
      return (elapsed) => apply(elapsed >= time ? 1 : easing(elapsed / time));
    },
  };
  return delay > 0 ? sequence(pause(delay), motion) : motion;
}

/**
 * Calls `apply` in each update with the eased share of the way, ending on exactly 1. With `time: 0` it is called once.
 * If it throws a RangeError for a share beyond 0 or 1, it is called again with that end.
 */
export function customMotion(apply: (ratio: number) => void, options?: TimingOptions): Motion {
  checkFunction('apply', apply);
  const motion = timed(() => (ratio) => applyWithinLimits(apply, ratio), options);
  warnOfUnknownOptions('customMotion', options, TIMING_OPTIONS);
  return motion;
}

/** Does nothing for this many milliseconds. */
export function pause(time: number): Motion {
  return { time: checkLength('time', time), begin: () => () => {} };
}

/** Plays motions one after another. What is left of a frame when one ends goes to the next, so nothing drifts. */
export function sequence(...motions: Motion[]): Motion {
  const total = motions.reduce((sum, motion) => sum + checkMotion(motion).time, 0);
  return chain(total, motions.length, (index) => motions[index]);
}

/**
 * Plays a motion `times` times over, by default for ever. Every repeat is played, however short, so more than a million
 * of a motion that takes under 0.001 ms throw a RangeError.
 */
export function repeat(motion: Motion, times = Infinity): Motion {
  checkMotion(motion);
  if (!(times >= 0 && Math.floor(times) === times)) refuse('times', 'an integer of 0 or more', times);
  if (times === Infinity && motion.time === 0) refuse('the time of a motion repeated for ever', 'above 0', 0);
  if (times > 1e6 && motion.time < 0.001)
    refuse('times', 'at most 1000000 for a motion of under 0.001 ms', times);
  return chain(times && motion.time * times, times, () => motion);
}

/** Plays motions together, and ends with the longest. */
export function parallel(...motions: Motion[]): Motion {
  return {
    time: motions.reduce((longest, motion) => Math.max(longest, checkMotion(motion).time), 0),
    begin() {
      const running: (((elapsed: number) => void) | null)[] = motions.map((motion) => motion.begin());
      return (elapsed) =>
        motions.forEach(({ time }, i) => {
          const advance = running[i];
          if (elapsed >= time) running[i] = null;
          advance?.(Math.min(elapsed, time));
        });
    },
  };
}

export function checkMotion(motion: Motion): Motion {
  return typeof motion?.begin === 'function' && motion.time >= 0
    ? motion
    : refuse('motion', 'a Motion', motion);
}

function chain(time: number, count: number, motionAt: (index: number) => Motion): Motion {
  return {
    time,
    begin() {
      let index = 0;
      let start = 0;
      let advance: ((elapsed: number) => void) | undefined;
      return (elapsed) => {
        for (; index < count; index++) {
          const motion = motionAt(index);
          advance ??= motion.begin();
          // At the very end every part is finished, whatever rounding did to the sum of their times.
          if (elapsed < time && elapsed - start < motion.time) return advance(elapsed - start);
          advance(motion.time);
          advance = undefined;
          start += motion.time;
        }
      };
    },
  };
}
