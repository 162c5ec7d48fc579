import type { SizeLike } from '@inlay2d/korma-geom';

/** A length in pixels, in percent, or in multiples of the font's size. */
export interface Length {
  readonly value: number;
  readonly unit: 'px' | '%' | 'em';
}

/** Which side of the viewport a percentage is of. */
export type Axis = 'x' | 'y' | 'diagonal';

const QUANTITY = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/;
const NUMBERS = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
/** Browsers stop at the range of a 32-bit float too. */
const LARGEST = 3.4e38;

/** Splits text such as `'12.5mm'`. Undefined if it is not one number with an optional unit. */
export function parseQuantity(text: string | undefined): [value: number, unit: string] | undefined {
  const match = text === undefined ? null : QUANTITY.exec(text.trim().toLowerCase());
  return match && Math.abs(Number(match[1])) <= LARGEST ? [Number(match[1]), match[2]] : undefined;
}

export function parseLength(text: string | undefined): Length | undefined {
  const [value, unit] = parseQuantity(text) ?? [0, 'none'];
  if (unit === '%' || unit === 'em') return { value, unit };
  if (unit === 'ex' || unit === 'ch') return { value: value / 2, unit: 'em' };
  const pixels = pixelsPer(unit);
  return pixels ? { value: value * pixels, unit: 'px' } : undefined;
}

/** A plain number, or a percentage as a share of 1. */
export function parseNumber(text: string | undefined): number | undefined {
  const [value, unit] = parseQuantity(text) ?? [0, 'none'];
  if (unit === '%') return value / 100;
  return unit === '' ? value : undefined;
}

/** In radians. A plain number is in degrees. */
export function parseAngle(text: string | undefined): number | undefined {
  const [value, unit] = parseQuantity(text) ?? [0, 'none'];
  if (unit === 'rad') return value;
  if (unit === 'turn') return value * 2 * Math.PI;
  if (unit === 'grad') return (value * Math.PI) / 200;
  return unit === '' || unit === 'deg' ? (value * Math.PI) / 180 : undefined;
}

/** The numbers of a list, whatever separates them. */
export function parseNumbers(text = ''): number[] {
  return (text.match(NUMBERS) ?? []).map(Number).filter((value) => Math.abs(value) <= LARGEST);
}

export function splitList(text = ''): string[] {
  return text.match(/[^\s,]+/g) ?? [];
}

export function toPixels({ value, unit }: Length, axis: Axis, viewport: SizeLike, fontSize: number): number {
  if (unit !== '%') return unit === 'em' ? value * fontSize : value;
  const { width, height } = viewport;
  if (axis === 'diagonal') return ((value / 100) * Math.hypot(width, height)) / Math.SQRT2;
  return (value / 100) * (axis === 'x' ? width : height);
}

function pixelsPer(unit: string): number {
  switch (unit) {
    case '':
    case 'px':
      return 1;
    case 'pt':
      return 96 / 72;
    case 'pc':
    case 'rem':
      return 16;
    case 'in':
      return 96;
    case 'cm':
      return 96 / 2.54;
    case 'mm':
      return 96 / 25.4;
    case 'q':
      return 96 / 101.6;
    default:
      return 0;
  }
}
