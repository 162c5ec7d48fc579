import { parseSvgPath } from '@inlay2d/korma-geom';
import { expect, test } from 'vitest';
import { seededRandom } from '../../render-commands/src/conformance/staging/seeded-random';
import { bareTriangles } from '../src/tessellation/bare-triangles';
import { outlineOf } from '../src/tessellation/outline-of';
import { recordingRenderer } from './recording-device';
import { Scene, shape, STAR } from './scenes';

function timesCovered({ vertices, indices }, x: number, y: number): number {
  let count = 0;
  for (let i = 0; i < indices.length; i += 3) {
    const sides = [0, 1, 2].map((corner) => {
      const [from, to] = [indices[i + corner] * 2, indices[i + ((corner + 1) % 3)] * 2];
      const [dx, dy] = [vertices[to] - vertices[from], vertices[to + 1] - vertices[from + 1]];
      return Math.sign(dx * (y - vertices[from + 1]) - dy * (x - vertices[from]));
    });
    if (Math.abs(sides[0] + sides[1] + sides[2]) === 3) count++;
  }
  return count;
}

test('a fill on a coarse grid, where lines often touch, is refused or covers its inside exactly once', () => {
  const below = seededRandom(1);
  let accepted = 0;
  for (let round = 0; round < 4000; round++) {
    const corners = Array.from({ length: 4 + below(4) }, () => `${below(4)} ${below(4)}`);
    const data = `M${[...corners, ...(round % 50 ? [] : corners)].join('L')}Z`;
    const [path, rule] = [parseSvgPath(data), round % 2 ? 'evenodd' : 'nonzero'];
    const triangles = bareTriangles(outlineOf({ path, rule, stroke: null }, 0.01));
    if (!triangles) continue;
    accepted++;
    for (let i = 0; i < 40; i++) {
      const [x, y] = [(below(300) + Math.SQRT1_2) / 100, (below(300) + 1 / Math.PI) / 100];
      const expected = Number(path.containsPoint({ x, y }, rule));
      if (timesCovered(triangles, x, y) !== expected) expect.fail(`${data} is wrong at ${x}, ${y}`);
    }
  }
  expect(accepted).toBeGreaterThan(300);
});

test('on a multisampled canvas, fills too fine for a fringe and opaque scribbles share a draw call', () => {
  const scene = new Scene();
  const { frame, counts } = recordingRenderer({ canvas: { multisampled: true } });
  const comb = shape('M0 0H9V9H8.9V.1H8.7V9H8.6V.1H4V9H0Z');
  const scribble = shape(STAR, '#fff', { thickness: 30 });
  const draw = (color: string) => (r) => [comb, scribble].forEach((figure) => r.path(figure, color));
  const spans = Array.from({ length: 50 }, () => scene.add(draw('#fff')));
  frame(scene.list);
  expect(counts.drawCalls).toBe(1);
  // Its overlaps would show, so the scribble is marked and covered between two batches.
  scene.redo(spans[20], draw('#fff8'));
  frame(scene.list);
  expect(counts.drawCalls).toBe(4);
});
