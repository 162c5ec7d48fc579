import { toRGBA } from '@inlay2d/bitmap';

/** Red, green and blue from 0 to 255, and straight alpha from 0 to 1. */
export interface PlainColor {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

export type ColorValue = PlainColor | 'currentColor';

/** What `fill` and `stroke` take. */
export type PaintValue =
  | ColorValue
  | 'none'
  | 'context-fill'
  | 'context-stroke'
  | { readonly url: string; readonly fallback: ColorValue | 'none' };

export const BLACK: PlainColor = { r: 0, g: 0, b: 0, a: 1 };
export const WHITE: PlainColor = { r: 255, g: 255, b: 255, a: 1 };
/** The colour parser is made for short text. */
const LONGEST_COLOR = 200;

export function parseColor(text: string): ColorValue | undefined {
  if (text.toLowerCase() === 'currentcolor') return 'currentColor';
  if (text.length > LONGEST_COLOR) return undefined;
  try {
    // Inkscape follows a colour with its value in a printer's profile.
    const { r, g, b, a } = toRGBA(text.replace(/\sicc-color\(.*/, ''));
    return { r, g, b, a };
  } catch {
    return undefined;
  }
}

/** What stands in a leading `url()`, and the text after it. */
export function parseUrl(text: string): [url: string, rest: string] | undefined {
  const match = /^url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]+))\s*\)/i.exec(text);
  return match ? [match[1] ?? match[2] ?? match[3], text.slice(match[0].length).trim()] : undefined;
}

export function parsePaint(text: string): PaintValue | undefined {
  const keyword = text.toLowerCase();
  if (keyword === 'none' || keyword === 'context-fill' || keyword === 'context-stroke') return keyword;
  const reference = parseUrl(text);
  return reference ? { url: reference[0], fallback: parseColor(reference[1]) ?? 'none' } : parseColor(text);
}

export function faded(color: PlainColor, opacity: number): PlainColor {
  return opacity === 1 ? color : { ...color, a: color.a * opacity };
}

export function clampShare(value: number): number {
  return Math.min(Math.max(value, 0), 1);
}
