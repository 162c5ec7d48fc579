import { Colors, toRGBA } from '@inlay2d/bitmap';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const context = new OffscreenCanvas(1, 1).getContext('2d');

function expectAsBrowser(css, color = toRGBA(css), tolerance = 0) {
  expect(CSS.supports('color', css), css).toBe(true);
  context.fillStyle = css;
  const style = context.fillStyle;
  const [r, g, b, a = 1] =
    style[0] === '#'
      ? style.match(/\w\w/g).map((pair) => parseInt(pair, 16))
      : style.match(/[\d.]+/g).map(Number);
  expect(
    Math.max(Math.abs(color.r - r), Math.abs(color.g - g), Math.abs(color.b - b)),
    css,
  ).toBeLessThanOrEqual(tolerance);
  expect(color.a, css).toBeCloseTo(a, 2);
}

test('all 148 names and transparent are as the browser has them', () => {
  expect(Object.keys(Colors)).toHaveLength(149);
  for (const [name, color] of Object.entries(Colors)) {
    expectAsBrowser(name, color);
    expectAsBrowser(name);
  }
});

test.each([
  ...[
    '#f80',
    '#F808',
    '#b9aea0',
    '#b9aea080',
    ' Tomato ',
    'RGB(1,2,3)',
    'rgba(1, 2, 3, .25)',
    'rgb(1 2 3 / 50%)',
  ],
  ...[
    'rgb(300, -4, 1e2)',
    'rgba(0,0,0,7)',
    'rgb(20%, 40%, 100%)',
    'hsl(120, 100%, 20%)',
    'hsl(-0.25turn 100 50 / 0.5)',
  ],
])('%s is read as the browser reads it', (css) => expectAsBrowser(css));

test('random hsl() colours are within rounding of the browser', () => {
  const percent = fc.integer({ min: 0, max: 100 });
  const unit = fc.constantFrom('', 'deg', 'grad', 'rad');
  fc.assert(
    fc.property(fc.integer({ min: -800, max: 800 }), unit, percent, percent, percent, (h, unit, s, l, a) => {
      expectAsBrowser(`hsla(${h}${unit}, ${s}%, ${l}%, ${a}%)`, undefined, 1);
    }),
    { seed: 3, numRuns: 1000 },
  );
});
