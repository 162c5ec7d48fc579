/** The share of pixels that differ from both the top row and the left column, as a background and its bars do not. */
export function paintedShare({ width, height, data }): number {
  const pixels = new Uint32Array(Uint8Array.from(data).buffer);
  const painted = pixels.filter(
    (pixel, i) => pixel !== pixels[i % width] && pixel !== pixels[i - (i % width)],
  );
  return painted.length / (width * height);
}
