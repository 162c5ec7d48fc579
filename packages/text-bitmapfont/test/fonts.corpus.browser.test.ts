import { layoutText, loadBitmapFont, type LoadBitmapFontOptions, text } from '@inlay2d/text-bitmapfont';
import { expect, test } from 'vitest';
import { BACKENDS, draw } from './draw';

const load = (name, options?: LoadBitmapFontOptions) => loadBitmapFont(`/corpus/fonts/${name}`, options);
const SAMPLE = 'ABCD Quiz 2048';

test.each(Object.keys(BACKENDS))('%s draws every export of one font alike', async (backend) => {
  const fonts = await Promise.all(
    ['text', 'xml', 'json', 'binary', '8bit', '32bit-packed'].map((kind) => load(`6x13/6x13-${kind}.fnt`)),
  );
  const all = String.fromCodePoint(...fonts[0].glyphs.keys());
  const [first, ...others] = fonts.map((font) =>
    draw(backend, 240, 100, (stage) =>
      text(stage, { text: all, font, textSize: 12, filtering: false, format: { maxWidth: 240 } }),
    ),
  );
  expect(others.map((picture) => picture.differenceFrom(first))).toEqual([0, 0, 0, 0, 0]);
});

test.each(Object.keys(BACKENDS))(
  '%s draws a pixel font on a half pixel as on a whole one',
  async (backend) => {
    const font = await load('6x13/6x13-text.fnt');
    const drawAt = (x, y) =>
      draw(backend, 60, 30, (stage) =>
        text(stage, { text: 'Moves', font, textSize: 12, smoothing: false, x, y }),
      );
    const between = drawAt(10.5, 8.5);
    const wholes = [10, 11].flatMap((x) => [8, 9].map((y) => drawAt(x, y)));
    expect(wholes.filter((whole) => whole.differenceFrom(between) === 0)).toHaveLength(1);
  },
);

test.each<[string, LoadBitmapFontOptions?]>([
  ['6x13/6x13-text.fnt'],
  ['anton/anton_latin.fnt'],
  ['cozette/Cozette-standard.fnt'],
  ['dejavu-sdf/DejaVu-sdf.fnt', { distanceField: 'sdf', pages: ['/corpus/fonts/dejavu-sdf/DejaVu-sdf.png'] }],
  ['gentium/Gentium.fnt'],
  ['littera-unquoted/font.fnt'],
  ['luckiest-guy/Luckiest_Guy.json'],
  ['pixi-sdf/sdf.fnt'],
  ['roboto-msdf-5page/Roboto-Regular.fnt'],
  ['roboto-msdf-json/Roboto-msdf.json', { distanceField: 'msdf', baselineOffset: 39 }],
  ['split/split_font2.fnt'],
  ['../game2048/clear_sans.fnt'],
])('%s is letters, not blocks or blanks, and alike on both backends', async (name, options) => {
  const font = await load(name, options);
  const textSize = Math.abs(font.size);
  const { width } = layoutText(font, SAMPLE);
  const [regl, canvas] = Object.keys(BACKENDS).map((backend) =>
    draw(backend, Math.ceil(width) + 20, textSize * 2, (stage) =>
      text(stage, { text: SAMPLE, font, textSize, x: 10, y: 4 }),
    ),
  );
  const {
    count,
    box: [left, top, right, bottom],
  } = regl.find();
  const share = count / ((right - left) * (bottom - top));
  expect(share).toBeGreaterThan(0.1);
  expect(share).toBeLessThan(name.startsWith('roboto') ? 0.4 : 0.8);
  expect((right - left) / width).toBeCloseTo(1, 0.7);
  expect(canvas.differenceFrom(regl)).toBeLessThan(0.25);
});
