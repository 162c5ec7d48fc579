import { TextCanvas } from '../css/text-canvas';
import { WordFont } from '../css/word-font';

const EMOJI = /\p{Emoji_Presentation}|\ufe0f/u;

let outlines: WordFont | undefined;
let emoji: WordFont | undefined;

/** The browser's own font, for text that the built-in one lacks, or undefined where there is no browser. */
export function platformFontFor(text: string): WordFont | undefined {
  if (!('OffscreenCanvas' in globalThis || 'CanvasRenderingContext2D' in globalThis)) return undefined;
  // A distance field is as sharp as the built-in font at any size, but has no colour.
  if (EMOJI.test(text)) {
    emoji ??= new WordFont(new TextCanvas('48px sans-serif', false));
    return emoji;
  }
  outlines ??= new WordFont(new TextCanvas('48px sans-serif', true));
  return outlines;
}
