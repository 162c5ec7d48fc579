import { checkFinite, refuse } from '@inlay2d/internal';

/** Maps the share of the time that has passed, 0 to 1, to the share of the way covered, which may overshoot. */
export type Easing = (t: number) => number;

/** A CSS `cubic-bezier()`, from its two control points. `x1` and `x2` must be from 0 to 1. */
export function cubicBezier(x1: number, y1: number, x2: number, y2: number): Easing {
  if (!(x1 >= 0 && x1 <= 1)) refuse('x1', 'from 0 to 1', x1);
  if (!(x2 >= 0 && x2 <= 1)) refuse('x2', 'from 0 to 1', x2);
  checkFinite('y1', y1);
  checkFinite('y2', y2);
  const at = (p1: number, p2: number, s: number): number =>
    3 * s * (1 - s) * (p1 * (1 - s) + p2 * s) + s ** 3;
  return (t) => {
    if (t <= 0 || t >= 1) return t <= 0 ? 0 : 1;
    // Bisection, since Newton's method stalls where the curve is vertical.
    let s = 0.5;
    for (let step = 0.25; step > 1e-8; step /= 2) s += at(x1, x2, s) < t ? step : -step;
    return at(y1, y2, s);
  };
}

/** Moves in `count` equal jumps, each at the end of its share of the time, as CSS `steps()` does. */
export function steps(count: number): Easing {
  if (!Number.isInteger(count) || count < 1) refuse('count', 'an integer of 1 or more', count);
  return (t) => Math.floor(t * count) / count;
}

/** The easing that is used where none is given. */
export const easeInOutQuad: Easing = (t) => (t < 0.5 ? 2 * t * t : 1 - 2 * (1 - t) ** 2);

/** The families that come in all four directions. */
export type EasingFamily = 'QUAD' | 'CUBIC' | 'SINE' | 'EXPO' | 'BACK' | 'ELASTIC' | 'BOUNCE';

/** The keys of {@link (Easing:variable)}. */
export type EasingName =
  | 'LINEAR'
  | 'SMOOTH'
  | 'EASE'
  | `EASE_${'IN' | 'OUT' | 'IN_OUT'}`
  | `EASE_${'IN' | 'OUT' | 'IN_OUT' | 'OUT_IN'}_${EasingFamily}`;

function bounceOut(t: number): number {
  const x = t * 2.75;
  const [centre, floor] = x < 1 ? [0, 0] : x < 2 ? [1.5, 0.75] : x < 2.5 ? [2.25, 0.9375] : [2.625, 0.984375];
  return (x - centre) ** 2 + floor;
}

function createEasings(): Readonly<Record<EasingName, Easing>> {
  const easings: Partial<Record<EasingName, Easing>> = {
    LINEAR: (t) => t,
    SMOOTH: (t) => t * t * (3 - 2 * t),
    EASE: cubicBezier(0.25, 0.1, 0.25, 1),
    EASE_IN: cubicBezier(0.42, 0, 1, 1),
    EASE_OUT: cubicBezier(0, 0, 0.58, 1),
    EASE_IN_OUT: cubicBezier(0.42, 0, 0.58, 1),
  };
  const families: Record<EasingFamily, Easing> = {
    QUAD: (t) => t * t,
    CUBIC: (t) => t ** 3,
    SINE: (t) => 1 - Math.cos((t * Math.PI) / 2),
    EXPO: (t) => 2 ** (10 * t - 10),
    BACK: (t) => t * t * (2.70158 * t - 1.70158),
    ELASTIC: (t) => 2 ** (10 * t - 10) * Math.cos(((1 - t) * 2 * Math.PI) / 0.3),
    BOUNCE: (t) => 1 - bounceOut(1 - t),
  };
  const joined =
    (first: Easing, second: Easing): Easing =>
    (t) =>
      (t < 0.5 ? first(2 * t) : 1 + second(2 * t - 1)) / 2;
  for (const family of Object.keys(families) as EasingFamily[]) {
    const inwards: Easing = (t) => (t <= 0 ? 0 : t >= 1 ? 1 : families[family](t));
    const outwards: Easing = (t) => 1 - inwards(1 - t);
    easings[`EASE_IN_${family}`] = inwards;
    easings[`EASE_OUT_${family}`] = outwards;
    easings[`EASE_IN_OUT_${family}`] = joined(inwards, outwards);
    easings[`EASE_OUT_IN_${family}`] = joined(outwards, inwards);
  }
  return Object.freeze(easings as Record<EasingName, Easing>);
}

/**
 * The usual easings, each exactly 0 at the start and 1 at the end: `LINEAR`, `SMOOTH`, the four of CSS, and
 * families such as `EASE_OUT_BACK`, where `IN` starts gently and `OUT` ends gently.
 */
export const Easing: Readonly<Record<EasingName, Easing>> = /* @__PURE__ */ createEasings();
