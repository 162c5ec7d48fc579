import type { CanvasCache } from '../cache/canvas-cache';

const answers = /* @__PURE__ */ new WeakMap<CanvasCache, boolean>();

/** Whether `drawImage` smooths what it shrinks even with smoothing off, as in Firefox. A pattern does not. */
export function smoothsWhenShrinking(cache: CanvasCache): boolean {
  if (!answers.has(cache)) {
    const pair = cache.scratch(0, 2, 2);
    pair.clearRect(0, 0, 2, 2);
    pair.fillRect(0, 0, 1, 2);
    const dot = cache.scratch(0, 1, 1);
    dot.clearRect(0, 0, 1, 1);
    dot.imageSmoothingEnabled = false;
    dot.drawImage(pair.canvas, 0, 0, 1, 1);
    const alpha = dot.getImageData(0, 0, 1, 1).data[3];
    answers.set(cache, alpha > 0 && alpha < 255);
  }
  return answers.get(cache)!;
}
