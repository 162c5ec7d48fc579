import { boxFilter, spanOfPixel, spreadOf } from '@inlay2d/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const quarters = (min, max) => fc.integer({ min: min * 4, max: max * 4 }).map((count) => count / 4);
const boxes = fc.record({
  count: fc.integer({ min: 1, max: 4 }),
  start: quarters(-0.25, 1),
  step: quarters(0.25, 1),
  width: quarters(0.5, 12),
});

test('each box has the mean of its quarter pixels, counted one by one', () => {
  const edgeKinds = fc.constantFrom('end', 'clear', 'repeat');
  const bytes = fc.uint8Array({ minLength: 400, maxLength: 400 });
  fc.assert(
    fc.property(bytes, boxes, boxes, edgeKinds, fc.boolean(), (pixels, across, down, edges, raw) => {
      const frame = { pixels, stride: 10, left: 3, top: 1, width: 5, height: 7 };
      const means = boxFilter(frame, across, down, edges, raw);
      const covered = ({ start, step, width }, index, length) =>
        Array.from({ length: width * 4 }, (_, i) => Math.floor(start + index * step + i / 4))
          .map((at) => (edges === 'repeat' ? (at + length) % length : at))
          .filter((at) => at >= 0 && at < length);
      for (let box = 0; box < across.count * down.count; box++) {
        const samples = covered(down, Math.floor(box / across.count), 7).flatMap((y) =>
          covered(across, box % across.count, 5).map((x) => pixels.subarray(((y + 1) * 10 + x + 3) * 4)),
        );
        for (let channel = 0; channel < 4; channel++) {
          const weightOf = (pixel) => (raw || channel === 3 ? 1 : pixel[3]);
          const countsOutside = edges === 'clear' && (raw || channel === 3);
          const weight = countsOutside
            ? across.width * down.width * 16
            : samples.reduce((sum, pixel) => sum + weightOf(pixel), 0);
          const total = samples.reduce((sum, pixel) => sum + pixel[channel] * weightOf(pixel), 0);
          if (weight) expect(Math.abs(means[box * 4 + channel] - total / weight)).toBeLessThan(0.501);
        }
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("a mesh's footprint follows an uneven scale at any angle, and ignores a crushed triangle", () => {
  // A square of 10 by 20 that stands on its side, and a sliver.
  const mesh = {
    positions: Float32Array.of(0, 0, 0, 10, -20, 10, -20, 0, 0, 0, 0.001, 0, 0, 0.001),
    uvs: Float32Array.of(0.5, 0, 1, 0, 1, 1, 0.5, 1, 0.5, 0, 1, 0, 1, 1),
    indices: Uint16Array.of(0, 1, 2, 0, 2, 3, 4, 5, 6),
  };
  const [u, v] = [0, 1].map((axis) => spreadOf(mesh, axis));
  expect([u.min, u.max]).toEqual([0.5, 1]);
  const matrix = { a: 0.6 * 2, b: 0.8 * 2, c: -0.8 * 5, d: 0.6 * 5 };
  expect(spanOfPixel(u, matrix)).toBeCloseTo(0.5 / 50, 4);
  expect(spanOfPixel(v, matrix)).toBeCloseTo(1 / 40, 4);
});
