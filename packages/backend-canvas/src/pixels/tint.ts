import type { PackedColor } from '@inlay2d/render-commands';

/** Straight red, green and blue, with red in the lowest byte. Opacity is left to `globalAlpha`. */
export type Tint = number;

export const NO_TINT: Tint = 0xffffff;

/**
 * The hue of a premultiplied colour. Rounding makes it waver as a colour fades, and each hue of a bitmap costs
 * a canvas, so `coarse` rounds a translucent one to steps that change the result by under three levels.
 */
export function tintOf(color: PackedColor, coarse?: boolean): Tint {
  const alpha = color >>> 24;
  if (alpha === 255) return color & NO_TINT;
  const step = !coarse ? 1 : alpha > 80 ? 5 : alpha > 25 ? 17 : 51;
  let tint = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    tint |= Math.min(255, Math.round((((color >> shift) & 255) * 255) / alpha / step) * step) << shift;
  }
  return tint;
}

/** One channel of a tint or packed colour, from 0 to 1. */
export function channelOf(color: number, channel: number): number {
  return ((color >> (channel * 8)) & 255) / 255;
}

/** Multiplies straight RGBA bytes in place. */
export function tintPixels(data: Uint8ClampedArray, tint: Tint): void {
  for (let channel = 0; channel < 3; channel++) {
    const factor = channelOf(tint, channel);
    for (let i = channel; factor < 1 && i < data.length; i += 4) data[i] *= factor;
  }
}

/** The CSS for a straight colour multiplied by a tint. */
export function tintedCss(
  { r, g, b, a }: { r: number; g: number; b: number; a: number },
  tint: Tint,
): string {
  return `rgba(${[r, g, b].map((level, i) => Math.round(level * channelOf(tint, i)))},${a.toFixed(4)})`;
}
