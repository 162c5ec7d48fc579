/**
 * Replaces the coverage in the alpha of RGBA `pixels` with the signed distance to the outline, and the colour with
 * white. Each pixel on the outline gives a point of it, from its coverage and the slope of the coverage around it, and
 * offers that point to the pixels within range.
 */
export function coverageToDistance(
  pixels: Uint8ClampedArray,
  width: number,
  height: number,
  range: number,
): void {
  const coverage = Float32Array.from({ length: width * height }, (_, i) => pixels[i * 4 + 3] / 255);
  const at = (x: number, y: number) =>
    x < 0 || y < 0 || x >= width || y >= height ? 0 : coverage[y * width + x];
  const reach = Math.ceil(range / 2);
  const nearest = new Float32Array(width * height).fill(Infinity);

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const inside = at(x, y) >= 0.5;
      const neighbours = [at(x - 1, y), at(x + 1, y), at(x, y - 1), at(x, y + 1)];
      const crossing = neighbours.filter((value) => value >= 0.5 !== inside);
      // Of two pixels either side of the outline, the one nearer half covered places it better.
      if (!crossing.some((value) => Math.abs(value - 0.5) >= Math.abs(at(x, y) - 0.5))) continue;
      let nx = 0;
      let ny = 0;
      for (let k = -1; k <= 1; k++) {
        nx += (at(x + 1, y + k) - at(x - 1, y + k)) * (k ? 1 : 2);
        ny += (at(x + k, y + 1) - at(x + k, y - 1)) * (k ? 1 : 2);
      }
      const length = Math.hypot(nx, ny) || 1;
      nx /= length;
      ny /= length;
      const depth = (at(x, y) - 0.5) * Math.max(Math.abs(nx), Math.abs(ny));
      for (let row = Math.max(y - reach, 0); row <= Math.min(y + reach, height - 1); row++) {
        for (let column = Math.max(x - reach, 0); column <= Math.min(x + reach, width - 1); column++) {
          // The point stands for a short piece of the outline, across the slope.
          const dx = column - x + nx * depth;
          const dy = row - y + ny * depth;
          const across = dx * nx + dy * ny;
          const along = Math.max(Math.sqrt(Math.max(dx * dx + dy * dy - across * across, 0)) - 0.6, 0);
          const index = row * width + column;
          nearest[index] = Math.min(nearest[index], across * across + along * along);
        }
      }
    }
  }
  pixels.fill(255);
  nearest.forEach((squared, i) => {
    pixels[i * 4 + 3] = (0.5 + (coverage[i] >= 0.5 ? 1 : -1) * (Math.sqrt(squared) / range)) * 255;
  });
}
