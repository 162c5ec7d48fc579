// The coefficients are those of the W3C's Filter Effects Module Level 1.
import { checkFinite } from '@inlay2d/internal';
import type { Angle } from '@inlay2d/korma-geom';
import { ColorFilter, partOf } from './color-filter';

type Row = readonly [red: number, green: number, blue: number];

/** What each channel adds to the brightness. `grayscale` has these weights to four places, and the others to three. */
const LUMA: Row = [0.213, 0.715, 0.072];
const PRECISE_LUMA: Row = [0.2126, 0.7152, 0.0722];

/** A matrix that leaves alpha alone. */
function mixing(red: Row, green: Row, blue: Row, added = 0): number[] {
  return [...red, 0, added, ...green, 0, added, ...blue, 0, added, 0, 0, 0, 1, 0];
}

function scaling(factor: number, added = 0): number[] {
  return mixing([factor, 0, 0], [0, factor, 0], [0, 0, factor], added);
}

function upToWhole(matrix: readonly number[], amount: number): ColorFilter {
  return new ColorFilter((share) => partOf(matrix, Math.min(share, 1)), amount);
}

/** CSS's `grayscale()`: 0 changes nothing, and 1, the default, or more leaves no colour. */
export function grayscale(amount = 1): ColorFilter {
  return upToWhole(mixing(PRECISE_LUMA, PRECISE_LUMA, PRECISE_LUMA), amount);
}

/** CSS's `sepia()`: 0 changes nothing, and 1, the default, or more is all brown. */
export function sepia(amount = 1): ColorFilter {
  return upToWhole(mixing([0.393, 0.769, 0.189], [0.349, 0.686, 0.168], [0.272, 0.534, 0.131]), amount);
}

/** CSS's `invert()`: 0 changes nothing, and 1, the default, or more gives the negative. */
export function invert(amount = 1): ColorFilter {
  return upToWhole(scaling(-1, 1), amount);
}

/** CSS's `saturate()`: 0 is grey, 1, the default, changes nothing, and more is more vivid. */
export function saturate(amount = 1): ColorFilter {
  return new ColorFilter((share) => partOf(mixing(LUMA, LUMA, LUMA), 1 - share), amount);
}

/** CSS's `brightness()`, which multiplies each channel: 0 is black, and 1, the default, changes nothing. */
export function brightness(amount = 1): ColorFilter {
  return new ColorFilter((factor) => scaling(factor), amount);
}

/** CSS's `contrast()`: 0 is mid-grey, 1, the default, changes nothing, and more is harder. */
export function contrast(amount = 1): ColorFilter {
  return new ColorFilter((factor) => scaling(factor, (1 - factor) / 2), amount);
}

/** CSS's `opacity()`: 0 is clear, and 1, the default, or more changes nothing. Unlike `alpha`, it can come before a filter. */
export function opacity(amount = 1): ColorFilter {
  return new ColorFilter((factor) => [...scaling(1).slice(0, 15), 0, 0, 0, Math.min(factor, 1), 0], amount);
}

/** CSS's `hue-rotate()`, by an angle or a number of degrees. Default 0. The filter's `amount` is in degrees. */
export function hueRotate(angle: Angle | number = 0): ColorFilter {
  const degrees = typeof angle === 'number' ? angle : angle?.degrees;
  return new ColorFilter(hueMatrix, checkFinite('angle', degrees ?? (angle as number)), checkFinite);
}

function hueMatrix(degrees: number): number[] {
  const radians = (degrees * Math.PI) / 180;
  const quarterTurn = mixing([-0.213, -0.715, 0.928], [0.143, 0.14, -0.283], [-0.787, 0.715, 0.072]);
  const level = partOf(mixing(LUMA, LUMA, LUMA), 1 - Math.cos(radians));
  // The last row, which is alpha's, does not turn.
  return level.map((value, i) => (i < 15 ? value + quarterTurn[i] * Math.sin(radians) : value));
}
