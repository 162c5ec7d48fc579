import { type Paint, quadStyle } from '@inlay2d/render-commands';
import type { CanvasCache } from '../cache/canvas-cache';
import type { Tint } from '../pixels/tint';
import type { Context } from './canvas-state';

const smearsByCache = /* @__PURE__ */ new WeakMap<CanvasCache, boolean>();

/** A bitmap paint as a fill or stroke style. One that does not repeat is clear beyond the bitmap. */
export function bitmapPattern(
  context: Context,
  cache: CanvasCache,
  { bitmap, matrix, repeat }: Extract<Paint, { kind: 'bitmap' }>,
  tint: Tint,
): CanvasPattern {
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
