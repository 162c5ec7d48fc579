import { graphics, image, solidRect } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { bitmapOf, pixelAt } from '../views/pixels';
import { describeScreens } from './screens';

/** The red of each pixel, in units of a full one. */
const reds = ({ pixels }) => Array.from({ length: pixels.length / 4 }, (_, i) => pixels[i * 4] / 255);
const sum = (values) => values.reduce((total, value) => total + value, 0);

describeScreens('fine detail', (screen) => {
  test('a filled path of one pixel is that pixel', () => {
    graphics(screen.stage()).fill('#f00', (path) => path.rect(5, 7, 1, 1));
    const picture = screen.draw();
    expect(pixelAt(picture, 5, 7)[0]).toBeGreaterThan(252);
    expect(sum(reds(picture))).toBeCloseTo(1, 1);
  });

  test.each([
    [2, 1, 0.05],
    [1, 3, 0.05],
    // A soft edge that is a pixel wide can only come near these.
    [0.5, 0.5, 0.6],
    [0.3, 4, 0.6],
  ])('a path of %d by %d has the weight of its area, to a share of %d', (width, height, share) => {
    graphics(screen.stage()).fill('#f00', (path) => path.rect(5, 7, width, height));
    expect(Math.abs(sum(reds(screen.draw())) / (width * height) - 1)).toBeLessThan(share);
  });

  test.each([
    ['alone', false],
    ['among paths', true],
  ])('16 rectangles a fifth of a pixel wide are all faint, %s', (_, withPath) => {
    const stage = screen.stage();
    if (withPath) graphics(stage).fill('#00f', (path) => path.circle(60, 60, 9));
    for (let i = 0; i < 16; i++)
      solidRect(stage, { x: 2 + i * 5 + i / 16, width: 0.2, height: 9, color: '#f00' });
    const row = reds(screen.draw()).slice(120 * 4);
    for (let i = 0; i < 16; i++) expect(Math.abs(sum(row.slice(i * 5, i * 5 + 5)) - 0.2)).toBeLessThan(0.03);
  });

  test('a rectangle that becomes thin, lying or turned, keeps its weight, and one that is removed leaves nothing', () => {
    const stage = screen.stage();
    const lines = [0, 1, 2].map(() =>
      solidRect(stage, { x: 9, y: 9.6, width: 80, height: 4, color: '#f00' }),
    );
    screen.draw();
    lines[1].removeFromParent();
    lines[0].height = 0.25;
    Object.assign(lines[2], { scaleY: 1 / 16, rotationDegrees: 31, y: 30 });
    expect(Math.abs(sum(reds(screen.draw())) / 40 - 1)).toBeLessThan(0.1);
  });

  test.each([1, 3])('crisp frames on a half pixel are those of a whole pixel, at a scale of %d', (scale) => {
    const sheet = bitmapOf(37, 13, (x, y) => [(x * 7 + y * y * 3) % 5 < 2 ? 255 : 0, 0, 0, 255]);
    const [half, whole] = [0.5, 1].map((offset) => {
      const stage = screen.stage();
      for (let i = 0; i < 5; i++) {
        const place = { x: 3 + offset + i * 7 * scale, y: 20 + offset };
        image(stage, { bitmap: sheet.slice(i * 6 + 1, 1, 6, 11), ...place, scale, smoothing: false });
      }
      return reds(screen.draw());
    });
    expect(sum(whole)).toBeGreaterThan(100);
    expect(half.filter((red, i) => red !== whole[i])).toHaveLength(0);
  });
});
