import { Bitmap, type BitmapLike, toSlice } from '../bitmap/bitmap';
import { BitmapSlice } from '../bitmap/bitmap-slice';
import { readPixels, type ReadPixelsOptions } from '../bitmap/read-pixels';
import type { StretchRange } from './layout-nine-patch-axis';
import { NinePatchBitmap } from './nine-patch-bitmap';

/**
 * Reads a `.9.png` picture: one with a border, a pixel wide, in which black marks say what stretches (top and left) and
 * where content goes (bottom and right). It may be a frame of an atlas.
 *
 * Faint stray pixels and Android's red layout bounds are not marks. An axis without stretch marks scales as a whole, and
 * one without content marks takes its padding from the stretch marks. The inside is copied to a new bitmap, so no mark
 * can bleed into what is drawn.
 *
 * @throws RangeError if the picture is smaller than 3x3 or has no stretch mark at all.
 */
export function parseNinePatch(bitmap: BitmapLike, options: ReadPixelsOptions = {}): NinePatchBitmap {
  const slice = toSlice(bitmap);
  const storedWidth = slice.rotated ? slice.bottom - slice.top : slice.right - slice.left;
  const density = storedWidth / slice.trimWidth || 1;
  const width = Math.round(slice.width * density) - 2;
  const height = Math.round(slice.height * density) - 2;
  if (width < 1 || height < 1) {
    throw new RangeError(`bitmap must be at least 3x3 to be a nine-patch, got ${width + 2}x${height + 2}`);
  }
  const pixelAt = createPixelReader(slice, density, options);
  const toViewUnits = (ranges: StretchRange[]): StretchRange[] =>
    ranges.map(([a, b]) => [a / density, b / density]);
  const stretchX = toViewUnits(findMarks(width, (x) => pixelAt(x + 1, 0)));
  const stretchY = toViewUnits(findMarks(height, (y) => pixelAt(0, y + 1)));
  const contentX = toViewUnits(findMarks(width, (x) => pixelAt(x + 1, height + 1)));
  const contentY = toViewUnits(findMarks(height, (y) => pixelAt(width + 1, y + 1)));
  if (!stretchX.length && !stretchY.length) {
    throw new RangeError('bitmap must have black stretch marks in its top row or left column, got none');
  }

  const inside = new DataView(new ArrayBuffer(width * height * 4));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) inside.setUint32((y * width + x) * 4, pixelAt(x + 1, y + 1));
  }
  const picture = new BitmapSlice(Bitmap.fromPixels(width, height, new Uint8Array(inside.buffer)), {
    trimWidth: width / density,
    trimHeight: height / density,
    anchorX: slice.anchorX,
    anchorY: slice.anchorY,
    name: slice.name,
  });
  const [left, right] = marginsAround(contentX, picture.width);
  const [top, bottom] = marginsAround(contentY, picture.height);
  return new NinePatchBitmap(picture, { stretchX, stretchY, padding: { left, top, right, bottom } });
}

/** Returns a function that gives a pixel of the upright, untrimmed picture as 0xRRGGBBAA. */
function createPixelReader(
  slice: BitmapSlice,
  density: number,
  options: ReadPixelsOptions,
): (x: number, y: number) => number {
  const { buffer, byteOffset, length } = readPixels(slice.bitmap, options);
  const pixels = new DataView(buffer, byteOffset, length);
  const [left, top, right, bottom] = [slice.left, slice.top, slice.right, slice.bottom].map(Math.round);
  const trimX = Math.round(slice.trimX * density);
  const trimY = Math.round(slice.trimY * density);
  return (x, y) => {
    const column = slice.rotated ? right - 1 - (y - trimY) : left + x - trimX;
    const row = top + (slice.rotated ? x - trimX : y - trimY);
    const isStored = column >= left && column < right && row >= top && row < bottom;
    if (!isStored) return 0;
    const [storedX, storedY] = slice.upsideDown
      ? [left + right - 1 - column, top + bottom - 1 - row]
      : [column, row];
    return pixels.getUint32((storedY * slice.bitmap.width + storedX) * 4);
  };
}

function findMarks(length: number, pixelAt: (position: number) => number): StretchRange[] {
  const ranges: [number, number][] = [];
  for (let position = 0; position < length; position++) {
    // Each colour under 32 and alpha of 128 or more: palette reduction and colour profiles leave black inexact.
    if ((pixelAt(position) & 0xe0e0e080) !== 0x80) continue;
    const last = ranges.at(-1);
    if (last?.[1] === position) last[1]++;
    else ranges.push([position, position + 1]);
  }
  return ranges;
}

function marginsAround(ranges: readonly StretchRange[], length: number): (number | undefined)[] {
  return ranges.length ? [ranges[0][0], length - ranges[ranges.length - 1][1]] : [];
}
