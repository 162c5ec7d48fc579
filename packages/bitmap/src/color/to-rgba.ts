import { refuseType } from '@inlay2d/internal';
import { hexOfColorName } from './color-names';
import { type Color, RGBA } from './rgba';

const CACHE_LIMIT = 1024;
const cache = /* @__PURE__ */ new Map<Color, RGBA>();

/**
 * Reads a colour. An {@link RGBA} is returned as it is, and a string read recently costs one look-up and no allocation.
 *
 * Strings are CSS in any letter case: `#rgb`, `#rgba`, `#rrggbb`, `#rrggbbaa`, `rgb()`, `rgba()`, `hsl()` and `hsla()`
 * with commas or spaces, the colour names and `transparent`. As in CSS, values out of range are clamped.
 *
 * @throws TypeError for anything else. That includes numbers: `0xff0000` does not say whether it holds an alpha.
 */
export function toRGBA(color: Color): RGBA {
  if (color instanceof RGBA) return color;
  let result = cache.get(color);
  if (!result) {
    result =
      (typeof color === 'string' && parseCss(color.trim().toLowerCase())) ||
      refuseType('color', "an RGBA or a CSS colour such as '#f80'", color);
    if (cache.size >= CACHE_LIMIT) cache.clear();
    cache.set(color, result);
  }
  return result;
}

function parseCss(css: string): RGBA | undefined {
  const hex = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(css)?.[1] ?? hexOfColorName(css);
  if (!hex) return parseFunction(css);
  const pairs = (hex.length < 6 ? hex.replace(/./g, '$&$&') : hex).match(/../g)!;
  const [r, g, b, a = 255] = pairs.map((pair) => parseInt(pair, 16));
  return new RGBA(r, g, b, a / 255);
}

function parseFunction(css: string): RGBA | undefined {
  const [, model, list = ''] = /^(rgb|hsl)a?\((.*)\)$/s.exec(css) ?? [];
  const parts = list.trim().split(/\s*[,/]\s*|\s+/);
  const isRgb = model === 'rgb';
  const values = parts.map((part, index) => {
    const [, digits, unit] = /^([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)(%|deg|g?rad|turn|)$/.exec(part) ?? [];
    if (!isRgb && !index) return +digits / { '': 360, deg: 360, grad: 400, rad: 2 * Math.PI, turn: 1 }[unit]!;
    const full = unit ? (unit === '%' ? 100 : NaN) : index > 2 ? 1 : isRgb ? 255 : 100;
    return clamp(+digits / full, 0);
  });
  // The hue is in turns and every other value runs from 0 to 1.
  const [hue, saturation, lightness, alpha] = values;
  if (values.length < 3 || values.length > 4 || !values.every(isFinite)) return undefined;
  const [r, g, b] = [0, 8, 4].map((phase, index) => {
    const position = (phase + ((hue % 1) + 1) * 12) % 12;
    const swing =
      saturation * Math.min(lightness, 1 - lightness) * clamp(Math.min(position - 3, 9 - position), -1);
    return 255 * (isRgb ? values[index] : lightness - swing);
  });
  return new RGBA(r, g, b, alpha);
}

function clamp(value: number, min: number): number {
  return Math.max(min, Math.min(value, 1));
}
