import { loadAtlas, loadNinePatch } from '@inlay2d/bitmap';
import { image, mesh, ninePatch, ninePatchEx } from '@inlay2d/view-tree';
import { expect, it } from 'vitest';
import { describeBackends, expectPicture, reference } from './pixels';

const SIZE = 400;
const ATLASES = [
  'aseprite-hash/beetle',
  'aseprite-array/boonga',
  'multipack/multi-pack-0',
  'multipack/multi-pack-1',
  'building-scaled/building1',
  'building-scaled/building1@2x',
  'texturepacker-array/spritesheet',
  'texturepacker-array/spritesheet-2',
  'texturepacker-rotated/atlas-test',
];
const marks = await (await fetch('/corpus/ninepatch/expected.json')).json();
const decode = async (url) => createImageBitmap(await (await fetch(url)).blob());

/** Each frame of a file, unpacked by Canvas 2D straight from the JSON. */
async function unpack(url) {
  const file = await (await fetch(url)).json();
  const frames = [];
  for (const sheet of file.textures ?? [{ ...file.meta, frames: file.frames }]) {
    const page = await decode(
      new URL(sheet.image ?? url.replace('.json', '.png'), new URL(url, location.href)),
    );
    for (const [key, entry] of Object.entries(sheet.frames)) {
      const { frame, rotated, spriteSourceSize: trim, sourceSize } = entry;
      const canvas = new OffscreenCanvas(sourceSize.w, sourceSize.h);
      const c = canvas.getContext('2d', { willReadFrequently: true });
      c.translate(trim.x, trim.y);
      if (rotated) c.transform(0, -1, 1, 0, 0, frame.h);
      const [w, h] = rotated ? [frame.h, frame.w] : [frame.w, frame.h];
      c.drawImage(page, frame.x, frame.y, w, h, 0, 0, w, h);
      frames.push([entry.filename ?? key, canvas]);
    }
  }
  return frames;
}

/** Source and target cuts along an axis whose marked parts grow `factor` times. */
function cutsOf(length, ranges, factor) {
  const source = [0, ...ranges.flat(), length];
  const target = [0];
  source.slice(1).forEach((cut, i) => target.push(target[i] + (cut - source[i]) * (i % 2 ? factor : 1)));
  return [source, target];
}

function patched(picture, inset, [sourceXs, xs], [sourceYs, ys]) {
  const span = (cuts, i) => cuts[i + 1] - cuts[i];
  return reference((c) => {
    c.imageSmoothingEnabled = false;
    for (let j = 0; j < ys.length - 1; j++) {
      for (let i = 0; i < xs.length - 1; i++) {
        const from = [sourceXs[i] + inset, sourceYs[j] + inset, span(sourceXs, i), span(sourceYs, j)];
        c.drawImage(picture, ...from, xs[i], ys[j], span(xs, i), span(ys, j));
      }
    }
  }, SIZE);
}

describeBackends(
  'real files',
  (paint) => {
    it.each(ATLASES)('draws every frame of %s as an image, a mesh and a nine-patch', async (name) => {
      const url = `/corpus/atlases/${name}.json`;
      const [atlas, frames] = await Promise.all([loadAtlas(url), unpack(url)]);
      expect(frames.length).toBeGreaterThan(0);
      for (const [label, canvas] of frames) {
        const slice = atlas.get(label);
        const { width, height } = canvas;
        const exact = { reach: 0, label };
        const expected = reference((c) => c.drawImage(canvas, 0, 0), SIZE);
        expectPicture(
          paint((stage) => image(stage, { bitmap: slice, width, height, anchorX: 0 })),
          expected,
          exact,
        );

        const vertices = [0, 0, width, 0, 0, height, width, height];
        const strip = { texture: slice, vertices, uvs: [0, 0, 1, 0, 0, 1, 1, 1], drawMode: 'triangle-strip' };
        expectPicture(
          paint((stage) => mesh(stage, strip)),
          expected,
          { ...exact, tolerance: 8 },
        );

        const scale = width / slice.width;
        const edge = Math.floor(Math.min(width, height) / 3);
        const [columns, rows] = [width, height].map((length) => cutsOf(length, [[edge, length - edge]], 2));
        const borders = { left: edge / scale, top: edge / scale, right: edge / scale, bottom: edge / scale };
        const size = { width: columns[1].at(-1) / scale, height: rows[1].at(-1) / scale, scale };
        const panel = paint((stage) =>
          ninePatch(stage, { tex: slice, ...borders, ...size, smoothing: false }),
        );
        expectPicture(panel, patched(canvas, 0, columns, rows), exact);
      }
    });

    it.each(Object.keys(marks))('stretches %s where it is marked', async (name) => {
      const url = `/corpus/ninepatch/${name}`;
      const [source, picture] = await Promise.all([loadNinePatch(url), decode(url)]);
      const { width, height, stretchX, stretchY } = marks[name];
      for (const factor of [0, 1, 2]) {
        const [columns, rows] = [cutsOf(width, stretchX, factor), cutsOf(height, stretchY, factor * 2)];
        const options = {
          ninePatch: source,
          width: columns[1].at(-1),
          height: rows[1].at(-1),
          smoothing: false,
        };
        expectPicture(
          paint((stage) => ninePatchEx(stage, options)),
          patched(picture, 1, columns, rows),
          { reach: 0 },
        );
      }
    });
  },
  SIZE,
);
