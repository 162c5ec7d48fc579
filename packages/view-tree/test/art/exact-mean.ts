import { Matrix } from '@inlay2d/korma-geom';

/** How much of each of a row of unit cells lies between two positions. */
function overlaps(from, to) {
  const cells = [];
  for (let cell = Math.floor(from); cell < to; cell++)
    cells.push([cell, (Math.min(cell + 1, to) - Math.max(cell, from)) / (to - from)]);
  return cells;
}

/** The cells under a device pixel, each with its share. A turned pixel is sampled on a fine grid. */
function cellsUnder(x, y, toCells) {
  if (toCells.b === 0 && toCells.c === 0) {
    const [from, to] = [0, 1].map((side) => toCells.transform({ x: x + side, y: y + side }));
    const range = (axis) => overlaps(Math.min(from[axis], to[axis]), Math.max(from[axis], to[axis]));
    return range('y').flatMap(([v, down]) => range('x').map(([u, across]) => [u, v, across * down]));
  }
  return Array.from({ length: 400 }, (_, i) => {
    const point = toCells.transform({ x: x + ((i % 20) + 0.5) / 20, y: y + (Math.floor(i / 20) + 0.5) / 20 });
    return [Math.floor(point.x), Math.floor(point.y), 1 / 400];
  });
}

/**
 * The most levels by which a picture on black differs from the mean of the source pixels that each of its pixels covers.
 * `colorAt(u, v)` gives straight RGBA, or nothing outside the source: a pixel that reaches there is not judged.
 */
export function distanceFromMean({ width, pixels }, colorAt, toPixels) {
  const toCells = Matrix.from(toPixels).inverted();
  let worst = -Infinity;
  for (let at = 0; at < pixels.length; at += 4) {
    const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)];
    const centre = toCells.transform({ x: x + 0.5, y: y + 0.5 });
    if (!colorAt(Math.floor(centre.x), Math.floor(centre.y))) continue;
    const cells = cellsUnder(x, y, toCells).filter(([, , share]) => share > 1e-6);
    const colors = cells.map(([u, v]) => colorAt(u, v));
    if (colors.includes(undefined)) continue;
    for (let channel = 0; channel < 3; channel++) {
      const mean = colors.reduce((sum, color, i) => sum + (color[channel] * color[3] * cells[i][2]) / 255, 0);
      worst = Math.max(worst, Math.abs(mean - pixels[at + channel]));
    }
  }
  if (worst < 0) throw new Error('no pixel was judged');
  return worst;
}
