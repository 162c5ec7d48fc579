import { Bitmap, type BitmapSlice, type CanvasFactory } from '@inlay2d/bitmap';
import { createPlatformCanvas } from '@inlay2d/internal';

interface CroppingContext {
  drawImage(image: unknown, x: number, y: number, width: number, height: number): void;
  getImageData(x: number, y: number, width: number, height: number): { data: Uint8ClampedArray };
}

const tiles = /* @__PURE__ */ new WeakMap<BitmapSlice, Bitmap>();

/**
 * A whole, upright bitmap of a slice with its trimmed margins, since that is what every backend can repeat. For a frame
 * of an atlas it is a copy, which is made again after the atlas is invalidated.
 */
export function tileBitmap(slice: BitmapSlice, createCanvas: CanvasFactory = createPlatformCanvas): Bitmap {
  const { bitmap, left, top, right, bottom } = slice;
  const isWhole = right - left === bitmap.width && bottom - top === bitmap.height;
  const isTrimmed = slice.trimWidth !== slice.width || slice.trimHeight !== slice.height;
  if (isWhole && !isTrimmed && !slice.rotated && !slice.upsideDown) return bitmap;
  if (!tiles.has(slice)) tiles.set(slice, copyOf(slice, createCanvas));
  return tiles.get(slice)!;
}

function copyOf(slice: BitmapSlice, createCanvas: CanvasFactory): Bitmap {
  const { bitmap, rotated, upsideDown } = slice;
  const left = Math.round(slice.left);
  const top = Math.round(slice.top);
  const storedWidth = Math.round(slice.right) - left;
  const storedHeight = Math.round(slice.bottom) - top;
  const [columns, rows] = rotated ? [storedHeight, storedWidth] : [storedWidth, storedHeight];
  if (!(columns * rows * slice.trimWidth * slice.trimHeight > 0)) return Bitmap.fromPixels(1, 1);
  const [marginX, width] = withMargins(columns, slice.trimX, slice.trimWidth, slice.width);
  const [marginY, height] = withMargins(rows, slice.trimY, slice.trimHeight, slice.height);
  const tile = Bitmap.fromPixels(width, height);

  const fill = (): void => {
    const [pixels, stride, first] = bitmap.pixels
      ? [bitmap.pixels, bitmap.width, top * bitmap.width + left]
      : [crop(bitmap, left, top, createCanvas, storedWidth, storedHeight), storedWidth, 0];
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const x = upsideDown ? columns - 1 - column : column;
        const y = upsideDown ? rows - 1 - row : row;
        const from = (first + (rotated ? x * stride + rows - 1 - y : y * stride + x)) * 4;
        const to = ((marginY + row) * width + marginX + column) * 4;
        for (let channel = 0; channel < 4; channel++) tile.pixels![to + channel] = pixels[from + channel];
      }
    }
  };
  fill();
  let { version } = bitmap;
  // A backend asks for the version before it reads the pixels, and again to learn whether an idle stage needs a frame.
  return Object.defineProperty(tile, 'version', {
    get() {
      const isOutdated = version !== bitmap.version;
      version = bitmap.version;
      if (isOutdated) fill();
      return version;
    },
  });
}

/** Along one axis, in pixels: the margin before the stored ones, and the length with both margins. */
function withMargins(
  stored: number,
  trimStart: number,
  trimLength: number,
  length: number,
): [number, number] {
  const toPixels = (units: number): number => Math.round((units * stored) / trimLength);
  return [toPixels(trimStart), Math.max(toPixels(length), toPixels(trimStart) + stored)];
}

function crop(
  { image, width, height }: Bitmap,
  left: number,
  top: number,
  createCanvas: CanvasFactory,
  ...size: [width: number, height: number]
): Uint8ClampedArray {
  const context = createCanvas(...size).getContext('2d') as CroppingContext;
  context.drawImage(image, -left, -top, width, height);
  return context.getImageData(0, 0, ...size).data;
}
