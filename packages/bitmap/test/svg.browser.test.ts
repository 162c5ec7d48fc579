import { loadBitmap, loadBitmaps, LoadError, readPixels } from '@inlay2d/bitmap';
import { expect, test } from 'vitest';

const XMLNS = 'xmlns="http://www.w3.org/2000/svg"';
const HALVES = '<path d="M0 0h20v20H0z" fill="red"/><path d="M20 0h20v20H20z" fill="blue"/>';
const svg = (attributes, content = HALVES) => `<svg ${XMLNS} ${attributes}>${content}</svg>`;
const load = (file, options?) => loadBitmap(new Blob([file]), options);
const BOX = 'viewBox="0 0 40 20"';

function expectHalves(bitmap, width, height) {
  expect([bitmap.width, bitmap.height]).toEqual([width, height]);
  const pixels = readPixels(bitmap);
  const at = (x, y) => [...pixels.subarray((y * width + x) * 4).slice(0, 4)];
  for (const x of [0, width / 2 - 1]) expect(at(x, 0)).toEqual([255, 0, 0, 255]);
  for (const x of [width / 2, width - 1]) expect(at(x, height - 1)).toEqual([0, 0, 255, 255]);
}

test.each([
  [BOX, {}, 40, 20],
  [`width="100%" height="100%" ${BOX}`, {}, 40, 20],
  [`width="auto" height="-1" viewBox=' 0,0,\n4e1 , 20 '`, {}, 40, 20],
  [`width="8e1" ${BOX}`, {}, 80, 40],
  [`height="1em" stroke-width="3" ${BOX}`, {}, 32, 16],
  [`width="1in" height="36pt" ${BOX}`, {}, 96, 48],
  [`width = '50.8mm' height="2.54cm" ${BOX}`, {}, 192, 96],
  [`aria-label="a > b, width='9'" ${BOX}`, {}, 40, 20],
  ['width="40px" height="20px"', { scale: 3 }, 120, 60],
  ['width="40" height="20" style="width:40px;height:20px"', { scale: 3 }, 120, 60],
  [BOX, { width: 200 }, 200, 100],
  [BOX, { height: 30, scale: 1.5 }, 90, 45],
  [`${BOX} preserveAspectRatio="none"`, { width: 10, height: 50 }, 10, 50],
])('<svg %s> with %o is %i by %i, and sharp', async (attributes, options, width, height) => {
  expectHalves(await load(svg(attributes), options), width, height);
});

const utf16 = (text) => new Uint16Array([0xfeff, ...[...text].map((letter) => letter.charCodeAt(0))]);

test.each(
  Object.entries({
    'a long comment': `<!-- ${'x'.repeat(5000)} <svg width="1"> <b> -->${svg(BOX)}`,
    'a mark and a prolog': `\ufeff<?xml version="1.0"?>\r\n<!-- é -->${svg(BOX)}`,
    entities: `<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY art '${HALVES}'>]>
      <svg xmlns="&ns;" ${BOX}>${HALVES}</svg>`,
    'a prefix': `<s:svg xmlns:s="http://www.w3.org/2000/svg" ${XMLNS} ${BOX}>${HALVES}</s:svg>`,
    'UTF-16': utf16(`<?xml version="1.0" encoding="UTF-16"?>${svg(BOX)}`),
    'Latin-1': new Uint8Array(
      utf16(`<?xml version="1.0" encoding="ISO-8859-1"?><!-- é -->${svg(BOX)}`).slice(1),
    ),
  }),
)('an SVG with %s loads', async (_, file) => expectHalves(await load(file), 40, 20));

test('a curve at three times its size is as the browser draws it in an <img>', async () => {
  const file = svg('width="45" height="45"', '<circle cx="22" cy="20" r="15" fill="#fff8" stroke="#000"/>');
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(file)}` });
  await image.decode();
  const context = new OffscreenCanvas(135, 135).getContext('2d');
  context.drawImage(image, 0, 0, 135, 135);
  const expected = context.getImageData(0, 0, 135, 135).data;
  const actual = readPixels(await load(file, { scale: 3 }));
  expect(actual.filter((level, i) => Math.abs(level - expected[i]) > 2)).toHaveLength(0);
});

test('a picture fills its bitmap though the height is rounded', async () => {
  const pixels = readPixels(await load(svg(BOX), { width: 13 }));
  expect([pixels.length, pixels[3], pixels.at(-1)]).toEqual([13 * 7 * 4, 255, 255]);
});

test('with no size at all it has that of an <img>, and other images keep theirs', async () => {
  const canvas = new OffscreenCanvas(3, 2);
  canvas.getContext('2d');
  const bitmaps = await loadBitmaps([new Blob([svg('')]), await canvas.convertToBlob()], { scale: 2 });
  expect(bitmaps).toMatchObject([
    { width: 600, height: 300 },
    { width: 3, height: 2 },
  ]);
});

test('a bad size or a broken file is refused', async () => {
  for (const options of [{ scale: 0 }, { width: NaN }, { height: -1 }])
    await expect(load(svg(BOX), options)).rejects.toThrow(`${Object.keys(options)} must be a finite number`);
  await expect(load(svg(BOX), { scale: 1000 })).rejects.toThrow('from 1 to 16384, got 40000');
  await expect(load(svg(BOX).slice(0, -9))).rejects.toThrow(LoadError);
  await expect(load(`<html><body>${svg(BOX)}`)).rejects.toThrow('an HTML page');
});
