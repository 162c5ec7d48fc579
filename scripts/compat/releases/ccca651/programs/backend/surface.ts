import type { BlendMode, PackedColor } from '@inlay2d/render-commands';

/** Red, green, blue and alpha from 0 to 1. Premultiplied, unless said otherwise. */
export type Channels = number[];

/** Pixels to read or to draw on, four channels each. */
export interface Surface {
  readonly width: number;
  readonly height: number;
  readonly data: Float32Array;
}

/** A surface, and how much of each of its pixels the clips leave open. */
export interface Target extends Surface {
  readonly clip: Float32Array | null;
}

type Formula = (source: number, below: number, sourceAlpha: number, belowAlpha: number) => number;

const FORMULAS: Record<BlendMode, Formula> = {
  normal: (s, d, sa) => s + d * (1 - sa),
  none: (s) => s,
  add: (s, d) => Math.min(1, s + d),
  multiply: (s, d, sa) => s * d + d * (1 - sa),
  screen: (s, d) => s + d * (1 - s),
  erase: (_s, d, sa) => d * (1 - sa),
  below: (s, d, _sa, da) => s * (1 - da) + d,
};

export const createTarget = (width: number, height: number): Target => ({
  width,
  height,
  data: new Float32Array(width * height * 4),
  clip: null,
});

export const unpack = (color: PackedColor): Channels =>
  [0, 8, 16, 24].map((shift) => ((color >>> shift) & 255) / 255);
export const premultiply = ([r, g, b, a]: Channels): Channels => [r * a, g * a, b * a, a];
export const multiply = (a: Channels, b: Channels): Channels => a.map((level, i) => level * b[i]);
export const mix = (a: Channels, b: Channels, t: number): Channels =>
  a.map((level, i) => level + (b[i] - level) * t);
export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

export function pixelAt({ data }: Surface, pixel: number): Channels {
  const at = pixel * 4;
  return [data[at], data[at + 1], data[at + 2], data[at + 3]];
}

export function blendPixel(
  target: Target,
  pixel: number,
  color: Channels,
  blend: BlendMode,
  cover = 1,
): void {
  const share = cover * (target.clip?.[pixel] ?? 1);
  const below = pixelAt(target, pixel);
  below.forEach((level, i) => {
    const blended = FORMULAS[blend](color[i], level, color[3], below[3]);
    target.data[pixel * 4 + i] = level + (blended - level) * share;
  });
}

/** The colour at a point, from a function that gives whole pixels. */
export function sample(
  read: (x: number, y: number) => Channels,
  x: number,
  y: number,
  smooth: boolean,
): Channels {
  if (!smooth) return read(Math.floor(x), Math.floor(y));
  const [left, top] = [Math.floor(x - 0.5), Math.floor(y - 0.5)];
  const row = (at: number): Channels => mix(read(left, at), read(left + 1, at), x - 0.5 - left);
  return mix(row(top), row(top + 1), y - 0.5 - top);
}
