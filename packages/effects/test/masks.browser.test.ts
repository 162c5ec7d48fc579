import { blur, dropShadow, setFilters, setMask } from '@inlay2d/effects';
import { circle, container, setCached, solidRect } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import {
  art,
  blurredSpan,
  canvasPicture,
  describeBackends,
  expectPixel,
  expectSame,
  paintArt,
} from './support';

const BACKGROUND = [216, 224, 200];

/** The art at 20, 20, kept or erased by what `paintMask` draws. */
function masked(paintMask, inverted = false) {
  const mask = new OffscreenCanvas(120, 120).getContext('2d');
  paintMask(mask);
  return canvasPicture((context) => {
    paintArt(context, 20, 20);
    context.globalCompositeOperation = inverted ? 'destination-out' : 'destination-in';
    context.drawImage(mask.canvas, 0, 0);
  });
}

describeBackends('masks', (open) => {
  const makeMask = (parent, options) =>
    container(parent, options, (mask) => {
      solidRect(mask, { width: 30, height: 30, color: '#f008' });
      solidRect(mask, { x: 20, y: 20, width: 40, height: 20, color: '#00f' });
    });
  const paintMask = (x, y) => (context) => {
    context.fillStyle = '#f008';
    context.fillRect(x, y, 30, 30);
    context.fillStyle = '#00f';
    context.fillRect(x + 20, y + 20, 40, 20);
  };

  test.each([false, true])(
    'keep the view by the alpha of a sibling, a child or a view with no parent; inverted: %s',
    (inverted) => {
      for (const place of ['sibling', 'child', 'none']) {
        const { stage, draw, errors } = open();
        const view = art(stage, { x: 20, y: 20 });
        const mask =
          place === 'sibling' ? makeMask(stage, { x: 24, y: 16 }) : makeMask(view, { x: 4, y: -4 });
        if (place === 'none') mask.removeFromParent();
        mask.visible = place !== 'child';
        setMask(view, mask, { inverted });
        expectSame(draw(), masked(paintMask(24, 16), inverted), 3, place);
        mask.x += 10;
        expect(stage.needsRender).toBe(true);
        expectSame(draw(), masked(paintMask(34, 16), inverted), 3, `${place}, moved`);
        expect(stage.needsRender).toBe(false);
        expect(errors).toEqual([]);
      }
    },
  );

  test('a mask has its own alpha and filters, and not those around it', () => {
    const { stage, draw } = open();
    const mask = solidRect(container(stage, { alpha: 0.1 }), {
      x: 30,
      y: 30,
      width: 40,
      height: 30,
      alpha: 0.8,
    });
    setMask(art(stage, { x: 20, y: 20 }), setFilters(mask, [blur({ radius: 4 })]));
    const expected = masked((context) => {
      for (let y = 0; y < 120; y++) {
        for (let x = 0; x < 120; x++) {
          context.globalAlpha = 0.8 * blurredSpan(x, 30, 70, 4) * blurredSpan(y, 30, 60, 4);
          context.fillRect(x, y, 1, 1);
        }
      }
    });
    expectSame(draw(), expected, 8);
  });

  test('the mask cuts the shadow too, and the view is faded last', () => {
    const { stage, draw } = open();
    const view = solidRect(stage, { x: 20, y: 20, width: 40, height: 40, color: '#fff', alpha: 0.5 });
    setFilters(view, [dropShadow({ x: 20, y: 20 })]);
    setMask(view, solidRect(stage, { width: 70, height: 120 }));
    const picture = draw();
    expectPixel(picture, 50, 50, [236, 240, 228]);
    expectPixel(picture, 65, 65, [108, 112, 100]);
    expectPixel(picture, 75, 65, BACKGROUND);
  });

  test('masks nest, are shared, and mask each other', () => {
    const { stage, draw } = open({ pixelRatio: 2 });
    const disc = setFilters(circle(stage, { x: 10, y: 10, radius: 50, fill: '#fff' }), [blur({ radius: 1 })]);
    setMask(disc, solidRect(stage, { x: 55, width: 10, height: 120 }), { inverted: true });
    const left = container(stage);
    setMask(
      solidRect(left, { width: 60, height: 120, color: '#f00' }),
      solidRect(stage, { width: 120, height: 60 }),
    );
    setMask(setCached(left, true), disc);
    setMask(solidRect(stage, { x: 60, width: 60, height: 120, color: '#00f' }), disc);
    const picture = draw();
    expectPixel(picture, 80, 80, [255, 0, 0]);
    expectPixel(picture, 160, 160, [0, 0, 255]);
    for (const [x, y] of [
      [80, 160],
      [120, 80],
      [10, 10],
      [230, 230],
    ])
      expectPixel(picture, x, y, BACKGROUND);
  });

  test('an empty mask hides all, or inverted nothing; lifting it shows both views', () => {
    const { stage, draw } = open();
    const view = solidRect(stage, { width: 60, color: '#f00' });
    const mask = solidRect(stage, { x: 60, width: 60, color: '#00f', scaleY: 0 });
    expectPixel((setMask(view, mask), draw()), 30, 30, BACKGROUND);
    expectPixel((setMask(view, mask, { inverted: true }), draw()), 30, 30, [255, 0, 0]);
    mask.scaleY = 1;
    expectPixel(draw(), 90, 30, BACKGROUND);
    setMask(view, null);
    expectPixel(draw(), 30, 30, [255, 0, 0]);
    expectPixel(draw(), 90, 30, [0, 0, 255]);
  });

  test('a mask that comes to contain its view is reported and lifted', () => {
    const { stage, draw, errors } = open();
    const mask = container(stage);
    const view = setMask(solidRect(stage, { color: '#f00' }), mask);
    draw();
    mask.addChild(view);
    expectPixel(draw(), 30, 30, [255, 0, 0]);
    expect(errors.map(String)).toEqual([expect.stringMatching(/mask cannot .* contain/)]);
  });
});
