import type { BlendMode } from '@inlay2d/render-commands';
import type { PixelBox, StencilMode } from '../../device/draw-call';
import type { Pass } from '../../device/gpu-device';

/** The name of a WebGL constant. */
export type BlendFactor =
  'ZERO' | 'ONE' | 'DST_COLOR' | `ONE_MINUS_${'SRC_ALPHA' | 'SRC_COLOR' | 'DST_ALPHA'}`;

/** For each blend mode, what the drawn colour and the colour below are multiplied by before they are added. */
export const BLEND_FACTORS: Readonly<Record<BlendMode, readonly [source: BlendFactor, below: BlendFactor]>> =
  {
    normal: ['ONE', 'ONE_MINUS_SRC_ALPHA'],
    none: ['ONE', 'ZERO'],
    add: ['ONE', 'ONE'],
    multiply: ['DST_COLOR', 'ONE_MINUS_SRC_ALPHA'],
    screen: ['ONE', 'ONE_MINUS_SRC_COLOR'],
    erase: ['ZERO', 'ONE_MINUS_SRC_ALPHA'],
    below: ['ONE_MINUS_DST_ALPHA', 'ONE'],
  };

/** The name of a WebGL constant. */
export type StencilOperation = 'ZERO' | 'INVERT' | 'INCR' | 'INCR_WRAP' | 'DECR_WRAP';

/**
 * For each use of the stencil buffer, what a triangle does to it by the way that it faces. `'cover'` passes only
 * where the buffer is not 0, and alone draws colour. It wipes the marks, so the buffer is clear for the next path.
 */
export const STENCIL_OPERATIONS: Readonly<
  Record<Exclude<StencilMode, 'off'>, readonly [front: StencilOperation, back: StencilOperation]>
> = {
  nonzero: ['INCR_WRAP', 'DECR_WRAP'],
  evenodd: ['INVERT', 'INVERT'],
  union: ['INCR', 'INCR'],
  cover: ['ZERO', 'ZERO'],
};

/** A box as WebGL counts it: in pixels from the bottom left of the framebuffer. */
export class ScissorBox {
  /** The first column. */
  x = 0;
  /** The lowest row. */
  y = 0;
  /** In pixels. */
  width = 0;
  /** In pixels. */
  height = 0;

  /** Takes on a box of pixel space within a pass. Returns whether that changed it. */
  set({ left, top, right, bottom }: PixelBox, pass: Pass): boolean {
    const x = left - pass.left;
    const y = pass.top + pass.height - bottom;
    const changed =
      x !== this.x || y !== this.y || right - left !== this.width || bottom - top !== this.height;
    this.x = x;
    this.y = y;
    this.width = right - left;
    this.height = bottom - top;
    return changed;
  }
}
