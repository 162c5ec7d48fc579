import { encodePng, loadBitmap, readPixels } from '@inlay2d/bitmap';
import { dropShadow, setFilters } from '@inlay2d/effects';
import {
  circle,
  container,
  Container,
  graphics,
  image,
  raiseView,
  renderableView,
  renderToBitmap,
  setCached,
  setMask,
  setPixelSnapping,
  solidRect,
  SolidRect,
} from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { expectPicture, expectPixel, QUARTERS, reference, BACKGROUND } from '../views/pixels';
import { describeScreens } from './screens';

/** A card of 50 by 50 with an image, a disc, and a path that crosses itself. */
function card(parent) {
  const view = container(parent);
  solidRect(view, { x: -10, y: -5, width: 50, height: 50, color: BACKGROUND });
  image(view, { bitmap: QUARTERS, scale: 5, smoothing: false });
  circle(view, { x: 15, y: 0, radius: 8, color: '#ff0' });
  graphics(view).fill('#0ff', (path) =>
    path.moveTo(0, 20).lineTo(30, 40).lineTo(30, 20).lineTo(0, 40).close(),
  );
  return view;
}

const CARD_AT_TWO = reference((context) => {
  context.setTransform(2, 0, 0, 2, 20, 10);
  ['#f00', '#0f0', '#00f', '#fff'].forEach((color, i) => {
    context.fillStyle = color;
    context.fillRect((i & 1) * 5, (i >> 1) * 5, 5, 5);
  });
  context.fillStyle = '#ff0';
  context.fill(new Path2D('M15 8a8 8 0 0 0 16 0a8 8 0 0 0-16 0'));
  context.fillStyle = '#0ff';
  context.fill(new Path2D('M0 20L30 40V20L0 40z'));
});

describeScreens('renderToBitmap', (screen) => {
  function expectCard(view) {
    const bitmap = renderToBitmap(view, screen.backend, { scale: 2 });
    expect([bitmap.width, bitmap.height]).toEqual([100, 100]);
    expectPicture(bitmap, CARD_AT_TWO, { tolerance: 70 });
  }

  test('a view on no stage, which stays so and can join one', () => {
    const parent = new Container({ alpha: 0.5 });
    const view = card(parent);
    expectCard(view);
    expect([view.stage, view.parent, parent.parent, parent.alpha]).toEqual([null, parent, null, 0.5]);
    screen.stage().addChild(view);
    expectPixel(screen.draw(), 2, 2, [255, 0, 0, 255]);
  });

  test.each([
    ['plain', () => {}],
    ['hidden', (view) => (view.visible = false)],
    ['within a hidden view', (view) => (view.parent.visible = false)],
    ['cached', (view) => setCached(view, true)],
    ['within a cached view', (view) => setCached(view.parent, true)],
    ['raised', (view) => raiseView(view, { above: view.stage })],
    ['holding a raised view', (view) => raiseView(view.children.at(-1), { above: view.stage })],
    ['snapped', (view) => setPixelSnapping(view.stage, true)],
  ])('a view on a stage, %s, whose picture is the same before and after', (_, change) => {
    const outer = container(screen.stage(), { alpha: 0.5, tint: '#8f8', x: 40.3, scale: 0.7 });
    const view = Object.assign(card(outer), { y: 30, rotationDegrees: 90 });
    change(view);
    const before = screen.draw();
    expectCard(view);
    expectPicture(screen.backend.readPixels(), before, { reach: 0, tolerance: 0 });
    expectPicture(screen.draw(), before, { reach: 0, tolerance: 0 });
    view.children[0].color = '#f0f';
    expectPixel(renderToBitmap(view, screen.backend), 1, 1, [255, 0, 255, 255]);
  });

  test('a leaf keeps its own alpha and mask on a clear background, and survives being saved', async () => {
    const view = new SolidRect({ width: 9.5, height: 4, color: '#f80', alpha: 0.5 });
    setMask(view, new SolidRect({ width: 5, height: 4 }));
    const bitmap = renderToBitmap(view, screen.backend);
    const loaded = await loadBitmap(await encodePng(bitmap));
    for (const picture of [bitmap, { width: loaded.width, pixels: readPixels(loaded) }]) {
      expect(picture.width).toBe(10);
      expectPixel(picture, 2, 2, [255, 136, 0, 128]);
      expectPixel(picture, 7, 2, [0, 0, 0, 0]);
    }
  });

  test('a shadow is drawn at the scale of the bitmap, within a larger area, and on the stage again afterwards', () => {
    const view = solidRect(screen.stage(), { width: 10, height: 10, color: '#f00' });
    setFilters(view, [dropShadow({ x: 4, y: 4, blur: 0, color: '#00f' })]);
    const before = screen.draw();
    const bitmap = renderToBitmap(view, screen.backend, {
      scale: 3,
      area: { x: 0, y: 0, width: 16, height: 16 },
    });
    expectPixel(bitmap, 29, 29, [255, 0, 0, 255]);
    expectPixel(bitmap, 41, 41, [0, 0, 255, 255]);
    expectPixel(bitmap, 42, 41, [0, 0, 0, 0]);
    expectPicture(screen.draw(), before, { reach: 0, tolerance: 0 });
  });

  test('all of a world that is culled on screen, larger than the canvas', () => {
    const world = container(screen.stage());
    for (let i = 0; i < 2000; i++) solidRect(world, { x: i, width: 1, height: 2, color: '#0f0' });
    screen.draw();
    const { width, pixels } = renderToBitmap(world, screen.backend);
    expect([width, pixels.filter((level) => level === 255).length]).toEqual([2000, 2000 * 2 * 2]);
    expectPixel(screen.draw(), 119, 1, [0, 255, 0, 255]);
  });

  test('an area of a stage has its background, and an empty view is one clear pixel', () => {
    const stage = screen.stage({ backgroundColor: '#00f' });
    solidRect(stage, { x: 10, width: 5, height: 5, color: '#f00' });
    const { pixels } = renderToBitmap(stage, screen.backend, { area: { x: 9, y: 0, width: 2, height: 1 } });
    expect([...pixels]).toEqual([0, 0, 255, 255, 255, 0, 0, 255]);
    expect([...renderToBitmap(new Container(), screen.backend).pixels]).toEqual([0, 0, 0, 0]);
  });

  test('bad input and a failing view throw, and the stage is none the worse', () => {
    const view = card(screen.stage());
    const before = screen.draw();
    const { maxBitmapSize } = screen.backend.capabilities;
    const render =
      (options, backend = screen.backend) =>
      () =>
        renderToBitmap(view, backend, options);
    expect(render({ scale: maxBitmapSize / 49 })).toThrow(`at most ${maxBitmapSize} pixels a side`);
    for (const scale of [0, -1, NaN]) expect(render({ scale })).toThrow(/scale/);
    expect(render({}, { ...screen.backend, renderOffscreen: undefined })).toThrow(/no renderOffscreen/);
    const failing = renderableView(view, { render: () => expect.unreachable('no ink') });
    expect(render({})).toThrow('no ink');
    failing.destroy();
    expectPicture(screen.draw(), before, { reach: 0, tolerance: 0 });
  });
});
