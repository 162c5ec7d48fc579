import type { Bitmap } from '@inlay2d/bitmap';
import { UNSHRUNK } from '@inlay2d/internal';
import { Channel } from '../device/draw-call';
import { Feature, type Variant } from '../device/variant';
import type { DrawEncoder } from './draw-encoder';

/**
 * For a mesh or a pattern, once the `frame` and the footprints of the draw's one input are set. If those call for it,
 * has the bitmap averaged and returns `SHRINK`. Otherwise it changes nothing and returns 0.
 */
export function shrinkInput({ call, textures, reductions }: DrawEncoder, bitmap: Bitmap): Variant {
  const input = call.inputs[0];
  const { footprintX, footprintY, frame } = input;
  if (!(Math.max(footprintX, footprintY) > UNSHRUNK && footprintX + footprintY < Infinity)) return 0;
  input.texture = textures.get(bitmap, true);
  input.width = bitmap.width;
  input.height = bitmap.height;
  input.channel = Channel.COLOR;
  input.reductionX = 1;
  input.reductionY = 1;
  const footprintInFrameX = Math.min(footprintX, frame.right - frame.left);
  reductions.reduce(input, bitmap, false, footprintInFrameX, Math.min(footprintY, frame.bottom - frame.top));
  return Feature.SHRINK;
}
