import { expect, it } from 'vitest';
import { nearestPoint, strokeOutline } from '@inlay2d/korma-shape';
import { parseSvgPath } from '@inlay2d/korma-geom';
import { seededRandom } from '../../../bench/harness/random';

const paths = [
  'M50 50H350L100 120L330 330L320 100',
  'M60 340L200 60L340 340z M180 250h40v30h-40z',
  'M60 300C500 20 -100 20 340 300Q200 380 150 300',
  'M200 80A120 120 0 1 1 80 200L200 200z',
];
const styles = [
  { cap: 'butt', join: 'miter' },
  { cap: 'square', join: 'bevel' },
  { cap: 'round', join: 'round' },
  { cap: 'butt', join: 'miter', miterLimit: 2 },
  { cap: 'butt', join: 'miter', dash: [70, 30, 20], dashOffset: 25 },
  { cap: 'round', join: 'round', dash: [0, 55], dashOffset: -10 },
  { cap: 'square', join: 'round', dash: [1, 55] },
];

it.each(paths.flatMap((data) => styles.map((style) => [data, style])))(
  "the outline of %s with %o is the browser's stroke",
  (data, style) => {
    const { cap, join, miterLimit = 10, dash = [], dashOffset = 0 } = style;
    const context = new OffscreenCanvas(400, 400).getContext('2d');
    Object.assign(context, {
      lineWidth: 30,
      lineCap: cap,
      lineJoin: join,
      miterLimit,
      lineDashOffset: dashOffset,
    });
    context.setLineDash(dash);
    context.stroke(new Path2D(data));
    const pixels = context.getImageData(0, 0, 400, 400).data;

    const outline = strokeOutline(parseSvgPath(data), { thickness: 30, ...style });
    const random = seededRandom(1);
    const points = Array.from({ length: 3000 }, () => ({
      x: Math.floor(random() * 400) + 0.5,
      y: Math.floor(random() * 400) + 0.5,
    }));
    const isInked = ({ x, y }) => pixels[4 * (400 * (y - 0.5) + x - 0.5) + 3] > 127;
    expect(points.filter(isInked).length).toBeGreaterThan(100);
    // The browser measures curves roughly, so its dashes drift by up to a pixel.
    const wrong = points.filter(
      (point) => outline.containsPoint(point) !== isInked(point) && nearestPoint(outline, point).distance > 1,
    );
    expect(wrong).toEqual([]);
  },
);
