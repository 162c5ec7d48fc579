import { createReglBackend } from '@inlay2d/batch-regl';
import { Matrix, parseSvgPath } from '@inlay2d/korma-geom';
import { bitmapPaint, linearGradient, radialGradient } from '@inlay2d/render-commands';
import { circle, ellipse, Graphics, graphics, roundRect, Stage } from '@inlay2d/view-tree';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import {
  describeBackends,
  expectPicture,
  expectPixel,
  pixelAt,
  QUARTERS,
  reference,
  toCanvas,
} from '../views/pixels';

const STAR = 'M50 5L76 86L7 36H93L24 86z';
const ZIGZAG = 'M15 75L35 30L60 70Q80 70 85 25';

function usePen(
  c,
  { thickness = 1, cap = 'butt', join = 'miter', miterLimit = 10, dash = [], dashOffset = 0 },
) {
  Object.assign(c, {
    lineWidth: thickness,
    lineCap: cap,
    lineJoin: join,
    miterLimit,
    lineDashOffset: dashOffset,
  });
  c.setLineDash(dash);
}

describeBackends('Graphics', (paint, backend) => {
  it.each([
    ['a pentagram', STAR],
    ['islands in holes', 'M5 5h90v90h-90zM20 20v60h60v-60zM40 40h20v20h-20z'],
    ['a ring outside the outline', 'M5 5h30v30h-30zM60 5v30h30v-30z'],
    ['holes that touch', 'M90 70H10V10H90zM30 50h20l-10-15zM30 20l10 15l20-15z'],
    ['minified arcs', 'M10 50a40 40 0 1080 0 40 40 0 00-80 0z'],
  ])('fills %s by both rules', (_, d) => {
    for (const rule of ['nonzero', 'evenodd']) {
      const expected = reference((c) => ((c.fillStyle = '#fc08'), c.fill(new Path2D(d), rule)));
      expectPicture(
        paint((stage) => graphics(stage).fill('#fc08', parseSvgPath(d), { rule })),
        expected,
      );
    }
  });

  const dense =
    'M10 50' + Array.from({ length: 60 }, (_, i) => `L${12 + i * 1.3} ${50 + 25 * Math.sin(i / 5)}`).join('');
  it.each([
    ['miters and flat ends', ZIGZAG, { thickness: 12 }],
    ['round joins and caps', ZIGZAG, { thickness: 12, cap: 'round', join: 'round' }],
    ['bevels and square caps', ZIGZAG, { thickness: 12, cap: 'square', join: 'bevel' }],
    ['a low miter limit', ZIGZAG, { thickness: 12, miterLimit: 1.5 }],
    ['an odd dash pattern', 'M10 20H90V80H10', { thickness: 6, dash: [12, 5, 3], dashOffset: 4 }],
    [
      'a line wider than its corners',
      'M30 25h40a5 5 0 0 1 5 5v40a5 5 0 0 1-5 5h-40a5 5 0 0 1-5-5v-40a5 5 0 0 1 5-5z',
      { thickness: 21 },
    ],
    ['close-set points', dense, { thickness: 20, join: 'round' }],
    ['segments shorter than the width', 'M45 50h10L45 51', { thickness: 40, join: 'round', cap: 'round' }],
  ])('strokes %s, blending each pixel once', (_, d, pen) => {
    const expected = reference(
      (c) => (usePen(c, pen), (c.strokeStyle = '#ffffff80'), c.stroke(new Path2D(d))),
    );
    expectPicture(
      paint((stage) => graphics(stage).stroke('#fff', parseSvgPath(d), { ...pen, alpha: 0.5 })),
      expected,
    );
  });

  it.each([
    ['linear', linearGradient, 'createLinearGradient', [20, 10, 80, 60]],
    ['radial', radialGradient, 'createRadialGradient', [40, 40, 5, 50, 50, 40]],
  ])('paints a %s gradient', (_, make, method, geometry) => {
    const colors = ['#f00', '#00ff0080', '#00f'];
    const expected = reference((c) => {
      const gradient = (c.fillStyle = c[method](...geometry));
      colors.forEach((color, i) => gradient.addColorStop(i / 2, color));
      c.globalAlpha = 0.8;
      c.fillRect(5, 5, 90, 90);
    });
    const fill = (stage) =>
      graphics(stage).fill(make(...geometry, colors), (p) => p.rect(5, 5, 90, 90), { alpha: 0.8 });
    expectPicture(paint(fill), expected);
  });

  it.each([true, false])('paints a bitmap, repeat %s', (repeat) => {
    const matrix = new Matrix(10, 0, 0, 15, 30, 20);
    const expected = reference((c) => {
      c.imageSmoothingEnabled = false;
      c.fillStyle = c.createPattern(toCanvas(QUARTERS), repeat ? 'repeat' : 'no-repeat');
      c.fillStyle.setTransform(matrix);
      c.fill(new Path2D(STAR));
    });
    const pattern = bitmapPaint(QUARTERS, { matrix, repeat, smoothing: false });
    expectPicture(
      paint((stage) => graphics(stage).fill(pattern, parseSvgPath(STAR))),
      expected,
    );
  });

  it('draws with the pen, also before endFill, and forgets on clear', () => {
    let g;
    const first = paint((stage) => {
      g = graphics(stage)
        .lineStyle(4, '#fff')
        .beginFill('#f00')
        .rect(10, 10, 50, 50)
        .circleHole(35, 35, 12)
        .endFill();
      g.moveTo(10, 80).lineTo(50, 80).lineStyle(10, '#0f0').lineTo(90, 80);
    });
    const expected = reference((c) => {
      const path = new Path2D('M10 10h50v50h-50zM47 35a12 12 0 0 0-24 0a12 12 0 0 0 24 0z');
      Object.assign(c, { fillStyle: '#f00', strokeStyle: '#fff', lineWidth: 4 }).fill(path);
      c.stroke(path);
      c.stroke(new Path2D('M10 80H50'));
      Object.assign(c, { strokeStyle: '#0f0', lineWidth: 10 }).stroke(new Path2D('M50 80H90'));
    });
    expectPicture(first, expected);
    g.clear().fill('#fff', (p) => p.rect(70, 0, 30, 30));
    expectPicture(
      paint.again(),
      reference((c) => ((c.fillStyle = '#fff'), c.fillRect(70, 0, 30, 30))),
    );
  });

  it.each(['one fill', 'a fill each'])('draws all of 40,000 rectangles in %s', (how) => {
    const picture = paint((stage) => {
      const g = graphics(stage).beginFill('#fff');
      for (let i = 0; i < 40_000; i++) {
        // Only the last hundred are on the screen.
        const box = [(i % 10) * 10 + 2, Math.floor(i / 10) * 10 - 39_898, 6, 6];
        if (how === 'one fill') g.rect(...box);
        else g.fill('#fff', (p) => p.rect(...box));
      }
    });
    const expected = reference((c) => {
      c.fillStyle = '#fff';
      for (let i = 0; i < 100; i++) c.fillRect((i % 10) * 10 + 2, Math.floor(i / 10) * 10 + 2, 6, 6);
    });
    expectPicture(picture, expected);
  });

  it('keeps a curve true to a fraction of a pixel as it is magnified', () => {
    // Canvas 2D's own rasteriser adds a little error to the path that it is given.
    const limit = backend === 'canvas' ? 0.4 : 0.25;
    let dot;
    paint((stage) => (dot = circle(stage, { radius: 12, anchorX: 0.5 })), '#000');
    for (const scale of [8, 64]) {
      const radius = 12 * scale;
      Object.assign(dot, { scale, x: 50, y: 30 + radius });
      const picture = paint.again();
      for (let x = 10; x < 90; x++) {
        let covered = 0;
        for (let y = 0; y < 100; y++) covered += pixelAt(picture, x, y)[0] / 255;
        const edge = 30 + radius - Math.sqrt(radius ** 2 - (x + 0.5 - 50) ** 2);
        expect(Math.abs(100 - covered - edge), `column ${x} at scale ${scale}`).toBeLessThan(limit);
      }
    }
  });
});

describeBackends('shape views', (paint) => {
  const style = { color: '#f80', stroke: '#ffffff80', strokeThickness: 8 };
  it.each([
    [
      roundRect,
      { x: 10, y: 20, width: 80, height: 60, rx: 30, ry: 15 },
      (c) => c.roundRect(10, 20, 80, 60, { x: 30, y: 15 }),
    ],
    [roundRect, { x: 10, y: 20, width: 80, height: 40, rx: 500 }, (c) => c.roundRect(10, 20, 80, 40, 20)],
    [circle, { x: 10, y: 20, radius: 30 }, (c) => c.arc(40, 50, 30, 0, 7)],
    [
      ellipse,
      { x: 50, y: 50, radiusX: 40, radiusY: 20, anchorX: 0.5, rotationRadians: 1 },
      (c) => c.ellipse(50, 50, 40, 20, 1, 0, 7),
    ],
  ])('fills and strokes shape %#', (add, options, trace) => {
    const expected = reference((c) => {
      Object.assign(c, { fillStyle: '#f80', strokeStyle: '#ffffff80', lineWidth: 8 });
      trace(c);
      c.fill();
      c.stroke();
    });
    expectPicture(
      paint((stage) => add(stage, { ...options, ...style })),
      expected,
    );
  });

  it('follows changes of size, colour and paint', () => {
    let box;
    paint((stage) => (box = roundRect(stage, { width: 20, height: 20, rx: 4 })));
    Object.assign(box, { width: 100, color: '#0f0' });
    expectPixel(paint.again(), 90, 10, [0, 255, 0]);
    box.fill = linearGradient(0, 0, 100, 0, ['#000', '#fff']);
    expectPixel(paint.again(), 50, 10, [129, 129, 129]);
    box.fill = null;
    expectPixel(paint.again(), 50, 10, [32, 64, 96]);
  });
});

it('needs no more WebGL buffers as Graphics are cleared and drawn again', () => {
  const gl = new OffscreenCanvas(50, 50).getContext('webgl2', { stencil: true });
  const [made, deleted] = ['createBuffer', 'deleteBuffer'].map((method) => vi.spyOn(gl, method).mock.calls);
  const backend = createReglBackend({ gl, restoreState: false });
  const stage = new Stage({ virtualWidth: 50, virtualHeight: 50 });
  const views = Array.from({ length: 100 }, (_, i) => graphics(stage, { x: i / 2 }));
  const alive = Array.from({ length: 120 }, (_, frame) => {
    for (const g of views) g.clear().fillStroke('#f00', '#fff', (p) => p.rect(0, 0, 3 + frame / 99, 3));
    stage.render(backend);
    return made.length - deleted.length;
  });
  backend.destroy();
  expect(alive[10]).toBeGreaterThan(0);
  expect(alive.at(-1)).toBeLessThanOrEqual(alive[10]);
});

describe('strokes, against Canvas 2D', () => {
  const point = fc
    .tuple(fc.integer({ min: 0, max: 100 }), fc.integer({ min: 0, max: 100 }))
    .map((p) => p.join(' '));
  const polyline = fc.tuple(fc.uniqueArray(point, { minLength: 2, maxLength: 5 }), fc.boolean());
  const path = fc.oneof(
    polyline.map(([points, closed]) => `M${points.join('L')}${closed ? 'z' : ''}`),
    fc.constantFrom(ZIGZAG, 'M20 50a30 30 0 1 1 30 30L50 50z', 'M10 80C10 10 90 10 90 80M20 90h50'),
  );
  const pen = fc.record({
    thickness: fc.integer({ min: 2, max: 24 }),
    cap: fc.constantFrom('butt', 'round', 'square'),
    join: fc.constantFrom('miter', 'round', 'bevel'),
    miterLimit: fc.constantFrom(2, 10),
  });

  it('are hit where isPointInStroke says, so lie within their bounds', () => {
    const c = new OffscreenCanvas(1, 1).getContext('2d');
    const property = fc.property(path, pen, (d, options) => {
      const g = new Graphics().stroke('#fff', parseSvgPath(d), options);
      const outline = new Path2D(d);
      usePen(c, options);
      for (let i = 0; i < 900; i++) {
        const [x, y] = [(i % 30) * 5.3 - 30.1, Math.floor(i / 30) * 5.3 - 30.2];
        const hit = g.hitTestLocal({ x, y });
        const agrees = (dx) =>
          [0, -0.3, 0.3].some((dy) => c.isPointInStroke(outline, x + dx, y + dy) === hit);
        if (![0, -0.3, 0.3].some(agrees)) throw new Error(`(${x}, ${y}) gave ${hit}`);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 150 });
  });
});
