import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { StaticBVH2D } from '@inlay2d/korma-bvh';

const ascending = (a, b) => a - b;
const coordinate = fc.oneof(
  { weight: 30, arbitrary: fc.integer({ min: -40, max: 40 }) },
  { weight: 2, arbitrary: fc.double({ noNaN: true }) },
  { weight: 1, arbitrary: fc.constantFrom(Infinity, -Infinity) },
);
const box = fc
  .tuple(coordinate, coordinate, coordinate, coordinate)
  .map(([a, b, c, d]) => [Math.min(a, b), Math.min(c, d), Math.max(a, b), Math.max(c, d)]);

describe('StaticBVH2D', () => {
  it('finds what a scan of every box finds', () => {
    fc.assert(
      fc.property(fc.array(box, { maxLength: 600, size: 'max' }), fc.array(box), (boxes, queries) => {
        const index = new StaticBVH2D(Float64Array.from(boxes.flat()));
        for (const q of queries) {
          const expected = boxes.flatMap((b, id) =>
            b[0] <= q[2] && b[1] <= q[3] && b[2] >= q[0] && b[3] >= q[1] ? [id] : [],
          );
          expect(index.search(...q).sort(ascending)).toEqual(expected);
        }
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it.each([0, 1, 16, 17, 255, 256, 257, 4096, 4097])('finds each of %i points in a row', (count) => {
    const index = new StaticBVH2D(Float64Array.from({ length: count * 4 }, (_, i) => i >> 2));
    const ids = [...Array(count).keys()];
    expect(ids.flatMap((id) => index.search(id, id, id, id))).toEqual(ids);
    expect(index.search(-Infinity, -Infinity, Infinity, Infinity).sort(ascending)).toEqual(ids);
  });

  it('copies the first count boxes and replaces what out held', () => {
    const boxes = Float64Array.of(0, 0, 1, 1, 0, 0, 1, 1);
    const index = new StaticBVH2D(boxes, 1);
    boxes.fill(9);
    const out = [7, 8, 9];
    expect(index.search(1, 1, 2, 2, out)).toBe(out);
    expect(out).toEqual([0]);
  });

  it('never finds an inverted or NaN box, and finds nothing for a NaN query', () => {
    const index = new StaticBVH2D(Float64Array.of(NaN, 0, 1, 1, 0, 0, 1, 1, 1, 1, 0, 0));
    expect(index.search(-9, -9, 9, 9)).toEqual([1]);
    expect(index.search(NaN, -9, 9, 9)).toEqual([]);
  });

  it.each([-1, 0.5, 3, NaN])('refuses a count of %d', (count) => {
    expect(() => new StaticBVH2D(new Float64Array(8), count)).toThrow(
      new RangeError(`count must be an integer from 0 to 2, got ${count}`),
    );
  });
});
