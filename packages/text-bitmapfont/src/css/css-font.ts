import type { CanvasFactory } from '@inlay2d/bitmap';
import type { BitmapFont } from '../font/bitmap-font';
import { shapeText } from '../shaping/shape-text';
import { ShapingFont } from '../shaping/shaping-font';
import { TextCanvas } from './text-canvas';

/** Options of {@link createCssFont}. */
export interface CssFontOptions {
  /**
   * Stores glyphs as a distance field, which stays smooth when magnified and takes outlines and soft shadows, but loses
   * the colours of emoji. Use a size of 48 px or more with it. Default false.
   */
  readonly distanceField?: boolean;
  /** Makes the canvas that glyphs are drawn on. Default: the browser's, so Node needs one. */
  readonly createCanvas?: CanvasFactory;
}

/**
 * Makes a bitmap font from a CSS font such as `'bold 48px Georgia, serif'`. The platform shapes and draws text, in
 * white, when it is first met, so the font shows what `fillText` shows: every script, ligatures, and emoji in colour.
 * Any text that has it as its font or among its fallbacks may also run from right to left.
 *
 * Glyphs are made at the size given, which must be in `px`, from 1 to 512: choose the largest that will reach the
 * screen. Wait for a web font first (`await document.fonts.load(css)`), or its fallback is drawn and kept.
 */
export function createCssFont(css: string, options: CssFontOptions = {}): BitmapFont {
  const font = new ShapingFont(
    new TextCanvas(css, !!options.distanceField, options.createCanvas ?? undefined),
  );
  font._shape = shapeText;
  return font;
}
