import type { Bitmap } from '@inlay2d/bitmap';
import type { QuadStyle } from '@inlay2d/render-commands';
import type { Context } from '../drawing/canvas-state';
import type { Bytes } from '../pixels/sampler';
import { shadeFrame } from '../pixels/shade-frame';
import { NO_TINT, type Tint, tintedCss, tintPixels } from '../pixels/tint';

/** A whole image of more pixels than this, perhaps a video, is drawn as it is: a copy would cost too much. */
const MAX_COPIED_PIXELS = 65536;

/** Which frame of a bitmap is wanted, in whole pixels, and how it is to look. */
export interface CutoutKey {
  left: number;
  top: number;
  right: number;
  bottom: number;
  style: QuadStyle;
  tint: Tint;
  /** Pixels of the cutout for each pixel of the bitmap. */
  zoom: number;
  /** What fills the one pixel around the frame: a repeat of its edge, or transparency. */
  margin: 'edge' | 'clear' | 'none';
}

/** A frame of a bitmap, ready for `drawImage`. Browsers filter across a source rectangle's edge, hence the copy. */
export interface Cutout {
  readonly key: CutoutKey;
  /** The version of the bitmap that it shows. */
  version: number;
  image: CanvasImageSource | null;
  /** The width of the margin that `image` has: 0 or 1. */
  pad: number;
  /** The CSS colour of a quad's frame of one pixel, which needs no image. */
  fill: string | null;
}

/** What painting a cutout may ask for. Both are costly, so neither is made before it is needed. */
export interface CutoutSupplies {
  pixels(): Bytes;
  context(width: number, height: number): Context;
}

/** A number that equal keys share. It has 30 bits, which engines store without allocating. */
export function hashOf({ left, top, right, bottom, tint, zoom }: CutoutKey): number {
  return mix(mix(mix(mix(mix(mix(0, left), top), right), bottom), tint), zoom * 64) >> 2;
}

/** Fibonacci hashing: the factor is 2³² over the golden ratio. */
function mix(hash: number, value: number): number {
  return Math.imul(hash ^ value, 0x9e3779b1);
}

/** Whether one cutout serves both keys. */
export function isSameKey(a: CutoutKey, b: CutoutKey): boolean {
  const isSameFrame = a.left === b.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom;
  return (
    isSameFrame && a.style === b.style && a.tint === b.tint && a.zoom === b.zoom && a.margin === b.margin
  );
}

/** Throws for the one thing in a command list that Canvas 2D cannot draw. */
export function checkStyle(style: QuadStyle): void {
  if (style.program)
    throw new Error('The canvas backend cannot run a shader program: check capabilities.shaders');
}

/** Brings a cutout up to date with its bitmap, in the cheapest way that gives the right picture. */
export function paintCutout(cutout: Cutout, bitmap: Bitmap, supplies: CutoutSupplies): void {
  const { left, top, right, bottom, style, tint, zoom, margin } = cutout.key;
  checkStyle(style);
  const area = (right - left) * (bottom - top);
  const isColor = style.sampling === 'color';
  const plainImage = isColor && tint === NO_TINT ? (bitmap.image as CanvasImageSource | null) : null;
  const isWhole = area === bitmap.width * bitmap.height;

  if (isColor && area === 1 && margin === 'edge') {
    const [r, g, b, a] = supplies.pixels().subarray((top * bitmap.width + left) * 4);
    cutout.fill = tintedCss({ r, g, b, a: a / 255 }, tint);
  } else if (plainImage && isWhole && area > MAX_COPIED_PIXELS && margin !== 'clear') {
    cutout.image = plainImage;
  } else {
    const pad = margin === 'none' ? 0 : 1;
    const width = Math.ceil((right - left) * zoom) + pad * 2;
    const height = Math.ceil((bottom - top) * zoom) + pad * 2;
    const context = supplies.context(width, height);
    if (plainImage) {
      context.clearRect(0, 0, width, height);
      copyFrame(context, plainImage, cutout.key, pad);
    } else {
      const data = context.createImageData(width, height);
      const pixels = supplies.pixels();
      if (isColor && isWhole && !pad) data.data.set(pixels);
      else shadeFrame(data, pixels, bitmap.width, [left, top, right, bottom], style, zoom, pad);
      tintPixels(data.data, tint);
      context.putImageData(data, 0, 0);
    }
    if (margin === 'clear') {
      for (const x of [0, width - 1]) context.clearRect(x, 0, 1, height);
      for (const y of [0, height - 1]) context.clearRect(0, y, width, 1);
    }
    cutout.image = context.canvas;
    cutout.pad = pad;
  }
  cutout.version = bitmap.version;
}

/** Copies a frame in nine parts: the middle, and around it the outermost pixels once more. */
function copyFrame(context: Context, image: CanvasImageSource, key: CutoutKey, pad: number): void {
  const bands = (start: number, end: number) => [
    { from: start, length: pad, to: 0 },
    { from: start, length: end - start, to: pad },
    { from: end - 1, length: pad, to: end - start + pad },
  ];
  for (const x of bands(key.left, key.right)) {
    for (const y of bands(key.top, key.bottom)) {
      if (x.length && y.length)
        context.drawImage(image, x.from, y.from, x.length, y.length, x.to, y.to, x.length, y.length);
    }
  }
}
