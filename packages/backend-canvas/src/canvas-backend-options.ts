import type { CanvasFactory } from '@inlay2d/bitmap';

/** A `<canvas>`, an `OffscreenCanvas`, or in Node a `Canvas` of `@napi-rs/canvas`. */
export interface CanvasLike {
  /** In device pixels. The backend never changes it. */
  readonly width: number;
  /** In device pixels. The backend never changes it. */
  readonly height: number;
  /** Must give a 2D context, so the canvas cannot have been used for WebGL. */
  getContext(type: '2d'): unknown;
}

/** Options of {@link createCanvasBackend}. Give exactly one of `canvas` and `context`. */
export interface CanvasBackendOptions {
  /** A canvas for the backend to draw on as its own. */
  readonly canvas?: CanvasLike;
  /**
   * A 2D context to share with other code. Its transform and styles do not affect the picture and are
   * put back after each frame. Its clip does apply, because Canvas 2D cannot lift one.
   */
  readonly context?: { readonly canvas: CanvasLike };
  /**
   * Makes the offscreen canvases for layers, tints and atlas frames. By default they are `OffscreenCanvas`es,
   * `<canvas>` elements in a browser without those, or in Node new instances of the target canvas's class.
   */
  readonly createCanvas?: CanvasFactory;
  /** Whether a frame starts with the list's background and border. Default true with `canvas`, false with `context`. */
  readonly clear?: boolean;
}
