import { crc32, deflateSync } from 'node:zlib';
import { Bitmap, decodePng, encodePng, loadBitmap, LoadError } from '@inlay2d/bitmap';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';

const noise = (length) => Buffer.from(Array.from({ length }, (_, i) => (i * i * 31 + (i >> 3)) % 251));

function chunk(name, data) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

const ADAM7 = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

/** A PNG of noise, whose rows use every filter in turn. */
function png({ type = 6, depth = 8, width = 13, height = 11, interlace = 0, more = [] } = {}) {
  const samples = [1, 0, 3, 1, 2, 0, 4][type];
  const rows = [];
  for (const pass of interlace ? '1234567' : '1') {
    for (let y = 0; y < height; y++) {
      const columns = [...Array(width).keys()].filter(
        (x) => !interlace || ADAM7[y % 8][x % 8] === pass,
      ).length;
      const content = noise(y + Math.ceil((columns * samples * depth) / 8)).subarray(y);
      if (columns) rows.push(Buffer.of((y + 1) % 5), content);
    }
  }
  const data = deflateSync(Buffer.concat(rows));
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.of(0, 0, 0, width, 0, 0, 0, height, depth, type, 0, 0, interlace)),
    ...(type === 3 ? [chunk('PLTE', noise(768)), chunk('tRNS', Buffer.of(9))] : more),
    chunk('IDAT', data.subarray(0, 5)),
    chunk('IDAT', data.subarray(5)),
    chunk('IEND', Buffer.of()),
  ]);
}

const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };

test.each(Object.entries(DEPTHS).flatMap(([type, depths]) => depths.map((depth) => [Number(type), depth])))(
  'colour type %i at depth %i is decoded as pngjs decodes it, interlaced or not',
  async (type, depth) => {
    for (const shape of [
      {},
      { interlace: 1 },
      { interlace: 1, width: 1, height: 3 },
      { interlace: 1, width: 3, height: 1 },
    ]) {
      const file = png({ type, depth, ...shape });
      const { data } = PNG.sync.read(file, { skipRescale: depth === 16 });
      const expected = [...data].map((sample) => (depth === 16 ? sample >> 8 : sample));
      expect([...(await decodePng(file)).pixels]).toEqual(expected);
    }
  },
);

test('a colour key makes exactly its colour transparent', async () => {
  const file = png({ type: 0, depth: 2, more: [chunk('tRNS', Buffer.of(0, 2))] });
  const alphas = (pixels) => [...pixels].filter((_, i) => i % 4 === 3);
  const decoded = alphas((await decodePng(file)).pixels);
  expect(decoded).toEqual(alphas(PNG.sync.read(file).data));
  expect(new Set(decoded)).toEqual(new Set([0, 255]));
});

test('Node loads a PNG with no decode option, and asks for one for other formats', async () => {
  expect([...(await loadBitmap(png())).pixels]).toEqual([...PNG.sync.read(png()).data]);
  await expect(loadBitmap(Buffer.from('GIF89a'))).rejects.toThrow('decode must be given');
  await expect(loadBitmap(png().subarray(0, 150))).rejects.toThrow(LoadError);
});

test('seeded mutations give a bitmap or an error that names the cause', async () => {
  const file = png({ type: 3, depth: 4, interlace: 1 });
  const place = fc.oneof(fc.nat(40), fc.integer({ min: file.length - 120, max: file.length - 1 }));
  await fc.assert(
    fc.asyncProperty(place, fc.nat(255), fc.boolean(), async (at, byte, cut) => {
      const bytes = cut ? file.subarray(0, at) : Buffer.from(file).fill(byte, at, at + 1);
      await decodePng(bytes).catch((error) => expect(String(error)).toMatch(/^Error: .*PNG/));
    }),
    { seed: 5, numRuns: 200 },
  );
});

test('a saved bitmap is read back exactly by pngjs, which checks every checksum', async () => {
  const side = fc.integer({ min: 1, max: 40 });
  await fc.assert(
    fc.asyncProperty(side, side, async (width, height) => {
      const pixels = noise(width * height * 4);
      const bitmap = Bitmap.fromPixels(width, height, [...pixels]);
      const saving = encodePng(bitmap);
      bitmap.pixels.fill(0);
      expect(PNG.sync.read(Buffer.from(await saving))).toMatchObject({ width, height, data: pixels });
    }),
    { seed: 1, numRuns: 20 },
  );
  await expect(encodePng(Bitmap.fromPixels(2, 2).slice(0, 0, 1, 1))).rejects.toThrow(
    'bitmap must be a Bitmap',
  );
});
