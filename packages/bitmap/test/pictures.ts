import { Bitmap, type BitmapSlice, readPixels } from '@inlay2d/bitmap';

/** A bitmap whose pixels `colorAt` gives as [r, g, b, a]. */
export function paint(width, height, colorAt) {
  const pixels = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) pixels.set(colorAt(x, y), (y * width + x) * 4);
  return Bitmap.fromPixels(width, height, pixels);
}

/** What a renderer would show of a slice, as rows of 'r,g,b,a', with `density` samples to a view unit. */
export function show(slice: BitmapSlice, density = 1, options = {}) {
  const pixels = readPixels(slice.bitmap, options);
  return Array.from({ length: Math.round(slice.height * density) }, (_, y) =>
    Array.from({ length: Math.round(slice.width * density) }, (_, x) => {
      let u = ((x + 0.5) / density - slice.trimX) / slice.trimWidth;
      let v = ((y + 0.5) / density - slice.trimY) / slice.trimHeight;
      if (!(u > 0 && u < 1 && v > 0 && v < 1)) return '0,0,0,0';
      if (slice.upsideDown) [u, v] = [1 - u, 1 - v];
      const column = Math.floor(slice.left + (slice.rotated ? 1 - v : u) * (slice.right - slice.left));
      const row = Math.floor(slice.top + (slice.rotated ? u : v) * (slice.bottom - slice.top));
      const offset = (row * slice.bitmap.width + column) * 4;
      return pixels.subarray(offset, offset + 4).join();
    }),
  );
}
