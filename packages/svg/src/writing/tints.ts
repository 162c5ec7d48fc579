import type { PackedColor } from '@inlay2d/render-commands';
import type { PlainColor } from '../values/colors';
import type { Attributes } from './markup';

/** A packed colour in straight alpha. */
export function unpack(packed: PackedColor): PlainColor {
  const alpha = packed >>> 24;
  const [r, g, b] = [0, 8, 16].map((shift) =>
    Math.min((((packed >>> shift) & 255) * 255) / (alpha || 1), 255),
  );
  return { r, g, b, a: alpha / 255 };
}

export function tinted(color: PlainColor, tint: PlainColor): PlainColor {
  return {
    r: (color.r * tint.r) / 255,
    g: (color.g * tint.g) / 255,
    b: (color.b * tint.b) / 255,
    a: color.a * tint.a,
  };
}

/** Without the alpha. */
export function hexOf({ r, g, b }: PlainColor): string {
  return `#${[r, g, b].map((level) => Math.round(level).toString(16).padStart(2, '0')).join('')}`;
}

/** The value of an opacity attribute, or undefined for opaque. */
export function opacityOf({ a }: Pick<PlainColor, 'a'>): number | undefined {
  return a < 1 ? Math.round(a * 1000) / 1000 : undefined;
}

/** Opacity is an attribute of its own, since editors and printers do not all read it within a colour. */
export function flatInk(property: 'fill' | 'stroke', color: PlainColor): Attributes {
  return { [property]: hexOf(color), [`${property}-opacity`]: opacityOf(color) };
}
