import { Bitmap } from '@inlay2d/bitmap';
import { invert, setFilters, setMask } from '@inlay2d/effects';
import { gridPane } from '@inlay2d/layouts';
import { text } from '@inlay2d/text-bitmapfont';
import { cameraContainer, graphics, image, ninePatch, roundRect, scaleView } from '@inlay2d/view-tree';
import { setCached, solidRect } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { art, describeBackends, expectSame } from './support';

const ramps = Bitmap.fromPixels(
  8,
  8,
  Array.from({ length: 64 }, (_, i) => [(i % 8) * 32, (i >> 3) * 32, 120, 255]).flat(),
);

/** Each adds a view at 20, 20, and returns it with a function that changes its picture. */
const KINDS = {
  text(stage) {
    const view = text(stage, { x: 20, y: 20, text: 'fjÅ', textSize: 32, color: '#000' });
    return [view, () => (view.text = 'Longer\ntext')];
  },
  image(stage) {
    const view = image(stage, { x: 20, y: 20, bitmap: ramps, width: 32, height: 32, smoothing: false });
    return [view, () => (view.anchorX = 0.25)];
  },
  ninePatch(stage) {
    const view = ninePatch(stage, { x: 20, y: 20, bitmap: ramps, width: 40, height: 40, left: 2, top: 2 });
    return [view, () => (view.width = 80)];
  },
  roundRect(stage) {
    const view = roundRect(stage, { x: 20, y: 20, width: 40, height: 40, rx: 8, stroke: '#00f' });
    return [view, () => (view.strokeThickness = 12)];
  },
  'a mitred stroke'(stage) {
    const view = graphics(stage, { x: 20, y: 20 });
    const spike = (y) =>
      view.stroke(
        '#800',
        (p) =>
          p
            .moveTo(0, y)
            .lineTo(40, y + 8)
            .lineTo(0, y + 16),
        { thickness: 10 },
      );
    spike(0);
    return [view, () => spike(40)];
  },
  gridPane(stage) {
    const view = gridPane(stage, { x: 20, y: 20, columns: 2, rows: 1, layoutFromCenter: false });
    const [first] = [0, 1].map((column) => {
      const cell = solidRect(stage, { width: 20, height: 20, color: column ? '#00f' : '#f00' });
      view.set(column, 0, cell);
      return cell;
    });
    return [view, () => (first.width = 40)];
  },
  camera(stage) {
    const view = cameraContainer(stage, { x: 20, y: 20, width: 60, height: 60 });
    art(view.content);
    return [view, () => (view.camera = { x: view.camera.x + 12 })];
  },
  scaleView(stage) {
    const view = scaleView(stage, { x: 20, y: 20, width: 30, height: 30, scale: 2, smoothing: false });
    const inner = art(view);
    return [view, () => (inner.x -= 8)];
  },
};

/** None of these changes the picture. */
const EFFECTS = {
  cached: (view) => setCached(view, true),
  filtered: (view) => setFilters(view, [invert(), invert()]),
  masked: (view) => setMask(view, solidRect(view.stage, { width: 120, height: 120 })),
};

describeBackends('an effect that changes nothing leaves the picture, bounds and hits', (open) => {
  const observe = (kind, effect) => {
    const { stage, draw, errors } = open();
    const [view, change] = KINDS[kind](stage);
    effect(view);
    const look = () => ({
      picture: draw(),
      bounds: view.getBounds(),
      hits: [10, 24, 30, 50, 70].map((at) => stage.hitTest({ x: at, y: at })?.constructor.name),
    });
    const looks = [look(), (change(), look())];
    expect(errors).toEqual([]);
    return looks;
  };

  test.each(Object.keys(KINDS))('of %s', (kind) => {
    // In a layer, since a multisampled canvas smooths edges in its own way.
    const plain = observe(kind, ({ stage }) => (stage.layered = true));
    expect(plain[1].picture.pixels).not.toEqual(plain[0].picture.pixels);
    for (const [name, effect] of Object.entries(EFFECTS)) {
      observe(kind, effect).forEach(({ picture, bounds, hits }, i) => {
        expectSame(picture, plain[i].picture, 4, `${name}, frame ${i}:`);
        expect({ bounds, hits }).toEqual({ bounds: plain[i].bounds, hits: plain[i].hits });
      });
    }
  });
});
