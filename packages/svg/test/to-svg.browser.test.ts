import { Bitmap } from '@inlay2d/bitmap';
import { buildVectorPath } from '@inlay2d/korma-geom';
import { bitmapPaint, linearGradient, radialGradient } from '@inlay2d/render-commands';
import { parseSvg, svgView, toSvg } from '@inlay2d/svg';
import { createCssFont, text } from '@inlay2d/text-bitmapfont';
import { Circle, circle, container, fixedSizeContainer, image, mesh, roundRect } from '@inlay2d/view-tree';
import { setCached, setMask, solidRect, Stage, tilingImage } from '@inlay2d/view-tree';
import { afterAll, expect, test } from 'vitest';
import { astray, browserPictures, openScreen, RIGHT, SIZE } from './compare';
import { RULES } from './rules';

const screen = openScreen('canvas');
afterAll(() => screen.close());

const TILE = Bitmap.fromPixels(
  16,
  16,
  Array.from({ length: 256 }, (_, i) => [i, (i % 16) * 16, i & 8 ? 255 : 0, i & 128 ? 255 : 160]).flat(),
);
const dots = (parent, options = {}) =>
  container(parent, options, (view) => {
    circle(view, { radius: 40, fill: 'red' });
    circle(view, { x: 40, y: 20, radius: 40, fill: '#48f' });
  });

const SCENES = {
  'shapes and gradients'(stage) {
    const fill = linearGradient(0, 0, 90, 40, ['red', '#00f4']);
    roundRect(stage, {
      x: 20,
      y: 10,
      width: 90,
      height: 60,
      rx: 12,
      fill,
      stroke: 'teal',
      strokeThickness: 6,
      rotationDegrees: 10,
    });
    circle(stage, {
      x: 90,
      y: 90,
      radius: 45,
      fill: radialGradient(30, 30, 5, 45, 45, 45, ['#fff', 'green']),
      tint: '#fc8',
      alpha: 0.8,
    });
    solidRect(stage, { x: 30, y: 110, width: 50, height: 30, color: 'plum', rotationDegrees: 30 });
  },
  'images, tinted, mirrored and tiled'(stage) {
    image(stage, { bitmap: TILE, scale: 4, smoothing: false });
    image(stage, {
      bitmap: TILE.slice(4, 2, 8, 12),
      x: 150,
      scaleX: -6,
      scaleY: 5,
      rotationDegrees: 20,
      tint: '#8f8',
      alpha: 0.7,
    });
    tilingImage(stage, { bitmap: TILE, y: 110, width: 90, height: 70, offsetX: 5, tileScale: 2 });
    circle(stage, {
      x: 110,
      y: 110,
      radius: 35,
      fill: bitmapPaint(TILE, { repeat: false, matrix: { a: 3, b: 0, c: 0, d: 3, tx: 9, ty: 9 } }),
    });
  },
  text(stage) {
    text(stage, { text: 'Hamburg & <Co>\nsecond line', textSize: 22, color: '#036' });
    text(stage, {
      x: 20,
      y: 60,
      rotationDegrees: 8,
      html: '<b>Bold</b> <i>and</i> <u>so</u>',
      textSize: 30,
      format: { outline: { color: 'red', thickness: 1.5 } },
    });
    text(stage, {
      y: 130,
      text: 'Pictures',
      font: createCssFont('40px serif'),
      textSize: 40,
      color: 'green',
    });
  },
  'clips within clips'(stage) {
    const clipPath = buildVectorPath((path) => path.circle(60, 50, 50).circle(60, 50, 20));
    const outer = fixedSizeContainer(stage, {
      x: 60,
      y: 20,
      width: 90,
      height: 70,
      clip: true,
      rotationDegrees: 25,
    });
    dots(outer, { clipPath, clipRule: 'evenodd' });
  },
  'opacity, layers and caches'(stage) {
    dots(stage, { alpha: 0.5, scale: 0.7 });
    dots(stage, { x: 100, alpha: 0.5, layered: true, tint: '#ff0', scale: 0.7 });
    setCached(dots(stage, { x: 30, y: 85, alpha: 0.7 }), true);
  },
  masks(stage) {
    setMask(dots(stage), new Circle({ x: 20, y: 10, radius: 35, alpha: 0.8 }));
    setMask(dots(stage, { x: 60, y: 90 }), new Circle({ x: 30, y: 20, radius: 25 }), { inverted: true });
  },
  'blend modes, also within a clip'(stage) {
    solidRect(stage, { width: 192, height: 120, color: '#a74' });
    const clipped = fixedSizeContainer(stage, { width: 192, height: 60, clip: true });
    ['multiply', 'screen', 'add'].forEach((blendMode, i) =>
      circle(clipped, { x: i * 60, radius: 35, fill: '#48c', blendMode }),
    );
    container(stage, { y: 90, layered: true }, (layer) => {
      dots(layer);
      circle(layer, { x: 30, y: 20, radius: 20, blendMode: 'erase' });
      solidRect(layer, { y: 30, width: 180, height: 15, color: 'gold', blendMode: 'below' });
    });
  },
  'a mesh'(stage) {
    mesh(stage, {
      bitmap: TILE,
      vertices: [10, 10, 150, 30, 180, 170, 30, 120],
      uvs: [0, 0, 1, 0, 1, 1, 0, 1],
      indices: [0, 1, 2, 0, 2, 3],
    });
  },
};

async function expectWrittenAsDrawn(fill) {
  const stage = new Stage({ virtualWidth: SIZE, virtualHeight: SIZE, backgroundColor: '#e8e0d0' });
  await fill(stage);
  const omitted = [];
  const written = toSvg(stage, { onOmit: (reason) => omitted.push(reason) });
  const [shown] = await browserPictures(written, SIZE, SIZE, ['#000']);
  expect(astray(shown, screen(stage))).toBeLessThanOrEqual(RIGHT);
  expect(omitted).toEqual([]);
}

test.each(Object.keys(SCENES))('the browser draws the file like the stage: %s', (name) =>
  expectWrittenAsDrawn(SCENES[name]),
);

test.each([
  'dashes',
  'spread',
  'radial gradients',
  'clips of several shapes',
  'masks by luminance',
  'images',
  'fill rules',
])('a file that was read can be written again: %s', (name) =>
  expectWrittenAsDrawn((stage) => svgView(stage, { svg: parseSvg(RULES[name]), width: SIZE }).ready),
);

test('the words lie over their glyphs', () => {
  const stage = new Stage({ virtualWidth: 400, virtualHeight: 200 });
  const label = text(container(stage, { x: 100, scale: 2 }), { text: 'Find me', x: 20, y: 30, anchorX: 0.5 });
  const holder = Object.assign(document.createElement('div'), {
    innerHTML: toSvg(stage),
    style: 'position:fixed;left:0;top:0',
  });
  document.body.append(holder);
  const words = holder.querySelector('text');
  const found = words.getBoundingClientRect();
  const wanted = label.getGlobalBounds();
  holder.remove();
  expect(words.textContent).toBe('Find me');
  for (const key of ['x', 'y', 'width', 'height'])
    expect(Math.abs(found[key] - wanted[key]), key).toBeLessThan(label.textSize / 2);
});
