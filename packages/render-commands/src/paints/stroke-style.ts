import { checkFinite, checkLength, checkRange, refuse, sameNumbers } from '@inlay2d/internal';
import type { StrokeStyle } from '../commands/shape';

/** How a path is stroked, with the meanings and defaults that Canvas 2D has. Lengths are in the path's units, so they scale with it. */
export interface StrokeOptions {
  /** Full width, centred on the path. Default 1; 0 draws nothing. */
  thickness?: number;
  /** The ends of open contours and of dashes. Default `'butt'`. */
  cap?: StrokeStyle['cap'];
  /** The outside of corners. Default `'miter'`. */
  join?: StrokeStyle['join'];
  /** A miter longer than this many thicknesses becomes a bevel. Default 10. */
  miterLimit?: number;
  /** Lengths drawn and skipped in turn; an odd number of them is repeated. Default: none, for a solid line. */
  dash?: readonly number[];
  /** How far into the dash pattern each contour starts. Default 0. */
  dashOffset?: number;
}

const SOLID: readonly number[] = [];

/** Checks a stroke and fills in its defaults. Returns `previous` where that says the same. */
export function toStrokeStyle(options: StrokeOptions, previous?: StrokeStyle | null): StrokeStyle {
  if (typeof options !== 'object') refuse('stroke', 'an object such as { thickness: 2 }', options);
  const { thickness = 1, cap = 'butt', join = 'miter', miterLimit = 10, dashOffset = 0 } = options;
  const dash = options.dash === undefined ? SOLID : toDash(options.dash);
  if (
    previous?.thickness === thickness &&
    previous.cap === cap &&
    previous.join === join &&
    previous.miterLimit === miterLimit &&
    previous.dashOffset === dashOffset &&
    sameNumbers(previous.dash, dash)
  ) {
    return previous;
  }
  if (cap !== 'butt' && cap !== 'round' && cap !== 'square') refuse('cap', 'butt, round or square', cap);
  if (join !== 'miter' && join !== 'round' && join !== 'bevel') refuse('join', 'miter, round or bevel', join);
  checkLength('thickness', thickness);
  checkRange('miterLimit', miterLimit, 1);
  checkFinite('dashOffset', dashOffset);
  return { thickness, cap, join, miterLimit, dash, dashOffset };
}

function toDash(lengths: readonly number[]): readonly number[] {
  if (!Array.isArray(lengths)) refuse('dash', 'an array of lengths', lengths);
  const dash = Array.from(lengths, (length, i) => checkLength(`dash[${i}]`, length));
  if (!dash.some((length) => length > 0)) return SOLID;
  return dash.length % 2 ? dash.concat(dash) : dash;
}
