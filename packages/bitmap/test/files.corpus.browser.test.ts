import { loadAtlas, loadNinePatch } from '@inlay2d/bitmap';
import { expect, test } from 'vitest';
import { show } from './pictures';

const load = (path) => loadAtlas(`/corpus/atlases/${path}.json`);
const alphas = (slice, density) =>
  show(slice, density).map((row) => row.map((pixel) => Number(pixel.split(',')[3])));

test.each([
  ['aseprite-array/boonga', 2, 1],
  ['aseprite-hash/beetle', 3, 1],
  ['building-scaled/building1', 5, 1],
  ['building-scaled/building1@2x', 5, 1],
  ['multipack/multi-pack-0', 5, 2],
  ['multipack/multi-pack-1', 5, 2],
  ['texturepacker-array/spritesheet', 4, 1],
  ['texturepacker-array/spritesheet-2', 4, 1],
  ['texturepacker-rotated/atlas-test', 7, 1],
])('%s has %i frames in %i images, and none is blank', async (path, frames, images) => {
  const atlas = await load(path);
  expect([atlas.frames.size, atlas.bitmaps.length]).toEqual([frames, images]);
  for (const frame of atlas.frames.values())
    expect(alphas(frame, 1).flat().some(Boolean), frame.name).toBe(true);
});

test('rotated, trimmed and scaled frames show what the same sprites show when packed plainly', async () => {
  const [plain, packed] = await Promise.all([
    load('multipack/multi-pack-0'),
    load('building-scaled/building1@2x'),
  ]);
  expect(packed.getAnimation('star').frames.filter((frame) => frame.rotated)).not.toEqual([]);
  for (const [name, frame] of plain.frames) expect(show(packed.get(name), 2), name).toEqual(show(frame));
});

test("Aseprite's tags and durations", async () => {
  const beetle = await load('aseprite-hash/beetle');
  const order = (tag) =>
    beetle
      .getAnimation(tag)
      .frames.map((frame) => frame.name.match(/\d/)[0])
      .join('');
  expect([order('Loop'), order('Animation 2')]).toEqual(['0121', '21']);
  expect((await load('aseprite-array/boonga')).animationFromPrefix('').durations).toEqual([250, 250]);
});

test('every nine-patch has the expected marks', async () => {
  const files = Object.entries(await (await fetch('/corpus/ninepatch/expected.json')).json());
  expect(files).toHaveLength(7);
  for (const [name, { contentX, contentY, ...expected }] of files) {
    const patch = await loadNinePatch(`/corpus/ninepatch/${name}`);
    expect(patch, name).toMatchObject(expected);
    const [x, y] = [
      contentX.length ? contentX : expected.stretchX,
      contentY.length ? contentY : expected.stretchY,
    ];
    const [right, bottom] = [expected.width - x.at(-1)[1], expected.height - y.at(-1)[1]];
    expect(patch.padding, name).toEqual({ left: x[0][0], top: y[0][0], right, bottom });
  }
});
