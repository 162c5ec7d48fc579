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
  const { vertices, indices, opacity } = tessellateWithFringe(
    shape(path, '#fff', thickness ? { thickness } : undefined),
    matrix,
  ).fringed!;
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

test.each([0.1, 0.5, 1, 3])('a line %d pixels thick is as faint as it is thin', (thickness) => {
  expect(ink('M0 0L300 400', scaled(1), thickness) / 500).toBeCloseTo(thickness, 1);
});

test('crossings, holes and tight bends are left to the stencil buffer', () => {
  const hard = [shape(STAR), shape(`${DISC}M5 5h5v5z`), shape('M0 0h10L0 1', '#fff', { thickness: 40 })];
  expect(hard.map((each) => tessellateWithFringe(each, scaled(1)).fringed)).toEqual([null, null, null]);
});

test('dashes too many to hold are drawn solid', () => {
  const dotted = shape('M0 0h1000', '#fff', { dash: [1e-9, 1e-9] });
  expect(tessellate(dotted, scaled(1)).outline.rings).toHaveLength(1);
});
