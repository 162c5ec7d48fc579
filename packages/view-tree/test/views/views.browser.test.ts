import { BitmapSlice, NinePatchBitmap } from '@inlay2d/bitmap';
import { parseSvgPath } from '@inlay2d/korma-geom';
import {
  circle,
  container,
  fixedSizeContainer,
  image,
  mesh,
  ninePatch,
  ninePatchEx,
  scaleView,
  solidRect,
  sprite,
} from '@inlay2d/view-tree';
import { expect, it } from 'vitest';
import {
  BACKGROUND,
  bitmapOf,
  describeBackends,
  expectPicture,
  expectPixel,
  pixelAt,
  QUARTERS,
  reference,
  toCanvas,
} from './pixels';

const BACK = [32, 64, 96];
const EXACT = { reach: 0 };
const UNIT_SQUARE = [0, 0, 1, 0, 0, 1, 1, 1];
const fill = (c, color, ...box) => ((c.fillStyle = color), c.fillRect(...box));

/** A 12 × 10 picture with clear margins, and the same stored trimmed and turned amid green neighbours. */
const colorAt = (x, y) => (x >= 2 && x < 11 && y >= 1 && y < 8 ? [x * 23, 0, y * 30, 255] : [0, 0, 0, 0]);
const upright = bitmapOf(12, 10, colorAt);
const page = bitmapOf(16, 16, (x, y) =>
  x >= 3 && x < 10 && y >= 4 && y < 13 ? colorAt(y - 2, 10 - x) : [0, 255, 0, 255],
);
const packed = new BitmapSlice(page, {
  left: 3,
  top: 4,
  right: 10,
  bottom: 13,
  rotated: true,
  trimX: 2,
  trimY: 1,
  width: 12,
  height: 10,
});
const greenest = ({ pixels }) =>
  pixels.reduce((most, value, i) => (i % 4 === 1 ? Math.max(most, value) : most), 0);

describeBackends('Image', (paint) => {
  it('turns about its anchor, with square pixels when not smoothing', () => {
    const options = {
      bitmap: QUARTERS,
      x: 50,
      y: 60,
      anchorX: 0.5,
      anchorY: 1,
      scale: 20,
      rotationRadians: 0.5,
      smoothing: false,
    };
    const expected = reference((c) => {
      c.translate(50, 60);
      c.rotate(0.5);
      c.imageSmoothingEnabled = false;
      c.drawImage(toCanvas(QUARTERS), -20, -40, 40, 40);
    });
    expectPicture(
      paint((stage) => image(stage, options)),
      expected,
    );
  });

  it('blends neighbouring pixels by default', () => {
    const picture = paint((stage) => image(stage, { bitmap: QUARTERS, scale: 50 }));
    expectPixel(picture, 50, 5, [125, 130, 0], 10);
    expectPixel(picture, 5, 5, [255, 0, 0]);
  });

  it('shows a trimmed, turned frame upright, and nothing of its neighbours', () => {
    const show = (bitmap, options) => paint((stage) => image(stage, { bitmap, ...options }), '#000');
    const sharp = { scale: 8, smoothing: false };
    expectPicture(show(packed, sharp), show(upright, sharp), EXACT);
    expect(greenest(show(packed, { x: 0.5, scale: 1.37 }))).toBe(0);
  });

  it('leaves no gap between abutting images at any offset', () => {
    const bitmap = bitmapOf(16, 16, () => [255, 0, 0, 255]);
    let world;
    paint((stage) => {
      world = container(stage, { scale: 1.3 });
      for (let i = 0; i < 4; i++) image(world, { bitmap, x: (i & 1) * 16, y: (i >> 1) * 16 });
    });
    for (let step = 0; step < 10; step++) {
      world.x = world.y = step / 10;
      const picture = paint.again();
      for (let i = 3; i < 39; i++) expectPixel(picture, i, i, [255, 0, 0]);
    }
  });

  it('shows the frame that a sprite has reached', () => {
    const animation = [QUARTERS.slice(0, 0, 1, 1), QUARTERS.slice(1, 0, 1, 1)];
    let view;
    expectPixel(
      paint((stage) => (view = sprite(stage, { animation, scale: 50 }))),
      49,
      49,
      [255, 0, 0],
    );
    view.stage.update(100);
    expectPixel(paint.again(), 0, 0, [0, 255, 0]);
  });
});

describeBackends('colour', (paint) => {
  it('multiplies tints and alphas down the tree', () => {
    const picture = paint((stage) => {
      const parent = container(stage, { tint: '#ff8000', alpha: 0.5 });
      image(parent, { bitmap: QUARTERS.slice(1, 1, 1, 1), scale: 30, tint: '#80ffff', alpha: 0.5 });
      circle(parent, { x: 50, color: '#80ffff80' });
    }, '#000');
    expectPixel(picture, 16, 16, [32, 32, 0]);
    expectPixel(picture, 66, 16, [32, 32, 0]);
  });

  it.each([false, true])('applies alpha to children one by one, or layered (%s) as one', (layered) => {
    const picture = paint((stage) => {
      const parent = container(stage, { alpha: 0.5, layered });
      solidRect(parent, { width: 60, color: '#f00' });
      solidRect(parent, { x: 40, width: 60, color: '#00f' });
    }, '#000');
    expectPixel(picture, 20, 50, [128, 0, 0]);
    expectPixel(picture, 50, 50, [layered ? 0 : 64, 0, 128]);
  });

  it.each([
    ['normal', 'source-over'],
    ['add', 'lighter'],
    ['multiply', 'multiply'],
    ['screen', 'screen'],
    ['erase', 'destination-out'],
    ['below', 'destination-over'],
  ])('blends %s, inherited from a parent, as %s does', (blendMode, operation) => {
    const width = blendMode === 'multiply' ? 100 : 50;
    const layer = new OffscreenCanvas(100, 100).getContext('2d');
    fill(layer, '#c86432', 0, 0, width, 100);
    layer.globalCompositeOperation = operation;
    fill(layer, '#3296c8c0', 20, 10, 60, 30);
    layer.arc(50, 70, 20, 0, 7);
    layer.fill();
    const picture = paint((stage) => {
      const tile = container(stage, { layered: true });
      solidRect(tile, { width, color: '#c86432' });
      const parent = container(tile, { blendMode });
      solidRect(parent, { x: 20, y: 10, width: 60, height: 30, color: '#3296c8c0' });
      circle(parent, { x: 30, y: 50, radius: 20, color: '#3296c8c0' });
    });
    expectPicture(
      picture,
      reference((c) => c.drawImage(layer.canvas, 0, 0)),
    );
  });

  it('replaces pixels, alpha included, with the mode none', () => {
    const picture = paint((stage) => solidRect(stage, { width: 50, color: '#ff000080', blendMode: 'none' }));
    expectPixel(picture, 20, 50, [255, 0, 0, 128]);
    expectPixel(picture, 70, 50, [...BACK, 255]);
  });
});

describeBackends('clipping', (paint) => {
  const flood = (parent, color) => solidRect(parent, { x: -200, y: -200, width: 400, height: 400, color });

  it('intersects turned, nested rectangles, and ends with its container', () => {
    const picture = paint((stage) => {
      const outer = fixedSizeContainer(stage, {
        x: 40,
        y: 5,
        width: 60,
        height: 60,
        rotationRadians: 0.5,
        clip: true,
      });
      flood(outer, '#f00');
      flood(
        fixedSizeContainer(outer, { x: 30, y: 30, width: 70, height: 20, rotationRadians: -0.3, clip: true }),
        '#fff',
      );
      solidRect(outer, { x: -10, width: 20, height: 20, color: '#ff0' });
      solidRect(stage, { y: 90, height: 10 });
    });
    const expected = reference((c) => {
      fill(c, '#fff', 0, 90, 100, 10);
      const layer = new OffscreenCanvas(100, 100).getContext('2d');
      layer.translate(40, 5);
      layer.rotate(0.5);
      fill(layer, '#f00', 0, 0, 60, 60);
      layer.globalCompositeOperation = 'source-atop';
      fill(layer, '#ff0', -10, -5, 20, 25);
      layer.translate(30, 30);
      layer.rotate(-0.3);
      fill(layer, '#fff', 0, 0, 70, 20);
      c.drawImage(layer.canvas, 0, 0);
    });
    // A soft clip edge applies to each child in turn, so a trace of the lower one shows there.
    expectPicture(picture, expected, { tolerance: 40 });
  });

  it.each(['nonzero', 'evenodd'])('keeps to a path by the rule %s, inside a rectangle', (clipRule) => {
    const d = 'M50 5L76 86L7 36H93L24 86z';
    const picture = paint((stage) => {
      const frame = fixedSizeContainer(stage, { height: 70, clip: true });
      circle(container(frame, { clipPath: parseSvgPath(d), clipRule }), { x: -50, y: -50, radius: 100 });
    });
    expectPicture(
      picture,
      reference(
        (c) => ((c.fillStyle = '#fff'), c.fill(new Path2D(d), clipRule), fill(c, BACKGROUND, 0, 70, 100, 30)),
      ),
    );
  });
});

describeBackends('Mesh', (paint) => {
  const quad = { vertices: [0, 0, 96, 0, 0, 80, 96, 80], uvs: UNIT_SQUARE, drawMode: 'triangle-strip' };

  it('draws triangles from its pivot, and follows edits', () => {
    let view;
    const triangle = (d) => reference((c) => ((c.fillStyle = '#f80'), c.fill(new Path2D(d))));
    const options = { vertices: [0, 0, 60, 10, 20, 70], pivotX: 10, pivotY: 5, tint: '#f80' };
    expectPicture(
      paint((stage) => (view = mesh(stage, options))),
      triangle('M10 5L70 15L30 75'),
      { reach: 3 },
    );
    view.vertices[4] = 80;
    view.updatedVertices();
    expectPicture(paint.again(), triangle('M10 5L70 15L90 75'), { reach: 3 });
  });

  it.each([
    ['a bitmap', upright],
    ['a trimmed, turned frame', packed],
  ])('stretches %s over a strip', (_, texture) => {
    const expected = reference(
      (c) => ((c.imageSmoothingEnabled = false), c.drawImage(toCanvas(upright), 0, 0, 96, 80)),
    );
    expectPicture(
      paint((stage) => mesh(stage, { ...quad, texture, smoothing: false })),
      expected,
      EXACT,
    );
  });

  it('filters a frame as an Image does, with nothing of its neighbours', () => {
    const picture = paint((stage) => mesh(stage, { ...quad, texture: packed }), '#000');
    expect(greenest(picture)).toBe(0);
    expectPicture(
      picture,
      paint((stage) => image(stage, { bitmap: packed, scale: 8 }), '#000'),
      EXACT,
    );
  });

  it('reaches vertices beyond 65,536', () => {
    const vertices = new Float32Array(140_006);
    vertices.set([0, 0, 100, 0, 0, 100], 140_000);
    const picture = paint((stage) => mesh(stage, { vertices, indices: [70_000, 70_001, 70_002] }));
    expectPixel(picture, 20, 20, [255, 255, 255]);
    expectPixel(picture, 80, 80, BACK);
  });
});

describeBackends('nine-patches', (paint) => {
  const borders = { left: 4, top: 3, right: 3, bottom: 4, smoothing: false };
  const patched = (sourceXs, xs, sourceYs, ys) =>
    reference((c) => {
      c.imageSmoothingEnabled = false;
      const span = (cuts, i) => cuts[i + 1] - cuts[i];
      for (let j = 0; j < ys.length - 1; j++) {
        for (let i = 0; i < xs.length - 1; i++) {
          const from = [sourceXs[i], sourceYs[j], span(sourceXs, i), span(sourceYs, j)];
          c.drawImage(toCanvas(upright), ...from, xs[i], ys[j], span(xs, i), span(ys, j));
        }
      }
    });

  it.each([
    ['a bitmap', upright],
    ['a trimmed, turned frame', packed],
  ])('keeps the borders of %s', (_, tex) => {
    const picture = paint((stage) =>
      ninePatch(stage, { tex, ...borders, x: 97, width: 87, height: 67, anchorX: 1, anchorY: 0 }),
    );
    expectPicture(picture, patched([0, 4, 9, 12], [10, 14, 94, 97], [0, 3, 6, 10], [0, 3, 63, 67]), EXACT);
  });

  it('shrinks borders together below their sum', () => {
    const picture = paint((stage) =>
      ninePatch(stage, { tex: packed, ...borders, width: 3.5, height: 10, scale: 8 }),
    );
    expectPicture(picture, patched([0, 4, 9, 12], [0, 16, 16, 28], [0, 10], [0, 80]), EXACT);
  });

  it('shares the room among several parts by their sizes', () => {
    const source = new NinePatchBitmap(packed, {
      stretchX: [
        [3, 4],
        [6, 9],
      ],
      stretchY: [[4, 5]],
    });
    const picture = paint((stage) =>
      ninePatchEx(stage, { ninePatch: source, width: 88, height: 59, smoothing: false }),
    );
    expectPicture(
      picture,
      patched([0, 3, 4, 6, 9, 12], [0, 3, 23, 25, 85, 88], [0, 4, 5, 10], [0, 4, 54, 59]),
      EXACT,
    );
  });

  it('has no seams at a fractional place and scale, even where the borders meet', () => {
    const tex = bitmapOf(8, 8, () => [255, 255, 255, 128]);
    const options = {
      tex,
      left: 4,
      right: 4,
      top: 2,
      bottom: 2,
      x: 0.3,
      y: 0.6,
      width: 60.5,
      height: 61.2,
      scale: 1.37,
    };
    const picture = paint((stage) => ninePatch(stage, options), '#000');
    for (let i = 2; i < 82; i++) expectPixel(picture, i, i, [128, 128, 128]);
  });
});

describeBackends('ScaleView', (paint) => {
  it('puts everything on one coarse grid, and cuts off the rest', () => {
    const picture = paint((stage) =>
      circle(scaleView(stage, { x: 10, y: 10, width: 8, height: 8, scale: 10 }), { radius: 5 }),
    );
    for (let i = 0; i < 80 * 80; i += 7) {
      const [x, y] = [10 + (i % 80), 10 + Math.floor(i / 80)];
      expectPixel(picture, x, y, pixelAt(picture, x - (x % 10) + 5, y - (y % 10) + 5), 0);
    }
    expectPixel(picture, 15, 15, BACK);
    expectPixel(picture, 85, 55, [255, 255, 255]);
    expectPixel(picture, 95, 55, BACK);
  });

  it('follows its size and filtering', () => {
    let screen;
    const first = paint((stage) => {
      screen = scaleView(stage, { width: 1, height: 2, scale: 50 });
      image(screen, { bitmap: QUARTERS });
    });
    expectPixel(first, 55, 5, BACK);
    screen.width = 2;
    expectPixel(paint.again(), 50, 5, [0, 255, 0]);
    screen.filtering = true;
    expectPixel(paint.again(), 50, 5, [125, 130, 0], 10);
  });
});
