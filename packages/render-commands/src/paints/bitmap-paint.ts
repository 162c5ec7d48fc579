import { toSlice, type BitmapLike } from '@inlay2d/bitmap';
import { refuse } from '@inlay2d/internal';
import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import type { BitmapPaint } from '../commands/shape';

/** How {@link bitmapPaint} lays its bitmap down. */
export interface BitmapPaintOptions {
  /** From the picture's coordinates to the path's; it must have an inverse. Default: none, so it starts at the origin. */
  matrix?: MatrixLike;
  /** Whether the bitmap tiles the plane. Default true; when false, everything beyond it is transparent. */
  repeat?: boolean;
  /** Linear filtering (the default), or nearest neighbour when false. */
  smoothing?: boolean;
}

/**
 * A paint that shows a bitmap. A slice must cover the whole of its bitmap, unturned: part of an atlas cannot be
 * tiled, and throws a RangeError.
 */
export function bitmapPaint(bitmap: BitmapLike, options: BitmapPaintOptions = {}): BitmapPaint {
  const slice = toSlice(bitmap);
  const { width, height } = slice.bitmap;
  const { left, top, right, bottom, rotated, trimX, trimY, trimWidth, trimHeight } = slice;
  const turned = rotated || slice.upsideDown;
  if (turned || right - left < width || bottom - top < height) {
    const part = `${right - left}x${bottom - top}${turned ? ' turned' : ''}`;
    throw new RangeError(
      `bitmap must be a whole bitmap, got a ${part} slice of one that is ${width}x${height}`,
    );
  }
  const { repeat = true, smoothing = true } = options;
  const matrix = Matrix.from(options.matrix ?? new Matrix())
    .pretranslated(trimX, trimY)
    .prescaled(trimWidth / width, trimHeight / height);
  if (!Number.isFinite(1 / matrix.determinant + matrix.determinant + matrix.tx + matrix.ty))
    refuse('matrix', 'finite and invertible', options.matrix);
  return Object.freeze({
    kind: 'bitmap',
    bitmap: slice.bitmap,
    matrix: Object.freeze(matrix),
    repeat,
    smoothing,
  });
}
