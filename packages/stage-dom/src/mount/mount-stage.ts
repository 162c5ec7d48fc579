import { refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import type { RenderBackend } from '@inlay2d/render-commands';
import type { Stage } from '@inlay2d/view-tree';
import { followCanvas } from './follow-canvas';
import { forwardKeys } from './forward-keys';
import { forwardPointers } from './forward-pointers';

/** Where and how {@link mountStage} shows a stage. */
export interface MountOptions<Backend extends RenderBackend = RenderBackend> {
  /** Size it with CSS. One with no CSS size keeps the size that its `width` and `height` have now. */
  canvas: HTMLCanvasElement;
  /** A backend that draws to that canvas. */
  backend: Backend;
  /** The most milliseconds that one frame passes to `stage.update`, so that a stall causes no jump. Default 100. */
  maxFrameTime?: number;
  /**
   * The most device pixels that are drawn for each CSS pixel, above 0. A cap of 2 spares a phone whose ratio is 3 over
   * half of its pixels, and the browser stretches the result. Default: no cap.
   */
  maxPixelRatio?: number;
  /**
   * Whether keys also reach the stage while nothing on the page has the focus. By default they do unless the
   * page is long enough to scroll (over 1.1 windows). Keys typed into other elements never reach it.
   */
  globalKeys?: boolean;
}

/** What {@link MountedStage.unmount} spares. */
export interface UnmountOptions {
  /** Leaves the stage undestroyed, to be mounted again. Default false. */
  keepStage?: boolean;
  /** Leaves the backend undestroyed. Default false. */
  keepBackend?: boolean;
}

/** A stage that is running in a page. */
export interface MountedStage<Backend extends RenderBackend = RenderBackend> {
  /** The stage that was mounted. */
  readonly stage: Stage;
  /** The backend that draws it. */
  readonly backend: Backend;
  /** The canvas that shows it. */
  readonly canvas: HTMLCanvasElement;
  /** How many frames have been drawn. It stands still while the stage is idle. */
  readonly framesDrawn: number;
  /** Aborted by `unmount`. Give it to your own listeners and downloads to end them with the rest. */
  readonly signal: AbortSignal;
  /**
   * Stops the loop, removes every listener, restores the canvas's size and style, and destroys the stage and the
   * backend unless told to keep them. Later calls do nothing. Destroying the stage has the same effect a frame later.
   */
  unmount(this: void, options?: UnmountOptions): void;
}

const inUse = /* @__PURE__ */ new WeakSet<object>();

/**
 * Runs a stage in a canvas: updates it every animation frame, draws it when it changed, keeps it at the canvas's
 * CSS size and `devicePixelRatio`, and feeds it pointer and keyboard input. Exceptions go to `stage.onError`
 * and the loop carries on. Throws if the stage or the canvas is mounted already.
 */
export function mountStage<Backend extends RenderBackend>(
  stage: Stage,
  options: MountOptions<Backend>,
): MountedStage<Backend> {
  const { canvas, backend, maxFrameTime = 100, maxPixelRatio = Infinity, globalKeys } = options;
  if (stage?.destroyed !== false || inUse.has(stage)) refuse('stage', 'a live, unmounted Stage', stage);
  if (!canvas?.style || inUse.has(canvas)) refuse('canvas', 'a canvas element with no stage mounted', canvas);
  if (!backend?.render) refuse('backend', 'a RenderBackend', backend);
  if (!(maxFrameTime > 0)) refuse('maxFrameTime', 'above 0', maxFrameTime);
  if (typeof maxPixelRatio !== 'number' || !(maxPixelRatio > 0))
    refuse('maxPixelRatio', 'above 0', maxPixelRatio);
  warnOfUnknownOptions('mountStage', options, [
    'canvas',
    'backend',
    'maxFrameTime',
    'maxPixelRatio',
    'globalKeys',
  ]);
  inUse.add(stage).add(canvas);

  const controller = new AbortController();
  const { signal } = controller;
  const { style } = canvas;
  const ownCursor = style.cursor;
  let cursor = '';
  let lastTime = Infinity;

  const draw = (): void => {
    try {
      fit();
      if (signal.aborted || !canvas.width || !canvas.height || !stage.needsRender) return;
      mounted.framesDrawn++;
      stage.render(backend);
    } catch (error) {
      stage.reportError(error);
    }
  };
  const frame = (time: number): void => {
    if (stage.destroyed) return unmount();
    request = requestAnimationFrame(frame);
    followPointer();
    const elapsed = Math.max(0, Math.min(time - lastTime, maxFrameTime));
    lastTime = time;
    stage.update(elapsed);
    if (cursor !== stage.cursor && !signal.aborted) {
      cursor = stage.cursor;
      style.cursor = cursor || ownCursor;
    }
    draw();
  };
  const unmount = (keep?: UnmountOptions): void => {
    if (signal.aborted) return;
    controller.abort();
    cancelAnimationFrame(request);
    style.cursor = ownCursor;
    inUse.delete(stage);
    inUse.delete(canvas);
    if (!keep?.keepStage) stage.destroy();
    if (!keep?.keepBackend) backend.destroy();
  };

  const mounted = { stage, backend, canvas, signal, unmount, framesDrawn: 0 };
  let request = requestAnimationFrame(frame);
  const fit = followCanvas(stage, canvas, maxPixelRatio, signal, draw);
  const followPointer = forwardPointers(stage, canvas, signal);
  forwardKeys(stage, canvas, signal, globalKeys);
  const skipTimeAway = (): void => {
    lastTime = Infinity;
  };
  canvas.ownerDocument.addEventListener('visibilitychange', skipTimeAway, { signal });
  return mounted;
}
