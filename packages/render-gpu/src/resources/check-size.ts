/** Throws a RangeError with both sizes if the GPU cannot hold a picture. */
export function checkSize(name: string, width: number, height: number, limit: number): void {
  if (width > limit || height > limit) {
    throw new RangeError(
      `${name} must be at most ${limit}x${limit} pixels on this GPU, got ${width}x${height}`,
    );
  }
}
