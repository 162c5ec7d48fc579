import type { Stage } from '@inlay2d/view-tree';
import { contentBox } from './content-box';
import { coveredPixels, type CoveredPixels } from './covered-pixels';

/**
 * Watches the canvas's CSS size, calling `resized` in time to draw before the page is painted.
 * Returns a function that brings the stage and the backing store up to date, cheap enough for every frame.
 */
export function followCanvas(
  stage: Stage,
  canvas: HTMLCanvasElement,
  maxPixelRatio: number,
  signal: AbortSignal,
  resized: () => void,
): () => void {
  const { width, height, style } = canvas;
  const { contain, containIntrinsicSize, aspectRatio } = style;
  // A canvas's backing store is also its natural size, so enlarging it for a dense screen would enlarge an
  // unsized canvas, for ever. Containment fixes the natural size and still lets any CSS size win.
  if (!/^\d/.test(getComputedStyle(canvas).aspectRatio)) style.aspectRatio = `auto ${width}/${height}`;
  style.contain = 'size';
  style.containIntrinsicSize = `${width}px ${height}px`;

  let size = contentBox(canvas);
  let covered: CoveredPixels | undefined;
  const observer = new ResizeObserver(([entry]) => {
    size = entry.contentRect;
    covered = coveredPixels(entry);
    resized();
  });
  const fit = (): void => {
    if (signal.aborted) return;
    const ratio = Math.min(devicePixelRatio, maxPixelRatio);
    const exact = covered?.ratio === ratio ? covered : undefined;
    stage.resize(
      spanning(size.width, exact?.width, ratio),
      spanning(size.height, exact?.height, ratio),
      ratio,
    );
    const { backingWidth, backingHeight } = stage.viewport;
    if (canvas.width === backingWidth && canvas.height === backingHeight) return;
    canvas.width = backingWidth;
    canvas.height = backingHeight;
    // That cleared the canvas, which the stage cannot know. Any new setting makes it draw again.
    if (!stage.needsRender) stage.setResolution({});
  };
  // A move by part of a pixel can change this box, and no other.
  const seesPixels = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
  observer.observe(canvas, { box: seesPixels ? 'device-pixel-content-box' : 'content-box' });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    Object.assign(canvas, { width, height });
    Object.assign(style, { contain, containIntrinsicSize, aspectRatio });
  });
  fit();
  return fit;
}

/** A CSS length, changed only if it would not round to the device pixels that it covers. */
function spanning(length: number, pixels: number | undefined, ratio: number): number {
  return pixels && pixels !== Math.round(length * ratio) ? pixels / ratio : length;
}
