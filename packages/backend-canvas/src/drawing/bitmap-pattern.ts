import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import { type BitmapPaint, quadStyle } from '@inlay2d/render-commands';
import type { CanvasCache } from '../cache/canvas-cache';
import type { Tint } from '../pixels/tint';
import { placeInCopy } from '../shrinking/plan-boxes';
import type { Context } from './canvas-state';

const smearsByCache = /* @__PURE__ */ new WeakMap<CanvasCache, boolean>();

/**
 * A bitmap paint as a fill or stroke style. One that does not repeat is clear beyond the bitmap. `toPixels` leads from
 * the path's coordinates to device pixels.
 */
export function bitmapPattern(
  context: Context,
  cache: CanvasCache,
  paint: BitmapPaint,
  tint: Tint,
  toPixels: MatrixLike,
): CanvasPattern {
  const { bitmap, matrix, repeat } = paint.smoothing ? shrunk(cache, paint, toPixels) : paint;
  const { width: right, height: bottom } = bitmap;
  const margin = !repeat && smearsEdges(cache) ? 'clear' : 'none';
  const { image, pad } = cache.cutout(bitmap, {
    left: 0,
    top: 0,
    right,
    bottom,
    style: quadStyle(),
    tint,
    zoom: 1,
    margin,
  });
  const pattern = context.createPattern(image!, repeat ? 'repeat' : 'no-repeat')!;
  const { a, b, c, d, tx, ty } = matrix;
  pattern.setTransform({ a, b, c, d, e: tx - (a + c) * pad, f: ty - (b + d) * pad });
  return pattern;
}

/**
 * Whether a path is filled with the edge pixels of a pattern that does not repeat, as in Firefox. The cure, a clear
 * margin, costs a copy of the bitmap, which other browsers are spared.
 */
function smearsEdges(cache: CanvasCache): boolean {
  if (!smearsByCache.has(cache)) {
    const dot = cache.scratch(0, 1, 1);
    dot.fillRect(0, 0, 1, 1);
    const row = cache.scratch(0, 4, 1);
    row.clearRect(0, 0, 4, 1);
    row.fillStyle = row.createPattern(dot.canvas, 'no-repeat')!;
    row.ellipse(2, 0, 9, 9, 0, 0, 2 * Math.PI);
    row.fill();
    smearsByCache.set(cache, row.getImageData(3, 0, 1, 1).data[3] > 0);
  }
  return smearsByCache.get(cache)!;
}

/** The paint itself, or if it is drawn small, one that shows a filtered copy in the same place. */
function shrunk(cache: CanvasCache, paint: BitmapPaint, toPixels: MatrixLike): BitmapPaint {
  const { bitmap, repeat } = paint;
  const { a, b, c, d, determinant } = Matrix.from(toPixels).times(paint.matrix);
  const copy = cache.shrunkFrames.find(bitmap, {
    left: 0,
    top: 0,
    right: bitmap.width,
    bottom: bitmap.height,
    footprintX: Math.hypot(c, d) / Math.abs(determinant),
    footprintY: Math.hypot(a, b) / Math.abs(determinant),
    edges: repeat ? 'repeat' : 'clear',
    raw: false,
  });
  if (!copy) return paint;
  const matrix = Matrix.from(paint.matrix)
    .prescaled(copy.across.step, copy.down.step)
    .pretranslated(-placeInCopy(0, copy.across), -placeInCopy(0, copy.down));
  return { ...paint, bitmap: copy.bitmap, matrix };
}
