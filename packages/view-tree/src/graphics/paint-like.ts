import { RGBA, rgba, toRGBA, type Color } from '@inlay2d/bitmap';
import { refuse } from '@inlay2d/internal';
import type { Paint } from '@inlay2d/render-commands';

/** A colour, or a paint from `linearGradient`, `radialGradient` or `bitmapPaint` of `@inlay2d/render-commands`. */
export type PaintLike = Color | Paint;

const KINDS = ['linear', 'radial', 'bitmap', 'color'];

/** What goes in the shape. A flat colour does not, so that changing it leaves the shape and its triangles alone. */
export function patternOf(paint: PaintLike): Paint | undefined {
  if (typeof paint === 'string' || paint instanceof RGBA) return undefined;
  return KINDS.includes(paint?.kind)
    ? paint
    : refuse('paint', 'a colour, a gradient or a bitmap paint', paint);
}

/** What the shape is tinted with, if anything. */
export function tintOf(paint: PaintLike, alpha = 1): RGBA | undefined {
  const color = patternOf(paint) ? undefined : toRGBA(paint as Color);
  if (alpha === 1) return color;
  if (!(typeof alpha === 'number' && alpha >= 0 && alpha < 1)) refuse('alpha', 'a number from 0 to 1', alpha);
  return color ? color.withAlpha(color.a * alpha) : rgba(255, 255, 255, alpha);
}
