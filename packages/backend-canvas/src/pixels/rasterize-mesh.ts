import type { BlendMode, MeshData } from '@inlay2d/render-commands';
import type { Bounds, Sampler } from './sampler';
import { channelOf } from './tint';

/**
 * Draws triangles into straight RGBA bytes that cover `bounds`. Canvas 2D could only clip an image to each
 * triangle, which leaves seams and has no vertex colours. `points` are the vertices in device pixels, and
 * `sample` takes u and v and gives premultiplied colour.
 */
export function rasterizeMesh(
  data: Uint8ClampedArray,
  [left, top, right, bottom]: Bounds,
  points: Float32Array,
  { indices, uvs, colors }: MeshData,
  sample: Sampler,
  blend: BlendMode,
): void {
  const { min, max, ceil } = Math;
  const texel = [0, 0, 0, 0];
  // Each edge is always followed downwards, so the two triangles that share it split its pixels exactly.
  const edge = (from: number, to: number, y: number): number =>
    points[from] +
    ((points[to] - points[from]) * (y - points[from + 1])) / (points[to + 1] - points[from + 1]);
  for (let first = 0; first + 2 < indices.length; first += 3) {
    const [a, b, c] = [0, 1, 2]
      .map((i) => indices[first + i] * 2)
      .sort((p, q) => points[p + 1] - points[q + 1]);
    const ax = points[a];
    const ay = points[a + 1];
    const bx = points[b] - ax;
    const by = points[b + 1] - ay;
    const cx = points[c] - ax;
    const cy = points[c + 1] - ay;
    const area = bx * cy - by * cx;
    for (let y = max(top, ceil(ay - 0.5)) + 0.5; area && y < min(bottom, points[c + 1]); y++) {
      const long = edge(a, c, y);
      const short = y < points[b + 1] ? edge(a, b, y) : edge(b, c, y);
      const end = min(right, max(long, short));
      for (let x = max(left, ceil(min(long, short) - 0.5)) + 0.5; x < end; x++) {
        const wb = ((x - ax) * cy - (y - ay) * cx) / area;
        const wc = ((y - ay) * bx - (x - ax) * by) / area;
        const wa = 1 - wb - wc;
        sample(
          uvs[a] * wa + uvs[b] * wb + uvs[c] * wc,
          uvs[a + 1] * wa + uvs[b + 1] * wb + uvs[c + 1] * wc,
          texel,
        );
        for (let i = 0; colors && i < 4; i++) {
          texel[i] *=
            channelOf(colors[a / 2], i) * wa +
            channelOf(colors[b / 2], i) * wb +
            channelOf(colors[c / 2], i) * wc;
        }
        const at = ((y - 0.5 - top) * (right - left) + x - 0.5 - left) * 4;
        const kept = blend === 'none' ? 0 : data[at + 3] * (blend === 'add' ? 1 : 1 - texel[3] / 255);
        const alpha = min(255, texel[3] + kept);
        data[at + 3] = alpha;
        for (let i = 0; i < 3; i++) data[at + i] = (texel[i] * 255 + data[at + i] * kept) / alpha;
      }
    }
  }
}
