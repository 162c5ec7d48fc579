import { readPixels, type Bitmap, type ReadPixelsOptions } from '@inlay2d/bitmap';
import { pngFile } from '@inlay2d/internal';
import type { QuadStyle } from '@inlay2d/render-commands';
import { zlibSync } from 'fflate';
import type { PlainColor } from '../values/colors';
import { tag, type Definitions } from './markup';
import { hexOf } from './tints';
import { traceField, type Field } from './trace-field';

declare const btoa: (binary: string) => string;

/** A rectangle of a bitmap, in its pixels. */
export type Frame = readonly [left: number, top: number, right: number, bottom: number];

/** Samples of a distance field for each of its pixels. A multi-channel one has its corners between pixels. */
const FIELD_DETAIL = 3;
/** The PNG filter that stores each byte less that of the pixel to its left. */
const SUB_FILTER = 1;
/** Of the arguments of one call. */
const CHUNK = 8192;

/** Defines the parts of bitmaps that a picture uses, each once, in the bitmap's pixels from the part's top left. */
export class Pictures {
  private readonly _read = new Map<Bitmap, { pixels: Uint8Array; ids: Map<string, string> }>();

  constructor(
    private readonly _definitions: Definitions,
    private readonly _options: ReadPixelsOptions,
  ) {}

  /** The colour of a frame that lies within one pixel. Null for any other. */
  flatColor(bitmap: Bitmap, [left, top, right, bottom]: Frame): PlainColor | null {
    if (Math.ceil(right) - Math.floor(left) > 1 || Math.ceil(bottom) - Math.floor(top) > 1) return null;
    const at = (Math.floor(top) * bitmap.width + Math.floor(left)) * 4;
    const [r, g, b, a] = this._entry(bitmap).pixels.subarray(at, at + 4);
    return { r, g, b, a: a / 255 };
  }

  /** An `<image>` of a frame. It has the colour of `tint` multiplied in, but not its alpha. */
  image(bitmap: Bitmap, frame: Frame, style: QuadStyle, tint: PlainColor): string {
    const { sampling, channel, smoothing } = style;
    return this._once(bitmap, [...frame, sampling, channel, smoothing, hexOf(tint)], (pixels) => {
      const [left, top, right, bottom] = frame;
      const [x, y] = [Math.floor(left), Math.floor(top)];
      const [columns, rows] = [Math.ceil(right) - x, Math.ceil(bottom) - y];
      const part = new Uint8ClampedArray(columns * rows * 4);
      const factors = [tint.r / 255, tint.g / 255, tint.b / 255, 1];
      for (let i = 0; i < columns * rows; i++) {
        const from = ((y + Math.floor(i / columns)) * bitmap.width + x + (i % columns)) * 4;
        for (let k = 0; k < 4; k++) {
          const coverage = k < 3 ? 255 : pixels[from + channel];
          part[i * 4 + k] = (sampling === 'alpha' ? coverage : pixels[from + k]) * factors[k];
        }
      }
      return tag('image', {
        width: right - left,
        height: bottom - top,
        preserveAspectRatio: 'none',
        style: smoothing ? undefined : 'image-rendering:pixelated',
        href: pngUrl(part, columns, rows),
      });
    });
  }

  /** A `<path>` with no paint, along the edge of a frame of a distance field. So glyphs become vectors. */
  outline(bitmap: Bitmap, frame: Frame, style: QuadStyle): string {
    const { sampling, channel, distanceRange, dilate } = style;
    return this._once(bitmap, [...frame, sampling, channel, distanceRange, dilate], (pixels) => {
      const place = (steps: number): number => Math.round((steps / FIELD_DETAIL + 0.5) * 100) / 100;
      const outlines = traceField(sampleField(pixels, bitmap.width, frame, style));
      return tag('path', { d: outlines.map((points) => `M${points.flat().map(place).join(' ')}Z`).join('') });
    });
  }

  private _once(bitmap: Bitmap, settings: unknown[], write: (pixels: Uint8Array) => string): string {
    const { pixels, ids } = this._entry(bitmap);
    const key = settings.join();
    if (!ids.has(key)) ids.set(key, this._definitions.add(write(pixels)));
    return ids.get(key)!;
  }

  private _entry(bitmap: Bitmap): { pixels: Uint8Array; ids: Map<string, string> } {
    if (!this._read.has(bitmap))
      this._read.set(bitmap, { pixels: readPixels(bitmap, this._options), ids: new Map() });
    return this._read.get(bitmap)!;
  }
}

/** From the centre of the frame's first pixel to that of its last. */
function sampleField(pixels: Uint8Array, stride: number, frame: Frame, style: QuadStyle): Field {
  const [left, top, right, bottom] = frame.map(Math.round);
  const columns = Math.max((right - left - 1) * FIELD_DETAIL + 1, 0);
  const rows = Math.max((bottom - top - 1) * FIELD_DETAIL + 1, 0);
  const values = new Float32Array(columns * rows).map((_, i) => {
    const x = left + (i % columns) / FIELD_DETAIL;
    const y = top + Math.floor(i / columns) / FIELD_DETAIL;
    const level = (channel: number): number => {
      const along = (row: number): number =>
        pixels[(row * stride + Math.floor(x)) * 4 + channel] * (1 - (x % 1)) +
        pixels[(row * stride + Math.ceil(x)) * 4 + channel] * (x % 1);
      return along(Math.floor(y)) * (1 - (y % 1)) + along(Math.ceil(y)) * (y % 1);
    };
    const stored = style.sampling === 'msdf' ? median(level(0), level(1), level(2)) : level(style.channel);
    return (stored / 255 - 0.5) * style.distanceRange + style.dilate;
  });
  return { values, columns, rows };
}

function median(a: number, b: number, c: number): number {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}

/** `encodePng` cannot serve, since the platform compresses only asynchronously. */
function pngUrl(pixels: Uint8ClampedArray, width: number, height: number): string {
  const rows = new Uint8Array(pixels.length + height);
  for (let from = 0, to = 0; from < pixels.length; from++) {
    const inRow = from % (width * 4);
    if (inRow === 0) rows[to++] = SUB_FILTER;
    rows[to++] = pixels[from] - (inRow < 4 ? 0 : pixels[from - 4]);
  }
  const file = pngFile(width, height, zlibSync(rows));
  let binary = '';
  for (let at = 0; at < file.length; at += CHUNK)
    binary += String.fromCharCode(...file.subarray(at, at + CHUNK));
  return `data:image/png;base64,${btoa(binary)}`;
}
