import { mixColors, toRGBA, type Color, type RGBA } from '@inlay2d/bitmap';
import { checkFinite, refuse, warnOfUnknownOptions, warnOfUnknownPlayOptions } from '@inlay2d/internal';
import { Angle, Vector2, type PointLike } from '@inlay2d/korma-geom';
import type { View } from '../tree/view';
import { animate, type AnimateOptions, type Playback } from './animate';
import { timed, TIMING_OPTIONS, type Motion, type TimingOptions } from './motion';
import { clampRatio, writeWithinLimits } from './overshoot';

/** What a property of type `V` can be tweened to; never, if it cannot be. */
export type TweenValue<V> = V extends number
  ? number
  : V extends Angle
    ? Angle
    : V extends RGBA
      ? Color
      : V extends View
        ? never
        : V extends PointLike
          ? PointLike
          : never;

/** For some of the numbers, angles, colours and points of `T`: where each ends, or `[from, to]`. */
export type TweenProperties<T> = {
  [K in keyof T]?: TweenValue<T[K]> | readonly [from: TweenValue<T[K]>, to: TweenValue<T[K]>];
};

/** The timing of a {@link tween}, and what can cancel it. */
export interface TweenOptions extends TimingOptions, AnimateOptions {}

export const TWEEN_OPTIONS = ['time', 'delay', 'easing', 'signal'];

/** For each object, the run that last began on each property. Only that one may write to it. */
const owners = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>();

/**
 * A motion that takes properties of any object to new values, ending on them exactly. Angles go the short way round:
 * tween `rotationDegrees` for whole turns. A motion that begins on a property takes it over from any earlier one.
 * Where an easing overshoots what a property accepts, the property waits at its limit.
 * Throws if a property cannot be tweened, or a value is not of its kind.
 */
export function motion<T extends object>(
  target: T,
  properties: TweenProperties<T>,
  options?: TimingOptions,
): Motion {
  const result = propertyMotion(target, properties, options);
  warnOfUnknownOptions('motion', options, TIMING_OPTIONS);
  return result;
}

/** As {@link motion}, for callers that have options of their own among `options`. */
export function propertyMotion<T extends object>(
  target: T,
  properties: TweenProperties<T>,
  options?: TimingOptions,
): Motion {
  const object = target as Record<string, unknown>;
  const entries = Object.entries(properties).filter(([, value]) => value !== undefined);
  const blends = (): ((ratio: number) => unknown)[] =>
    entries.map(([key, value]) => {
      const [from, to] = Array.isArray(value) ? value : [object[key], value];
      return blend(key, object[key], from, to);
    });
  // Once now, so that a mistake is thrown at this call and not in some later frame.
  blends();
  return timed(() => {
    const run = blends().map((valueAt, i) => (ratio: number) => {
      object[entries[i][0]] = valueAt(ratio);
    });
    const claims = owners.get(target) ?? new Map<string, unknown>();
    owners.set(target, claims);
    for (const [key] of entries) claims.set(key, run);
    return (ratio) => {
      for (let i = 0; i < run.length; i++) {
        if (claims.get(entries[i][0]) === run) writeWithinLimits(run[i], ratio);
      }
    };
  }, options);
}

/** Plays a {@link motion} of the view's own properties on its own clock: `await tween(view, { x: 100 }, { time: 300 })`. */
export function tween<T extends View>(
  view: T,
  properties: TweenProperties<T>,
  options?: TweenOptions,
): Playback {
  if (!view?._node) refuse('view', 'a View (for other objects, animate a motion)', view);
  const change = propertyMotion(view, properties, options);
  warnOfUnknownPlayOptions('tween', options, TWEEN_OPTIONS);
  return animate(view, change, { signal: options?.signal });
}

function blend(key: string, current: unknown, from: unknown, to: unknown): (ratio: number) => unknown {
  const is = (field: string, value = current): boolean =>
    typeof (value as Record<string, unknown>)?.[field] === 'number';
  const numbers = (name: string, a: number, b: number): ((ratio: number) => number) => {
    checkFinite(`the start of ${name}`, a);
    checkFinite(name, b);
    return (ratio) => (ratio === 1 ? b : a + (b - a) * ratio);
  };
  if (typeof current === 'number') return numbers(key, from as number, to as number);
  if (is('premultiplied')) {
    const [a, b] = [from, to].map((color) => toRGBA(color as Color));
    return (ratio) => mixColors(a, b, clampRatio(ratio));
  }
  if (is('ratio')) {
    const [a, b] = [from, to].map((angle) =>
      is('ratio', angle ?? null) ? (angle as Angle).ratio : refuse(key, 'an Angle', angle),
    );
    const turn = b - a + Math.round(a - b);
    return (ratio) => (ratio === 1 ? to : Angle.fromRatio(a + turn * ratio));
  }
  if (!is('x')) refuse(`the property ${key}`, 'a number, an Angle, a colour or a point', current);
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    numbers(`${key}.${axis}`, (from as PointLike)?.[axis], (to as PointLike)?.[axis]),
  );
  return (ratio) => new Vector2(x(ratio), y(ratio));
}
