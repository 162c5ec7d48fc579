import { toRGBA, type Color } from '@inlay2d/bitmap';
import { checkRange, refuse } from '@inlay2d/internal';
import type { GradientPaint, GradientStop } from '../commands/shape';

/**
 * One colour of a gradient, with its offset from 0 to 1. A bare colour takes the offset that its place in the list
 * would have if all were evenly spaced. Two stops at one offset make a hard edge.
 */
export type GradientStopLike = Color | { readonly offset: number; readonly color: Color };

/**
 * A paint that runs through `stops` (at least one) from (x0, y0) to (x1, y1), in the coordinates of the path that it
 * colours. The end colours extend for ever. Keep the result: backends prepare each paint once.
 */
export function linearGradient(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  stops: readonly GradientStopLike[],
): GradientPaint {
  return gradient('linear', { x0, y0, r0: 0, x1, y1, r1: 0 }, stops);
}

/**
 * A paint that runs through `stops` (at least one) from one circle to another, as `createRadialGradient` does on a
 * canvas. For a plain glow, give both the same centre and make `r0` 0.
 */
export function radialGradient(
  x0: number,
  y0: number,
  r0: number,
  x1: number,
  y1: number,
  r1: number,
  stops: readonly GradientStopLike[],
): GradientPaint {
  return gradient('radial', { x0, y0, r0, x1, y1, r1 }, stops);
}

function gradient(
  kind: GradientPaint['kind'],
  geometry: Omit<GradientPaint, 'kind' | 'stops'>,
  list: readonly GradientStopLike[],
): GradientPaint {
  for (const [name, value] of Object.entries(geometry))
    checkRange(name, value, name.startsWith('r') ? 0 : -Infinity);
  if (!Array.isArray(list) || !list.length) refuse('stops', 'an array of at least one colour', list);
  const stops = list.map((stop: GradientStopLike, i): GradientStop => {
    const { offset, color } =
      typeof stop === 'object' && stop && 'color' in stop
        ? stop
        : { offset: i / (list.length - 1 || 1), color: stop };
    if (!(typeof offset === 'number' && offset >= 0 && offset <= 1))
      refuse(`stops[${i}].offset`, 'a number from 0 to 1', offset);
    return Object.freeze({ offset, color: toRGBA(color) });
  });
  return Object.freeze({
    kind,
    ...geometry,
    stops: Object.freeze(stops.sort((a, b) => a.offset - b.offset)),
  });
}
