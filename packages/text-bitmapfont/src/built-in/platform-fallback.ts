import { TextCanvas } from '../css/text-canvas';
import type { BitmapFont } from '../font/bitmap-font';
import { GrowingFont } from '../font/growing-font';

let outlines: BitmapFont | undefined;
let emoji: BitmapFont | undefined;

/**
 * The browser's own font, for a character that the built-in one lacks, or undefined where there is no browser. It draws
 * one character at a time, so that a page gets the shaping only by calling `createCssFont`.
 */
export function platformFallback(codePoint: number): BitmapFont | undefined {
  if (!('OffscreenCanvas' in globalThis || 'CanvasRenderingContext2D' in globalThis)) return undefined;
  // A distance field is as sharp as the built-in font at any size, but has no colour.
  if (/\p{Emoji_Presentation}/u.test(String.fromCodePoint(codePoint))) {
    emoji ??= new GrowingFont(new TextCanvas('48px sans-serif', false));
    return emoji;
  }
  outlines ??= new GrowingFont(new TextCanvas('48px sans-serif', true));
  return outlines;
}
