import {
  Bitmap,
  BitmapSlice,
  layoutNinePatchAxis,
  loadNinePatch,
  NinePatchBitmap,
  parseNinePatch,
} from '@inlay2d/bitmap';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { paint, show } from './pictures';

const INKS = {
  '#': [0, 0, 0, 255],
  ' ': [0, 0, 0, 0],
  w: [255, 255, 255, 0],
  f: [0, 0, 0, 1],
  r: [255, 0, 0, 255],
};
const draw = (rows) => paint(rows[0].length, rows.length, (x, y) => INKS[rows[y][x]] ?? [x, y, 200, 255]);
// prettier-ignore
const ROWS = [
  '# #f##w ',
  ' ...... ',
  '#......#',
  'f......#',
  ' r###r  ',
];
const spans = (...args) =>
  layoutNinePatchAxis(...args)
    .map((s) => `${s.sourceStart}-${s.sourceEnd}>${s.start}-${s.end}`)
    .join(' ');

test('reads several stretch regions and the padding, and ignores what is no mark', () => {
  const patch = parseNinePatch(draw(ROWS));
  expect(patch).toMatchObject({
    width: 6,
    height: 3,
    stretchX: [
      [1, 2],
      [3, 5],
    ],
    stretchY: [[1, 2]],
  });
  expect(patch.padding).toEqual({ left: 1, top: 1, right: 2, bottom: 0 });
  expect(show(patch.slice)).toEqual(show(draw(ROWS).slice(1, 1, 6, 3)));
  expect(patch.slice.bitmap).toMatchObject({ width: 6, height: 3 });
});

test.each([false, true])(
  'a trimmed, rotated and scaled frame reads as the plain picture (upside down: %s)',
  (upsideDown) => {
    const rows = ['  ##  ', ' .... ', '#.... ', ' .... ', '      '];
    const upright = draw(rows).pixels;
    // Surrounded by black, which would be taken for marks if the trim were ignored.
    const sheet = paint(6, 7, (column, row) => {
      const [x, y] = upsideDown ? [5 - column, 6 - row] : [column, row];
      const offset = ((4 - x) * 6 + y - 1) * 4;
      return x < 1 || x > 4 || y < 1 || y > 5 ? INKS['#'] : upright.subarray(offset, offset + 4);
    });
    const stored = { left: 1, top: 1, right: 5, bottom: 6, rotated: true, upsideDown };
    const patch = parseNinePatch(
      new BitmapSlice(sheet, { ...stored, trimWidth: 2.5, trimHeight: 2, width: 3, height: 2.5 }),
    );
    expect(patch).toMatchObject({ width: 2, height: 1.5, stretchX: [[0.5, 1.5]], stretchY: [[0.5, 1]] });
    expect(patch.padding).toEqual({ left: 0.5, top: 0.5, right: 0.5, bottom: 0.5 });
    expect(show(patch.slice, 2)).toEqual(show(parseNinePatch(draw(rows)).slice));
  },
);

test('what is no nine-patch is refused, with its URL when loaded', async () => {
  expect(() => parseNinePatch(Bitmap.fromPixels(2, 9))).toThrow('at least 3x3 to be a nine-patch, got 2x9');
  const options = (bitmap) => ({ fetch: () => new Uint8Array(1), decode: () => bitmap });
  await expect(loadNinePatch('a.png', options(Bitmap.fromPixels(5, 5)))).rejects.toThrow(
    /a\.png: .*stretch marks/,
  );
  expect(await loadNinePatch('a.9.png', options(draw(ROWS)))).toEqual(parseNinePatch(draw(ROWS)));
});

test('the constructor fills in padding, copies its ranges and checks them', () => {
  const bitmap = Bitmap.fromPixels(10, 10);
  const stretchX = [[2, 7]];
  const patch = new NinePatchBitmap(bitmap, { stretchX, padding: { top: 4 } });
  stretchX[0][0] = 0;
  expect(patch).toMatchObject({
    stretchX: [[2, 7]],
    stretchY: [],
    padding: { left: 2, top: 4, right: 3, bottom: 0 },
  });
  expect(() => new NinePatchBitmap(bitmap, { stretchY: [[2, 11]] })).toThrow(
    'stretchY[0][1] must be a finite number from 2 to 10, got 11',
  );
  expect(() => new NinePatchBitmap(bitmap, { stretchX: [2, 7] })).toThrow(
    'stretchX[0] must be a [start, end] range',
  );
  expect(() =>
    layoutNinePatchAxis(
      9,
      [
        [2, 5],
        [4, 6],
      ],
      9,
    ),
  ).toThrow('stretch[1][0] must be');
  expect(() => layoutNinePatchAxis(9, [], -1)).toThrow('targetLength must be');
});

test('borders keep their size down to their sum, then shrink together', () => {
  expect(spans(30, [[4, 18]], 100)).toBe('0-4>0-4 4-18>4-88 18-30>88-100');
  expect(spans(30, [[4, 18]], 16)).toBe('0-4>0-4 18-30>4-16');
  expect(spans(30, [[4, 18]], 8)).toBe('0-4>0-2 18-30>2-8');
  expect(spans(30, [[4, 18]], 0)).toBe('');
  expect(
    spans(
      10,
      [
        [0, 1],
        [7, 10],
      ],
      46,
    ),
  ).toBe('0-1>0-10 1-7>10-16 7-10>16-46');
  expect(spans(10, [], 25)).toBe('0-10>0-25');
  expect(spans(10, [[5, 5]], 25)).toBe('0-5>0-5 5-5>5-20 5-10>20-25');
});

test('segments always cover the target exactly, without gaps', () => {
  const length = fc.integer({ min: 1, max: 1000 }).map((n) => n / 7);
  fc.assert(
    fc.property(
      fc.array(fc.tuple(length, length), { maxLength: 4 }),
      length,
      length,
      (pairs, tail, target) => {
        let position = 0;
        const stretch = pairs.map(([gap, size]) => [(position += gap), (position += size)]);
        const segments = layoutNinePatchAxis(position + tail, stretch, target * 3);
        expect([0, ...segments.map((s) => s.end)]).toEqual([...segments.map((s) => s.start), target * 3]);
        const fixed = pairs.reduce((sum, [gap]) => sum + gap, tail);
        const zoom = (segments[0].end - segments[0].start) / segments[0].sourceEnd;
        expect(zoom).toBeCloseTo(pairs.length ? Math.min(1, (target * 3) / fixed) : (target * 3) / tail);
      },
    ),
    { seed: 7, numRuns: 1000 },
  );
});
