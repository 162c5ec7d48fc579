import type { MatrixLike } from '@inlay2d/korma-geom';
import type { Paint, PathCommand } from '@inlay2d/render-commands';
import type { CanvasCache } from '../cache/canvas-cache';
import { tintedCss, tintOf, type Tint } from '../pixels/tint';
import { bitmapPattern } from './bitmap-pattern';
import type { Context, CanvasState } from './canvas-state';
import { usePath } from './use-path';

type Ink = string | CanvasGradient | CanvasPattern;

/** Each colour and gradient as last tinted. They hold no pixels, and any context accepts them. */
const inks = /* @__PURE__ */ new WeakMap<Paint, [Tint, Ink]>();

function inkOf(context: Context, cache: CanvasCache, paint: Paint, tint: Tint, toPixels: MatrixLike): Ink {
  if (paint.kind === 'bitmap') return bitmapPattern(context, cache, paint, tint, toPixels);
  const known = inks.get(paint);
  if (known?.[0] === tint) return known[1];
  let ink;
  if (paint.kind === 'color') {
    ink = tintedCss(paint.color, tint);
  } else {
    const { x0, y0, r0, x1, y1, r1 } = paint;
    ink =
      paint.kind === 'linear'
        ? context.createLinearGradient(x0, y0, x1, y1)
        : context.createRadialGradient(x0, y0, r0, x1, y1, r1);
    for (const { offset, color } of paint.stops) ink.addColorStop(offset, tintedCss(color, tint));
  }
  inks.set(paint, [tint, ink]);
  return ink;
}

/** `matrix` leads from the path's coordinates to device pixels. */
export function drawPath(
  state: CanvasState,
  cache: CanvasCache,
  { shape, color, blend }: PathCommand,
  matrix: MatrixLike,
): void {
  const { context } = state;
  const { path, rule, stroke, paint } = shape;
  const ink = inkOf(context, cache, paint, tintOf(color), matrix);
  state.setTransform(matrix);
  if (stroke) {
    context.lineWidth = stroke.thickness;
    context.lineCap = stroke.cap;
    context.lineJoin = stroke.join;
    context.miterLimit = stroke.miterLimit;
    context.lineDashOffset = stroke.dashOffset;
    context.setLineDash(stroke.dash as number[]);
  }
  const verb = stroke ? 'stroke' : 'fill';
  if (blend === 'none') {
    state.setErasing();
    usePath(context, verb, path, rule);
  }
  state.setCompositing(color >>> 24, blend, paint.kind !== 'bitmap' || paint.smoothing);
  context[stroke ? 'strokeStyle' : 'fillStyle'] = ink;
  usePath(context, verb, path, rule);
}
