import { colorMatrix, glow, outline, setFilters } from '@inlay2d/effects';
import { circle, solidRect } from '@inlay2d/view-tree';
import { test } from 'vitest';
import { canvasPicture, describeBackends, expectPixel, expectSame } from './support';

describeBackends('filters that CSS lacks', (open) => {
  test.each([1, 2.5, 9, 32, 40])('an outline of %d is a round stroke behind the view', (thickness) => {
    const { stage, draw } = open();
    setFilters(solidRect(stage, { x: 50, y: 44, width: 20, height: 32 }), [
      outline({ thickness, color: '#808080' }),
    ]);
    const expected = canvasPicture((context) => {
      Object.assign(context, {
        lineWidth: 2 * thickness,
        lineJoin: 'round',
        strokeStyle: '#808080',
        fillStyle: '#fff',
      });
      context.strokeRect(50, 44, 20, 32);
      context.fillRect(50, 44, 20, 32);
    });
    // The colours are 96 levels apart, so an edge may be out by under half a pixel. Past 32, pixels are twice as large.
    expectSame(draw(), expected, thickness > 32 ? 90 : 45);
  });

  test('an outline follows a curve, a thin line and an uneven scale', () => {
    const { stage, draw } = open();
    const line = outline({ thickness: 6, color: '#f00' });
    setFilters(circle(stage, { x: 10, y: 10, radius: 20, fill: '#fff' }), [line]);
    setFilters(solidRect(stage, { x: 90, y: 60, width: 0.5, height: 40, scaleX: 2, color: '#fff' }), [line]);
    const picture = draw();
    for (let angle = 0; angle < 6.28; angle += 0.1) {
      const at = (radius) => [Math.cos, Math.sin].map((f) => Math.floor(30 + radius * f(angle)));
      expectPixel(picture, ...at(24.5), [255, 0, 0]);
      expectPixel(picture, ...at(27.6), [216, 224, 200]);
    }
    for (const [x, y] of [
      [79, 80],
      [101, 80],
      [90, 55],
    ])
      expectPixel(picture, x, y, [255, 0, 0]);
    for (const [x, y] of [
      [76, 80],
      [104, 80],
      [90, 52],
    ])
      expectPixel(picture, x, y, [216, 224, 200]);
  });

  test('a glow fades as a Gaussian, times its strength', () => {
    const { stage, draw } = open({ backgroundColor: '#000' });
    setFilters(solidRect(stage, { x: -100, y: -100, width: 140, height: 320, color: '#00f' }), [
      glow({ radius: 10 }),
    ]);
    const picture = draw();
    expectPixel(picture, 39, 60, [0, 0, 255]);
    // Twice the normal distribution's tail beyond 0.05, 1.05 and 2.05 deviations.
    for (const [x, level] of [
      [40, 245],
      [50, 75],
      [60, 10],
      [75, 0],
    ])
      expectPixel(picture, x, 60, [level, level, level], 8);
  });

  test('a colour matrix mixes straight channels, and leaves clear pixels clear', () => {
    const { stage, draw } = open({ backgroundColor: '#000' });
    const filter = colorMatrix([0, 1, 0, 0, 0, 0, 0, 0, 0, 0.2, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
    setFilters(solidRect(stage, { width: 50, color: '#c8640080' }), [filter]);
    expectPixel(draw(), 20, 20, [100, 51, 200]);
    expectPixel(draw(), 51, 20, [0, 0, 0]);
  });
});
