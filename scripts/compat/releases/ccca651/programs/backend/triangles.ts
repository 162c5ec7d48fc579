import type { PointLike } from '@inlay2d/korma-geom';
import type { QuadStyle } from '@inlay2d/render-commands';
import { clamp, type Channels, type Target } from './surface.js';

/** Calls back for each pixel whose centre is inside, with the weight of each corner there. */
export function fillTriangle(
  { width, height }: Target,
  corners: PointLike[],
  plot: (pixel: number, weights: number[]) => void,
): void {
  const [a, b, c] = corners;
  const area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  if (!area) return;
  const xs = corners.map(({ x }) => clamp(x, 0, width));
  const ys = corners.map(({ y }) => clamp(y, 0, height));
  const [left, right] = [Math.floor(Math.min(...xs)), Math.max(...xs)];
  for (let row = Math.floor(Math.min(...ys)); row < Math.max(...ys); row++) {
    for (let column = left; column < right; column++) {
      // Slightly off the centre, so that a pixel on a shared edge belongs to one triangle.
      const x = column + 0.50013;
      const y = row + 0.50029;
      const nearC = ((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)) / area;
      const nearB = ((x - a.x) * (c.y - a.y) - (y - a.y) * (c.x - a.x)) / area;
      const nearA = 1 - nearB - nearC;
      if (nearA >= 0 && nearB >= 0 && nearC >= 0) plot(row * width + column, [nearA, nearB, nearC]);
    }
  }
}

/** How much ink a straight texel stands for. `zoom` is target pixels per bitmap pixel. */
export function coverageOf(texel: Channels, style: QuadStyle, zoom: number): number {
  if (style.sampling === 'alpha') return texel[style.channel];
  const level = style.sampling === 'msdf' ? texel.slice(0, 3).sort((a, b) => a - b)[1] : texel[style.channel];
  const inside = (level - 0.5) * style.distanceRange + style.dilate;
  return clamp(inside / (1 / zoom + style.softness) + 0.5, 0, 1);
}
