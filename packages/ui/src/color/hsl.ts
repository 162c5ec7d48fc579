import { toRGBA, type RGBA } from '@inlay2d/bitmap';

/** Hue in degrees, and saturation and lightness in per cent. */
export type Hsl = [hue: number, saturation: number, lightness: number];

export function toHsl({ r, g, b }: RGBA): Hsl {
  const [most, least] = [Math.max(r, g, b), Math.min(r, g, b)];
  const spread = most - least;
  const lightness = (most + least) / 510;
  if (spread === 0) return [0, 0, 100 * lightness];
  const sixths = most === r ? (g - b) / spread : most === g ? 2 + (b - r) / spread : 4 + (r - g) / spread;
  const saturation = spread / 255 / (1 - Math.abs(2 * lightness - 1));
  return [(60 * sixths + 360) % 360, Math.min(100 * saturation, 100), 100 * lightness];
}

export function fromHsl([hue, saturation, lightness]: Hsl): RGBA {
  return toRGBA(`hsl(${hue}, ${saturation}%, ${lightness}%)`);
}

export function toHex({ r, g, b }: RGBA): string {
  return `#${[r, g, b].map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}
