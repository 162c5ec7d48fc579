import { Bitmap } from '@inlay2d/bitmap';
import { blur, dropShadow, invert, setFilters, setMask } from '@inlay2d/effects';
import { Container, container, image, renderToBitmap, setCached } from '@inlay2d/view-tree';
import { setPixelSnapping, SolidRect, solidRect, tilingImage } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { art, describeBackends, expectSame } from './support';

/** Each keeps every edge of the art hard. */
const HARD_EFFECTS = {
  cached: (view) => setCached(view, true),
  inverted: (view) => setFilters(view, [invert()]),
  shadowed: (view) => setFilters(view, [dropShadow({ x: 4, y: 4 })]),
  'masked by a view with no parent': (view) => setMask(view, new SolidRect({ x: 4, width: 32, height: 40 })),
  'masked by a child': (view) => setMask(view, solidRect(view, { y: 4, width: 32, height: 40 })),
};
const EFFECTS = { ...HARD_EFFECTS, blurred: (view) => setFilters(view, [blur({ radius: 1.5 })]) };
const area = { x: -10, y: -10, width: 120, height: 120 };

/** Sixteen thin rules, which a careless shrinking to an eighth would halve. */
function rules() {
  const pixels = new Uint8Array(800 * 800 * 4).fill(255);
  for (let i = 0; i < 800 * 800; i++) if (i % 50 < 3) pixels.fill(0, i * 4, i * 4 + 3);
  return Bitmap.fromPixels(800, 800, pixels);
}

/** One level of a faint pixel is many levels of its straight colour, so faint pictures are compared like this. */
function premultiplied({ width, height, pixels }) {
  return {
    width,
    height,
    pixels: pixels.map((value, i) => (i % 4 === 3 ? value : (value * pixels[i | 3]) / 255)),
  };
}

describeBackends('effects', (open) => {
  test.each(Object.keys(EFFECTS))('renderToBitmap of a view that is %s is what a stage shows', (effect) => {
    for (const scale of [1, 2]) {
      const { stage, backend, draw, errors } = open({ pixelRatio: scale, backgroundColor: '#0000' });
      const view = EFFECTS[effect](art(stage, { x: 10, y: 10 }));
      const expected = premultiplied(draw());
      const render = (view) => premultiplied(renderToBitmap(view, backend, { scale, area }));
      expectSame(render(view), expected, 2, 'on a stage');
      expectSame(premultiplied(draw()), expected, 0, 'the stage afterwards');

      const loose = new Container();
      EFFECTS[effect](art(loose));
      for (const turn of ['first', 'again']) expectSame(render(loose), expected, 2, `on none, ${turn}`);

      // The stage's picture of this one lies between pixels, and must not serve the bitmap.
      view.destroy();
      const between = EFFECTS[effect](art(stage, { x: 10.3, y: 10.3 }));
      const shown = draw();
      expectSame(render(between), expected, 2, 'between pixels');
      expectSame(draw(), shown, 0, 'between pixels, the stage afterwards');
      expect(errors).toEqual([]);
    }
  });

  test.each(Object.keys(HARD_EFFECTS))('a view that is %s snaps to pixels', (effect) => {
    const exact = open();
    HARD_EFFECTS[effect](art(exact.stage, { x: 20, y: 12 }));
    const expected = exact.draw();

    const { stage, draw } = open();
    setPixelSnapping(stage, true);
    const view = HARD_EFFECTS[effect](art(container(stage, { x: 0.1 }), { x: 20.3, y: 11.7 }));
    expectSame(draw(), expected, 1);
    view.x -= 0.6;
    expectSame(draw(), expected, 1, 'moved');
    expect(stage.needsRender).toBe(false);
  });

  test('a mask snaps to pixels too, whatever the scale of the view', () => {
    for (const hasParent of [true, false]) {
      const drawWith = (offset, snapping) => {
        const { stage, draw } = open();
        setPixelSnapping(stage, snapping);
        const view = solidRect(stage, { x: offset, width: 30, height: 30, scale: 4, color: '#000' });
        const mask = new SolidRect({ x: 2.25 + offset / 4, y: 3 - offset / 4, width: 10.25, height: 9.5 });
        setMask(
          view,
          hasParent
            ? view.parent.addChild(Object.assign(mask, { x: 9 + offset, y: 12 - offset, scale: 4 }))
            : mask,
        );
        return draw();
      };
      expectSame(drawWith(0.2, true), drawWith(0, false), 1, `with a parent: ${hasParent}`);
    }
  });

  test('a cached view shrinks and tiles its art as an uncached one does', () => {
    const { stage, draw } = open();
    const bitmap = rules();
    const view = container(stage, { x: 4, y: 4 });
    image(view, { bitmap, width: 100, height: 50 });
    tilingImage(view, { bitmap, y: 56, width: 880, height: 400, scale: 1 / 8 });
    for (const scale of [1, 0.5]) {
      view.scale = scale;
      setCached(view, true);
      const cached = draw();
      setCached(view, false);
      expectSame(cached, draw(), 3, `at ${scale}`);
    }
  });
});
