/** The longest side of a canvas. */
export const MAX_SIZE = 16384;

export function checkSize(width: number, height: number): void {
  if (width > MAX_SIZE || height > MAX_SIZE) {
    throw new RangeError(`A bitmap or layer must be at most ${MAX_SIZE}x${MAX_SIZE}, got ${width}x${height}`);
  }
}
