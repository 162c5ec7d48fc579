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

/** A context and what was last set on it, because setting a property costs far more than comparing it. */
export class CanvasState {
  // Each is undefined while it is not known.
  private _alpha: number | undefined = undefined;
  private _blend: BlendMode | undefined = undefined;
  private _smoothing: boolean | undefined = undefined;
  private _untransformed: boolean | undefined = undefined;

  constructor(readonly context: Context) {}

  /** Sets the opacity, from 0 to 255, the blend mode and the filter. */
  setCompositing(alpha: number, blend: BlendMode, smoothing = true): void {
    const { context } = this;
    if (alpha !== this._alpha) context.globalAlpha = alpha / 255;
    if (blend !== this._blend) context.globalCompositeOperation = OPERATIONS[blend];
    if (smoothing !== this._smoothing) context.imageSmoothingEnabled = smoothing;
    this._alpha = alpha;
    this._blend = blend;
    this._smoothing = smoothing;
  }

  /** Prepares the first of the two passes of the blend mode `'none'`. */
  setErasing(): void {
    this.setCompositing(255, 'erase');
    this.context.fillStyle = '#000';
    this.context.strokeStyle = '#000';
  }

  /** Sets the transform, or without one goes back to device pixels. */
  setTransform(m?: MatrixLike): void {
    if (m) this.context.setTransform(m.a, m.b, m.c, m.d, m.tx, m.ty);
    else if (!this._untransformed) this.context.resetTransform();
    this._untransformed = !m;
  }

  /** Undoes a `context.save()`. */
  restore(): void {
    this.context.restore();
    this._alpha = undefined;
    this._blend = undefined;
    this._smoothing = undefined;
    this._untransformed = undefined;
  }
}
