import { refuseType } from '@inlay2d/internal';
import { parseCssColor } from './parse-css-color';
import { type Color, RGBA } from './rgba';

const CACHE_LIMIT = 1024;
const cache = /* @__PURE__ */ new Map<Color, RGBA>();

/**
 * Reads a colour. An {@link RGBA} is returned as it is, and a string read recently costs one look-up and no allocation.
 *
 * Strings are CSS in any letter case: `#rgb`, `#rgba`, `#rrggbb`, `#rrggbbaa`, the colour names, `transparent`, and
 * `rgb()`, `rgba()`, `hsl()`, `hsla()`, `hwb()`, `lab()`, `lch()`, `oklab()` and `oklch()` with commas or spaces. As in
 * a browser, `none` is 0, and values out of range or outside sRGB are clamped.
 *
 * @throws TypeError for anything else. That includes numbers: `0xff0000` does not say whether it holds an alpha.
 */
export function toRGBA(color: Color): RGBA {
  if (color instanceof RGBA) return color;
  let result = cache.get(color);
  if (!result) {
    result =
      (typeof color === 'string' && parseCssColor(color.trim().toLowerCase())) ||
      refuseType('color', "an RGBA or a CSS colour such as '#f80'", color);
    if (cache.size >= CACHE_LIMIT) cache.clear();
    cache.set(color, result);
  }
  return result;
}
