import { Matrix, parseSvgPath } from '@inlay2d/korma-geom';
import { createShape } from '@inlay2d/render-commands';
import { expect, test } from 'vitest';
import { tessellateWithFringe } from '../src/tessellation/tessellate';

/** The pixels' worth of paint in a fringe, whose even vertices are solid and whose odd ones are clear. */
function inkOf({ vertices, indices, indexCount, opacity }, scale) {
  let ink = 0;
  for (let i = 0; i < indexCount; i += 3) {
    const corners = [...indices.subarray(i, i + 3)];
    const [[ax, ay], [bx, by], [cx, cy]] = corners.map((at) => vertices.subarray(at * 2));
    const area = Math.abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2;
    ink += (area * corners.filter((at) => at % 2 === 0).length) / 3;
  }
  return ink * opacity * scale ** 2;
}

test.each([
  ['a zigzag that doubles back', 'M0 0L100 1L0 2L100 3', {}, 1],
  ['a closed curve', 'M0 0C90 0 90 60 0 60S-90 0 0 0Z', {}, 1],
  ['dashes', 'M0 0H100V100', { dash: [4, 4] }, 0.5],
])('a hairline along %s needs no stencil, and has the ink of its width', (_, data, style, share) => {
  const path = parseSvgPath(data);
  const shape = createShape(path, { stroke: { thickness: 0.1, ...style } });
  const { fringed } = tessellateWithFringe(shape, new Matrix(0, 3, -3, 0, 5, 5));
  expect(inkOf(fringed, 3) / (path.length * 3 * 0.3 * share)).toBeCloseTo(1, 1);
});

test('a stroke stops being a hairline once it is a pixel wide', () => {
  const shape = createShape(parseSvgPath('M0 0H100'), { stroke: { thickness: 0.5 } });
  expect(tessellateWithFringe(shape, new Matrix()).fringed.isHairline).toBe(true);
  expect(tessellateWithFringe(shape, new Matrix(2.5, 0, 0, 2.5, 0, 0)).fringed.isHairline).toBeFalsy();
});
