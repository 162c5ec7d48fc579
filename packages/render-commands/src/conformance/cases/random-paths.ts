import type { ConformanceCase } from '../conformance-case';
import { pathCase, type PathSample } from '../path-case';
import { seededRandom, type Random } from '../staging/seeded-random';

/** Up to three contours in a square of 100. A coarse `grid` makes points repeat, touch and line up. */
function randomPath(random: Random, verbs: string, grid: number): string {
  const point = (): string => `${random(100 / grid + 1) * grid} ${random(100 / grid + 1) * grid}`;
  let path = '';
  for (let contours = 1 + random(3); contours > 0; contours--) {
    path += `M${point()}`;
    for (let steps = 2 + random(5); steps > 0; steps--) {
      const verb = verbs[random(verbs.length)];
      path += verb + Array.from({ length: 'LQC'.indexOf(verb) + 1 }, point).join(' ');
    }
    if (random(2)) path += 'Z';
  }
  return path;
}

function samples(count: number, make: (random: Random) => Omit<PathSample, 'name'>): PathSample[] {
  return Array.from({ length: count }, (_, seed) => {
    const sample = make(seededRandom(seed + 1));
    return { ...sample, name: JSON.stringify(sample) };
  });
}

export function randomPathCases(): ConformanceCase[] {
  const fill = (verbs: string, grid: number): PathSample[] =>
    samples(48, (random) => ({
      path: randomPath(random, verbs, grid),
      rule: random(2) ? 'evenodd' : 'nonzero',
    }));
  return [
    pathCase('random curves are filled', fill('LQC', 1)),
    pathCase('random polygons on a coarse grid are filled', fill('L', 25)),
    pathCase(
      'random polylines are stroked',
      samples(48, (random) => ({
        path: randomPath(random, 'L', 1),
        stroke: {
          thickness: 2 + random(12),
          cap: (['butt', 'round', 'square'] as const)[random(3)],
          join: (['miter', 'round', 'bevel'] as const)[random(3)],
          miterLimit: 1 + random(4),
          dash: random(3) ? [] : [5.3 + random(20), 4.1 + random(12)],
          dashOffset: random(20),
        },
      })),
    ),
    pathCase(
      'random curves are stroked',
      samples(48, (random) => ({
        path: randomPath(random, 'LQC', 1),
        stroke: { thickness: 2 + random(6), cap: 'round', join: 'round' },
      })),
    ),
  ];
}
