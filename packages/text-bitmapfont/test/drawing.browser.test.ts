import { Bitmap } from '@inlay2d/bitmap';
import { Anchor } from '@inlay2d/korma-geom';
import { BitmapFont, createCssFont, drawText, text } from '@inlay2d/text-bitmapfont';
import { renderableView } from '@inlay2d/view-tree';
import { beforeAll, describe, expect, test } from 'vitest';
import typefaceUrl from '../../../scripts/node_modules/@fontsource/clear-sans/files/clear-sans-latin-400-normal.woff2?url';
import { BACKENDS, draw, drawReference } from './draw';
import { boxFont } from './fixtures';

beforeAll(async () => {
  document.fonts.add(await new FontFace('Reference', `url(${typefaceUrl})`).load());
});

/** An 8x8 page whose top half is `ink` and bottom half `paper`. */
const page = (ink, paper) =>
  Bitmap.fromPixels(8, 8, Array.from({ length: 64 }, (_, i) => (i < 32 ? ink : paper)).flat());
const font = new BitmapFont(boxFont('a '), [page([255, 255, 255, 255], [0, 0, 0, 0])]);
const pixelText = { font, textSize: 10, filtering: false };
const only =
  (channel) =>
  (...rgb) =>
    rgb.every((value, i) => value > 127 === (i === channel));

/**
 * The browser's own drawing of the built-in typeface, with the line's top at 0. Up to 256 px, Firefox and WebKit move
 * stems onto the pixel grid, which a distance field must not do. So it is drawn larger than that, and averaged down.
 */
function reference(width, height, string, size, baseline = (size * 46) / 48) {
  const zoom = Math.ceil(300 / size);
  const large = drawReference(width * zoom, height * zoom, (context) => {
    Object.assign(context, {
      font: `${size * zoom}px Reference`,
      fillStyle: '#fff',
      textRendering: 'geometricPrecision',
    });
    context.fillText(string, 0, baseline * zoom);
  });
  const data = new Float32Array(width * height * 4);
  for (let y = 0, from = 0; y < height * zoom; y++) {
    for (let x = 0; x < width * zoom; x++, from += 4) {
      const to = (Math.floor(y / zoom) * width + Math.floor(x / zoom)) * 4;
      for (let channel = 0; channel < 3; channel++) data[to + channel] += large.data[from] / zoom ** 2;
    }
  }
  return { data };
}

describe.each(Object.keys(BACKENDS))('%s', (backend) => {
  const drawLabel = (options, width = 64, height = 32) =>
    draw(backend, width, height, (stage) => text(stage, options));

  test('a negative font size draws upright, at its offsets', () => {
    const negative = new BitmapFont(boxFont('a', { size: -10 }), font.pages);
    expect(drawLabel({ ...pixelText, text: 'aa', font: negative, textSize: 20 }).find()).toEqual({
      count: 256,
      box: [2, 2, 38, 10],
    });
  });

  test('a grey page with no alpha lets the background through', () => {
    const grey = new BitmapFont(boxFont('a'), [page([255, 255, 255, 255], [0, 0, 0, 255])]);
    const picture = drawLabel({ ...pixelText, text: 'a', font: grey, color: '#f00', bgcolor: '#00f' });
    expect([picture.at(4, 2), picture.at(4, 7), picture.at(10, 2)]).toEqual([
      [255, 0, 0],
      [0, 0, 255],
      [0, 0, 0],
    ]);
  });

  test.each([
    [4, 0],
    [2, 1],
    [1, 2],
    [8, 3],
  ])('a packed glyph is read from channel mask %i alone', (chnl, index) => {
    const data = boxFont('a');
    data.glyphs.set(97, { ...data.glyphs.get(97)!, chnl });
    const levels = (on) => [0, 1, 2, 3].map((i) => ((i === index) === on ? 255 : 0));
    const picture = drawLabel({
      ...pixelText,
      text: 'a',
      font: new BitmapFont(data, [page(levels(true), levels(false))]),
    });
    expect([picture.find().box, picture.at(4, 2)]).toEqual([
      [1, 1, 9, 5],
      [255, 255, 255],
    ]);
  });

  test.each(['sdf', 'msdf'] as const)(
    'an %s page that is bright outside its glyphs is turned right',
    (distanceField) => {
      const inverted = new BitmapFont(boxFont('a'), [page([255, 255, 255, 255], [0, 0, 0, 255])], {
        distanceField,
      });
      const picture = drawLabel({ text: 'a', font: inverted, textSize: 10 });
      expect([picture.at(4, 2), picture.at(4, 7)]).toEqual([
        [0, 0, 0],
        [255, 255, 255],
      ]);
    },
  );

  test('baselineOffset moves the glyphs down', () => {
    const moved = new BitmapFont(boxFont('a'), font.pages, { baselineOffset: 3 });
    expect(drawLabel({ ...pixelText, text: 'a', font: moved }).find().box).toEqual([1, 4, 9, 8]);
  });

  test('text sits in its bounds, which bgcolor fills', () => {
    const textBounds = { x: 4, y: 2, width: 50, height: 28 };
    const picture = drawLabel({
      ...pixelText,
      text: 'a',
      color: '#f00',
      bgcolor: '#00f',
      textBounds,
      align: Anchor.BOTTOM_RIGHT,
    });
    expect([picture.find(only(2)).box, picture.find(only(0)).box]).toEqual([
      [4, 2, 54, 30],
      [45, 19, 53, 23],
    ]);
  });

  test('a missing glyph is a hollow box', () => {
    const picture = drawLabel({ ...pixelText, text: 'Ω', textSize: 50 }, 64, 64);
    expect([picture.find().box, picture.at(15, 27)]).toEqual([
      [4, 10, 26, 45],
      [0, 0, 0],
    ]);
  });

  test('shorter text leaves nothing of the longer behind, and glyphs met later appear', () => {
    const changed = draw(backend, 200, 40, (stage, render) => {
      const view = text(stage, { text: 'a long label', textSize: 30, font: createCssFont('30px Reference') });
      render();
      view.text = 'XYZ';
    });
    expect(
      changed.differenceFrom(
        drawLabel({ text: 'XYZ', textSize: 30, font: createCssFont('30px Reference') }, 200, 40),
      ),
    ).toBeLessThan(0.01);
  });

  test('HTML colours, underlines, thickens and slants its own spans', () => {
    const picture = drawLabel({
      ...pixelText,
      textSize: 20,
      html: '<font color=red>a<font color=lime><u>a</u></font></font>',
    });
    expect([picture.find(only(0)).box, picture.find(only(1)).box]).toEqual([
      [2, 2, 18, 10],
      [20, 2, 40, 21],
    ]);
    const [plain, bold, italic] = ['l', '<b>l</b>', '<i>l</i>'].map((html) =>
      drawLabel({ html, textSize: 96 }, 64, 120).find(),
    );
    expect(bold.count / plain.count).toBeGreaterThan(1.3);
    expect(italic.box[2] - plain.box[2]).toBeGreaterThan(10);
    expect(Math.abs(italic.box[0] - plain.box[0])).toBeLessThan(4);
  });

  test.each([
    [24, 0.35],
    [96, 0.08],
    [384, 0.03],
  ])("the built-in font at %i px matches the browser's drawing", (size, limit) => {
    const [width, height] = [size * 3, size * 1.25];
    expect(
      drawLabel({ text: 'AVg#é', textSize: size }, width, height).differenceFrom(
        reference(width, height, 'AVg#é', size),
      ),
    ).toBeLessThan(limit);
  });

  test.each([8, 16, 50, 400])('an edge is at most a pixel or two wide at %i px', (size) => {
    const picture = drawLabel({ text: 'H', textSize: size }, size, size);
    const row = Array.from({ length: size }, (_, x) => picture.at(x, Math.floor(size * 0.4))[0]);
    // Two stems, each 0.09 em wide, have four edges. Canvas 2D filters a resolved field once more.
    expect(row.filter((level) => level > 10 && level < 245).length).toBeLessThanOrEqual(
      backend === 'regl' ? 5 : 9,
    );
    expect(row.reduce((sum, level) => sum + level) / 255 / size).toBeCloseTo(0.18, 1);
  });

  test.each([
    ['a distance field', { text: 'H', textSize: 80 }],
    ['pictures', { ...pixelText, text: 'a', textSize: 80 }],
  ])('%s take an outline and a shadow', (_, options) => {
    const format = { outline: { color: '#0f0', thickness: 4 }, shadow: { color: '#00f', x: 10, y: 12 } };
    const picture = drawLabel({ ...options, color: '#f00', format }, 120, 120);
    const [fill, outline, shadow] = [0, 1, 2].map((channel) => picture.find(only(channel)).box);
    const offsets = [
      ...outline.map((edge, i) => edge - fill[i]),
      shadow[2] - outline[2],
      shadow[3] - outline[3],
    ];
    [-4, -4, 4, 4, 10, 12].forEach((expected, i) =>
      expect(Math.abs(offsets[i] - expected)).toBeLessThanOrEqual(1),
    );
  });

  test('an outline beyond the range of the field does not fill the quad', () => {
    const format = { outline: { color: '#0f0', thickness: 500 } };
    const picture = drawLabel({ text: 'O', textSize: 96, format }, 120, 120);
    const [left, top] = picture.find().box;
    expect(picture.at(left + 2, top + 2)).toEqual([0, 0, 0]);
  });

  test.each([
    [false, 1, 0.2],
    [true, 4, 0.07],
  ])(
    "a CSS font with distanceField %s matches the browser's drawing at %i times its size",
    (distanceField, zoom, limit) => {
      const css = createCssFont('64px Reference', { distanceField });
      const [width, height] = [200 * zoom, 90 * zoom];
      const picture = drawLabel({ text: 'AVg é', font: css, textSize: 64 * zoom }, width, height);
      expect(
        picture.differenceFrom(reference(width, height, 'AVg é', 64 * zoom, css.base * zoom)),
      ).toBeLessThan(limit);
    },
  );

  test("drawText draws what a Text does, with the context's transform and colour", () => {
    const drawn = draw(backend, 200, 90, (stage) =>
      renderableView(stage, {
        width: 200,
        height: 90,
        render: ({ ctx2d }) => {
          ctx2d.multiplyColor = '#ff0';
          drawText(ctx2d.translate(6, 2).scale(2), 'AV\nTo', { x: 2, y: 1, color: '#0ff' });
          drawText(ctx2d.translate(50, 0), 'a', font);
        },
      }),
    );
    const viewed = draw(backend, 200, 90, (stage) => {
      text(stage, { text: 'AV\nTo', x: 10, y: 4, scale: 2, color: '#0f0' });
      text(stage, { text: 'a', x: 106, y: 2, scale: 2, color: '#ff0', font });
    });
    expect(drawn.differenceFrom(viewed)).toBeLessThan(0.001);
  });
});

test('a CSS font grows onto more pages, and refuses CSS that the browser cannot read', () => {
  const css = createCssFont('bold 200px "Reference", serif');
  for (let id = 33; id < 127; id++) css.getGlyph(id);
  expect([css.face, css.size, css.glyphs.size, css.pages.length > 1]).toEqual(['Reference', 200, 94, true]);
  expect(() => createCssFont('blod 20px serif')).toThrow(/css must be .*got "blod 20px serif"/);
});
