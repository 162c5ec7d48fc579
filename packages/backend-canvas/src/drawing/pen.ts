import type { MatrixLike } from '@inlay2d/korma-geom';
import type { BlendMode } from '@inlay2d/render-commands';

export type Context = CanvasRenderingContext2D;

/**
 * Canvas 2D's `'copy'` clears everything outside the shape as well, so `'none'` takes two passes:
 * erase the covered pixels, then add the colour.
 */
const OPERATIONS: Record<BlendMode, GlobalCompositeOperation> = {
  normal: 'source-over',
  none: 'lighter',
  add: 'lighter',
  multiply: 'multiply',
  screen: 'screen',
  erase: 'destination-out',
  below: 'destination-over',
};

/** A context that remembers its state, because setting a property costs far more than comparing it. */
export interface Pen {
  readonly context: Context;
  /** Sets the opacity, from 0 to 255, the blend mode and the filter. */
  mix(alpha: number, blend: BlendMode, smoothing?: boolean): void;
  /** Prepares the first of the two passes of the blend mode `'none'`. */
  erase(): void;
  /** Sets the transform, or without one goes back to device pixels. */
  place(matrix?: MatrixLike): void;
  /** Undoes a `context.save()`. */
  restore(): void;
}

/** Assumes nothing about the context's present state. */
export function createPen(context: Context): Pen {
  let lastAlpha: number | undefined;
  let lastBlend: BlendMode | undefined;
  let lastSmoothing: boolean | undefined;
  let untransformed: boolean | undefined;
  const mix = (alpha: number, blend: BlendMode, smoothing = true): void => {
    if (alpha !== lastAlpha) context.globalAlpha = (lastAlpha = alpha) / 255;
    if (blend !== lastBlend) context.globalCompositeOperation = OPERATIONS[(lastBlend = blend)];
    if (smoothing !== lastSmoothing) context.imageSmoothingEnabled = lastSmoothing = smoothing;
  };
  return {
    context,
    mix,
    erase() {
      mix(255, 'erase');
      context.fillStyle = context.strokeStyle = '#000';
    },
    place(m) {
      if (m) context.setTransform(m.a, m.b, m.c, m.d, m.tx, m.ty);
      else if (!untransformed) context.resetTransform();
      untransformed = !m;
    },
    restore() {
      context.restore();
      lastAlpha = lastBlend = lastSmoothing = untransformed = undefined;
    },
  };
}
