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

test('every colour function paints what the browser paints, inside sRGB and beyond', () => {
  const painter = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const number = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
  const part = (min, max) =>
    fc.oneof(
      number(min, max),
      number(min < 0 ? -100 : 0, 100).map((value) => `${value}%`),
      number(min, max),
      fc.constant('none'),
    );
  const hue = fc.oneof(
    number(-400, 400),
    number(-2, 2).map((value) => `${value}turn`),
    fc.constant('none'),
  );
  const call = (name, ...parts) => fc.tuple(...parts).map((values) => `${name}(${values.join(' ')})`);
  const colors = fc.oneof(
    call('rgb', part(0, 255), part(0, 255), part(0, 255)),
    call('hsl', hue, part(0, 100), part(0, 100)),
    call('hwb', hue, part(0, 100), part(0, 100)),
    call('lab', part(0, 100), part(-125, 125), part(-125, 125)),
    call('lch', part(0, 100), part(0, 150), hue),
    call('oklab', part(0, 1), part(-0.4, 0.4), part(-0.4, 0.4)),
    call('oklch', part(0, 1), part(0, 0.4), hue),
  );
  fc.assert(
    fc.property(colors, (css) => {
      expect(CSS.supports('color', css)).toBe(true);
      painter.fillStyle = css;
      painter.fillRect(0, 0, 1, 1);
      const painted = painter.getImageData(0, 0, 1, 1).data;
      const { r, g, b } = toRGBA(css);
      expect(Math.max(...[r, g, b].map((level, i) => Math.abs(level - painted[i])))).toBeLessThanOrEqual(1);
    }),
    { seed: 4, numRuns: 1500 },
  );
});
