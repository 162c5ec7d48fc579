import { readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { loadAtlas, loadBitmap, parseAtlas, toSlice } from '@inlay2d/bitmap';
import { expect, test } from 'vitest';
import { show } from './pictures';

const folder = join(process.env.INLAY_CORPUS, 'more/atlases');
const files = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
const fetch = (path) => readFile(path);
const load = (path) => loadAtlas(join(folder, path), { fetch });
const visible = (slice) => show(slice).map((row) => row.map((pixel) => (pixel.endsWith(',0') ? '' : pixel)));

test.each(Object.entries(files))('%s has the expected frames and images', async (path, expected) => {
  const { images, frames } = parseAtlas(readFileSync(join(folder, path)));
  expect(images).toEqual(expected.namedImages);
  const trimmed = frames.filter((frame) => frame.trimWidth < frame.width || frame.trimHeight < frame.height);
  expect([frames.length, frames.filter((frame) => frame.rotated).length, trimmed.length]).toEqual([
    expected.frameCount,
    expected.turnedCount,
    expected.trimmedCount,
  ]);
  for (const { name, index, split, ...rest } of expected.frames) {
    const frame = frames.find((it) => it.name === (index === undefined ? name : `${name}_${index}`));
    expect({
      page: frame.imageIndex,
      stored: [frame.left, frame.top, frame.right - frame.left, frame.bottom - frame.top],
      turned: frame.rotated ? (frame.upsideDown ? 'anticlockwise' : 'clockwise') : null,
      trim: [frame.trimX, frame.trimY, frame.trimWidth, frame.trimHeight],
      size: [frame.width, frame.height],
    }).toEqual(rest);
    if (split)
      expect(frame.ninePatch).toMatchObject({
        stretchX: [[split[0], frame.width - split[1]]],
        stretchY: [[split[2], frame.height - split[3]]],
      });
  }
  if (expected.images) expect((await load(path)).bitmaps).toHaveLength(expected.images.length);
  else await expect(load(path)).rejects.toThrow(expected.namedImages[0]);
});

test.each(['packed-cocos/sheet.plist', 'packed-starling/sheet.xml', 'packed-generic-xml/sheet.xml'])(
  'the frames of %s equal their source pictures',
  async (path) => {
    const atlas = await load(path);
    const names = readdirSync(join(folder, 'packed-source-sprites'));
    expect(names).toHaveLength(8);
    for (const name of names) {
      const source = await loadBitmap(join(folder, 'packed-source-sprites', name), { fetch });
      expect(visible(atlas.get(name)), name).toEqual(visible(toSlice(source)));
    }
  },
);

test.each([
  ['korge-digits/atlas-test-spine.atlas.txt', 'korge-digits/atlas-test.xml'],
  ['libgdx-old-3pages/MultipleTrimmedPageAtlasMap.atlas', 'libgdx-new-3pages/MultiplePageAtlasMap.atlas'],
  ['libgdx-new-trimmed/SingleTrimmedPageAtlasMap.atlas', 'libgdx-new-3pages/MultiplePageAtlasMap.atlas'],
])('%s shows what %s shows', async (...paths) => {
  const [one, other] = await Promise.all(paths.map(load));
  expect([...one.frames.keys()].sort()).toEqual([...other.frames.keys()].sort());
  for (const [name, frame] of one.frames)
    expect(`${visible(frame)}` === `${visible(other.get(name))}`, name).toBe(true);
});
