import { parseSvg, SvgError, svgFilters, svgText, SvgView, toSvg } from '@inlay2d/svg';
import { blur, colorMatrix } from '@inlay2d/effects';
import { describe, expect, test } from 'vitest';
import { file, RULES } from './rules';

describe('the size of a file', () => {
  test.each([
    ['width="40" height="30"', 40, 30],
    ['width="1in" height="72pt" viewBox="0 0 1 2"', 96, 96],
    ['viewBox="5 5 20 10"', 20, 10],
    ['width="100" viewBox="0 0 20 10"', 100, 50],
    ['width="100%" height="30" viewBox="0 0 20 10"', 60, 30],
    ['', 70, 25],
  ])('with %s is %d by %d', (root, width, height) => {
    expect(parseSvg(file('<rect x="20" y="5" width="50" height="20"/>', root))).toMatchObject({
      width,
      height,
    });
  });
});

test('the result is plain data: a copy draws the same', () => {
  for (const source of Object.values(RULES)) {
    const svg = parseSvg(source);
    const drawn = (copy) => toSvg(new SvgView({ svg: copy }), { onOmit() {} });
    expect(drawn(structuredClone(svg))).toBe(drawn(svg));
    expect(drawn(JSON.parse(JSON.stringify(svg)))).toBe(drawn(svg));
  }
});

test('bytes are read in the encoding that they have', () => {
  const source = file('<rect id="é" width="5" height="5"/>');
  for (const bytes of [
    Buffer.from(source),
    Buffer.from(`\ufeff${source}`, 'utf16le'),
    Buffer.from(source, 'latin1'),
  ])
    expect(parseSvg(bytes).ids).toEqual(['é']);
});

test('ids are those of shapes, groups, symbols and definitions, and not of paints', () => {
  const { ids } = parseSvg(
    file(`<defs><linearGradient id="paint"/><g id="spare"><circle id="dot" r="1"/></g></defs><symbol id="symbol"/>
      <clipPath id="clip"><rect id="edge"/></clipPath><g id="layer"><use id="copy" href="#spare"/></g>`),
  );
  expect([...ids].sort()).toEqual(['copy', 'dot', 'layer', 'spare', 'symbol']);
});

describe('what is left out', () => {
  const source = file(
    [
      '',
      '<text>Hello</text>',
      '<foreignObject/>',
      '<rect width="9" height="9" filter="url(#noise)"/>',
      '<filter id="noise"><feTurbulence/></filter>',
      '<circle r="5" style="filter:blur(1px)"/>',
      '<circle r="5" fill="wrong"><animate attributeName="r"/></circle>',
      '<style>a:nth-child(2n){fill:red}</style>',
      '<path d="M0 0L5 5 oops"/>',
      '<use href="#nowhere"/>',
      '<flowRoot/>',
      '<rect width="9" height="9" style="mix-blend-mode:hue"/>',
      '<g style="rotate:5deg"/>',
      '<g style="text-decoration:none;baseline-shift:baseline;word-spacing:0px"/>',
      '<title>Not a picture</title><metadata><x/></metadata><i:pgf xmlns:i="urn:i"/>',
    ].join('\r\n'),
  );

  test('is listed by element and line', () => {
    expect(parseSvg(source).omitted.map(({ line, element, extra }) => `${line} ${element} ${extra}`)).toEqual(
      [
        '2 text text',
        '3 foreignObject null',
        '4 rect null',
        '5 feTurbulence null',
        '6 circle filters',
        '7 animate null',
        '7 circle null',
        '8 style null',
        '9 path null',
        '10 use null',
        '11 flowRoot null',
        '12 rect null',
        '13 g null',
      ],
    );
  });

  test('is less for a view that has extras', () => {
    const svg = parseSvg(source);
    expect(new SvgView({ svg }).omitted).toEqual(svg.omitted);
    const { omitted } = new SvgView({ svg, extras: [svgText(), svgFilters({ blur, colorMatrix })] });
    expect(omitted).toEqual(svg.omitted.filter(({ extra }) => !extra));
  });
});

test.each([
  ['', 1, /expected the text of an SVG file/],
  ['art/king.svg', 1, /got "art\/king.svg"/],
  ['<!doctype html>\n<html></html>', 2, /HTML page/],
  ['<map/>', 1, /expected <svg>, got <map>/],
  ['<svg>\n<g>\n</svg>', 3, /<g> of line 2 is not closed/],
  ['<svg>\n<path d="M0', 2, /cut short/],
  ['<svg/>\n<svg/>', 2, /end of the file/],
  [Uint8Array.of(0x1f, 0x8b, 8), 1, /gzip/],
])('%j is refused, with its line', (source, line, message) => {
  expect(() => parseSvg(source)).toThrow(message);
  expect(() => parseSvg(source)).toThrow(expect.objectContaining({ constructor: SvgError, line }));
});

test('a source of the wrong type is named', () => {
  expect(() => parseSvg(Promise.resolve(''))).toThrow(/source must be .* await missing/);
});
