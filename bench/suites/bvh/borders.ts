import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { shuffled } from '../../harness/random';

/** The parts of TopoJSON that are read: each arc is a first point and then steps, in whole units of `scale`. */
interface Topology {
  arcs: [number, number][][];
  transform: { scale: [number, number] };
}

/** Makes the median segment about as long as a box of the other layouts is wide. */
const UNITS_PER_DEGREE = 80;

/**
 * The boxes, as `[x, y, width, height]`, of `count` segments of Natural Earth's borders and coasts at 1:10,000,000.
 * Whole borders are picked at random, and each keeps its order. There are fewer if the world has not that many.
 */
export function borderSegments(count: number): number[][] {
  const file = createRequire(import.meta.url).resolve('world-atlas/countries-10m.json');
  const { arcs, transform } = JSON.parse(readFileSync(file, 'utf8')) as Topology;
  const [scaleX, scaleY] = transform.scale.map((scale) => scale * UNITS_PER_DEGREE);
  const boxes: number[][] = [];
  for (const [start, ...steps] of shuffled(arcs, 6)) {
    let [x, y] = start;
    for (const [dx, dy] of steps) {
      if (boxes.length === count) return boxes;
      const left = Math.min(x, x + dx);
      const top = Math.min(y, y + dy);
      boxes.push([left * scaleX, top * scaleY, Math.abs(dx) * scaleX, Math.abs(dy) * scaleY]);
      x += dx;
      y += dy;
    }
  }
  return boxes;
}
