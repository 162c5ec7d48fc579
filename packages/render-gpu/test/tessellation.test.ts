import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tessellate, tessellateWithFringe } from '../src/tessellation/tessellate';
import { DISC, shape, STAR } from './scenes';

const scaled = (a: number, d = a) => ({ a, b: 0, c: 0, d, tx: 0, ty: 0 });
const pairs = (points: number[]) =>
  Array.from({ length: points.length / 2 }, (_, i) => points.slice(i * 2, i * 2 + 2));
const polygon = (points: number[][]) => `M${points.join('L')}Z`;

function distanceToLine([x, y]: number[], [ax, ay]: number[], [bx, by]: number[]): number {
  const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
  const t = Math.min(Math.max(along || 0, 0), 1);
  return Math.hypot(x - ax - t * (bx - ax), y - ay - t * (by - ay));
}

/** The pixels' worth of paint that a fringed shape puts down. */
function ink(path: string, matrix: ReturnType<typeof scaled>, thickness?: number): number {
  return inkOf(shape(path, '#fff', thickness ? { thickness } : undefined), matrix);
}

function inkOf(figure, matrix: ReturnType<typeof scaled>): number {
  const { vertices, indices, opacity } = tessellateWithFringe(figure, matrix).fringed!;
  const points = pairs([...vertices]);
  let sum = 0;
  for (let i = 0; i < indices.length; i += 3) {
    const corners = [...indices.slice(i, i + 3)];
    const [[ax, ay], [bx, by], [cx, cy]] = corners.map((corner) => points[corner]);
    const solid = corners.filter((corner) => corner % 2 === 0).length / 3;
    sum += (Math.abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2) * solid;
  }
  return sum * opacity * Math.abs(matrix.a * matrix.d);
}

test('one shape stays within a quarter of a pixel of its curve all through a zoom', () => {
  // The parabola y = x² for x from -1 to 1.
  const parabola = shape('M-1 1Q0 -1 1 1');
  for (let scale = 8; scale < 5000; scale *= 1.07) {
    const points = pairs(tessellate(parabola, scaled(scale)).outline.points);
    for (let i = 1; i < points.length; i++) {
      const x = (points[i - 1][0] + points[i][0]) / 2;
      expect(distanceToLine([x, x * x], points[i - 1], points[i]) * scale).toBeLessThanOrEqual(0.25);
    }
  }
});

test('no vertex of a stroke with round joins is further from the path than half its thickness', () => {
  const point = fc.tuple(fc.integer({ min: 0, max: 30 }), fc.integer({ min: 0, max: 30 }));
  const spike = [
    [0, 0],
    [10, 0],
    [0, 1],
  ] as [number, number][];
  const staysNear = (line: number[][], thickness: number) => {
    const stroke = shape(`M${line.join('L')}`, '#fff', { thickness, join: 'round', cap: 'round' });
    for (const vertex of pairs(tessellate(stroke, scaled(1)).outline.points)) {
      const distance = Math.min(...line.slice(1).map((to, i) => distanceToLine(vertex, line[i], to)));
      expect(distance).toBeLessThanOrEqual(thickness / 2 + 0.15);
    }
  };
  const lines = fc.array(point, { minLength: 2, maxLength: 8 });
  fc.assert(fc.property(lines, fc.integer({ min: 1, max: 40 }), staysNear), {
    seed: 5,
    examples: [[spike, 40]],
  });
});

test('a fringed polygon puts down as much paint as its area, however it is stretched or mirrored', () => {
  const radii = fc.array(fc.integer({ min: 30, max: 60 }), { minLength: 5, maxLength: 12 });
  const stretch = fc.constantFrom(-3, -1, 1, 2, 5);
  const paintsItsArea = (lengths: number[], sx: number, sy: number) => {
    const step = (2 * Math.PI) / lengths.length;
    const points = lengths.map((r, i) => [r * Math.cos(i * step), r * Math.sin(i * step)]);
    const area = lengths.reduce((sum, r, i) => sum + (r * lengths.at(i - 1)! * Math.sin(step)) / 2, 0);
    expect(ink(polygon(points), scaled(sx, sy)) / Math.abs(area * sx * sy)).toBeCloseTo(1, 1.7);
  };
  fc.assert(fc.property(radii, stretch, stretch, paintsItsArea), { seed: 5 });
});

test('islands and holes take a fringe, and put down the paint that their rule gives, all through a zoom', () => {
  const square = (x: number, inset: number, clockwise: boolean) => {
    const side = 60 - inset * 2;
    return (
      `M${x + inset} ${inset}` + (clockwise ? `h${side}v${side}h${-side}z` : `v${side}h${side}v${-side}z`)
    );
  };
  // Each nest is squares within each other, in the directions given.
  const nests = fc.array(fc.array(fc.boolean(), { minLength: 1, maxLength: 4 }), {
    minLength: 1,
    maxLength: 3,
  });
  let fringed = 0;
  const paintsItsArea = (directions: boolean[][], rule: string, reversed: boolean) => {
    const rings = directions.flatMap((nest, i) => nest.map((way, depth) => square(i * 70, depth * 6, way)));
    const figure = { ...shape((reversed ? rings.reverse() : rings).join('')), rule } as never;
    let area = 0;
    for (let x = 0.5; x < 210; x++) {
      for (let y = 0.5; y < 60; y++) area += Number(figure.path.containsPoint({ x, y }, rule));
    }
    if (!tessellateWithFringe(figure, scaled(1)).fringed) {
      // Only this rule can have the fill on both sides of a ring.
      expect(rule).toBe('nonzero');
      return;
    }
    fringed++;
    for (const scale of [1, 1.3, 0.6, 3]) {
      expect(inkOf(figure, scaled(scale)) / (area * scale * scale)).toBeCloseTo(1, 2);
    }
  };
  const rules = fc.constantFrom('nonzero', 'evenodd');
  fc.assert(fc.property(nests, rules, fc.boolean(), paintsItsArea), { seed: 5, numRuns: 30 });
  expect(fringed).toBeGreaterThan(15);
});

test.each([
  ['a ring drawn twice', 'M0 0h9v9h-9zM0 0h9v9h-9z'],
  ['rings that overlap', 'M0 0h9v9h-9zM8.3 2h9v5h-9z'],
  ['rings that almost touch', 'M0 0h9v9h-9zM9.05 0h9v9h-9z'],
  ['a ring thinner than a pixel', 'M0 0h20v20h-20zM.6 .6v18.8h18.8v-18.8z'],
  ['one thin wall', 'M0 0h20v20h-20zM.6 5v10h10v-10z'],
  ['a thin island', 'M0 0h20v20h-20zM25 0h.7v20h-.7z'],
  ['a ring with the fill on both sides', 'M0 0h20v20h-20zM5 5h9v9h-9z'],
])('%s takes no fringe', (_, path) => {
  expect(tessellateWithFringe(shape(path), scaled(1)).fringed).toBeNull();
});

test('equal shapes of one size share a tessellation, whatever their paint and however they are turned', () => {
  const first = tessellateWithFringe(shape(DISC, '#f00'), scaled(2));
  const turned = { a: 1.2, b: 1.6, c: -1.6, d: 1.2, tx: 5, ty: 5 };
  expect(tessellateWithFringe(shape(DISC, '#00f'), turned)).toBe(first);
  const others = [
    tessellateWithFringe(shape(DISC), scaled(2.1)),
    tessellateWithFringe(shape(DISC.replace('M0', 'M0.0001')), scaled(2)),
    tessellateWithFringe({ ...shape(DISC), rule: 'evenodd' }, scaled(2)),
    tessellateWithFringe(shape(DISC, '#fff', {}), scaled(2)),
    tessellateWithFringe(shape(DISC, '#fff', { dash: [2, 2] }), scaled(2)),
  ];
  expect(new Set([first, ...others]).size).toBe(6);
});

test.each([0.1, 0.5, 1, 3])('a line %d pixels thick is as faint as it is thin', (thickness) => {
  expect(ink('M0 0L300 400', scaled(1), thickness) / 500).toBeCloseTo(thickness, 1);
});

test('crossings, rings that touch and tight bends are left to the stencil buffer', () => {
  const hard = [
    shape(STAR),
    shape('M0 0h9v9h-9zM9 0h9v9h-9z'),
    shape('M0 0h10L0 1', '#fff', { thickness: 40 }),
  ];
  expect(hard.map((each) => tessellateWithFringe(each, scaled(1)).fringed)).toEqual([null, null, null]);
});

test('dashes too many to hold are drawn solid', () => {
  const dotted = shape('M0 0h1000', '#fff', { dash: [1e-9, 1e-9] });
  expect(tessellate(dotted, scaled(1)).outline.rings).toHaveLength(1);
});
