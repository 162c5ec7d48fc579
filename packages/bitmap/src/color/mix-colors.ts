import { checkFinite } from '@inlay2d/internal';
import { type Color, RGBA } from './rgba';
import { toRGBA } from './to-rgba';

/**
 * The colour a fraction `t` of the way from `from` (0) to `to` (1), in sRGB.
 *
 * Each colour counts in proportion to its alpha, as in a CSS transition, so a fade to `transparent` does not pass
 * through grey. (Canvas 2D gradients do not weigh by alpha.) A `t` outside 0 to 1, as an overshooting easing gives,
 * extrapolates until the channels reach their limits.
 */
export function mixColors(from: Color, to: Color, t: number): RGBA {
  const start = toRGBA(from);
  const end = toRGBA(to);
  checkFinite('t', t);
  if (t === 0) return start;
  if (t === 1) return end;
  const alpha = start.a + (end.a - start.a) * t;
  const weight = alpha > 0 ? (end.a * t) / alpha : t;
  return new RGBA(
    mixChannel(start.r, end.r, weight),
    mixChannel(start.g, end.g, weight),
    mixChannel(start.b, end.b, weight),
    Math.max(0, Math.min(alpha, 1)),
  );
}

function mixChannel(start: number, end: number, weight: number): number {
  return Math.max(0, Math.min(start + (end - start) * weight, 255));
}
