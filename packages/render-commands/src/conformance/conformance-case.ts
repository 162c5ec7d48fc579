import type { CanvasFactory } from '@inlay2d/bitmap';
import type { RenderBackend } from '../backend/render-backend';

/** The backend under test, and the Canvas 2D that it is held against. */
export interface ConformanceTarget {
  /**
   * Makes a backend that clears and draws a picture of this many pixels, at most 512 by 512, with an alpha
   * channel. A case makes one at a time and destroys it, so the same canvas can serve again and again.
   */
  createBackend(width: number, height: number): RenderBackend;
  /** Makes the canvases for reference pictures. Some are also given to the backend, as a bitmap's image. */
  readonly createCanvas: CanvasFactory;
  /** The `Path2D` class that goes with those canvases. */
  readonly Path2D: new (svgPath: string) => object;
}

/** One test of a backend. */
export interface ConformanceCase {
  /** States the behaviour, and is unique among the built-in cases. */
  readonly name: string;
  /**
   * Returns if the backend passes. Throws a {@link ConformanceError} for a wrong picture, and another error
   * for any other broken promise, or if the backend itself throws.
   */
  run(target: ConformanceTarget): void;
}
