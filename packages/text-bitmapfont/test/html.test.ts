import { toRGBA } from '@inlay2d/bitmap';
import { escapeHtml, parseHtml } from '@inlay2d/text-bitmapfont';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const plain = (html) =>
  parseHtml(html)
    .map(({ text }) => text)
    .join('');

test('each span has its own text and the innermost style', () => {
  expect(
    parseHtml(
      'a<font color=red size="20" face=\'Big One\'>b<FONT COLOR="#00f"><b>c</b></FONT></font><i><u>d',
    ),
  ).toEqual([
    { text: 'a' },
    { text: 'b', color: toRGBA('red'), size: 20, face: 'Big One' },
    { text: 'c', color: toRGBA('blue'), size: 20, face: 'Big One', bold: true },
    { text: 'd', italic: true, underline: true },
  ]);
});

test('reads the style attribute, and ignores values that make no sense', () => {
  expect(parseHtml('<span style="color: rgb(255, 0, 0); font-size: 9px; font-weight: 700">a</span>')).toEqual(
    [{ text: 'a', color: toRGBA('red'), size: 9, bold: true }],
  );
  expect(parseHtml('<font color=nope size=-3 align=right>a</font>')).toEqual([{ text: 'a' }]);
});

test('overlapping tags end one at a time', () => {
  expect(parseHtml('<b>a<i>b</b>c</i></u>d').map(({ bold, italic }) => [!!bold, !!italic])).toEqual([
    [true, false],
    [true, true],
    [false, true],
    [false, false],
  ]);
});

test('a paragraph is aligned by itself, even if left open', () => {
  const spans = parseHtml('<p align=center>a<p>b</p><div style="text-align:right">c</div>').filter(
    ({ text }) => text !== '\n',
  );
  expect(spans.map(({ align }) => align)).toEqual(['center', undefined, 'right']);
});

test.each([
  ['a<br>b<br/><br />c', 'a\nb\n\nc'],
  ['<br>a', '\na'],
  ['a<p>b</p>\n  <p> c </p>d', 'a\nb\nc\nd'],
  ['<p>a<br></p><p>b</p>', 'a\nb'],
  ['  a \n <b> b </b> c ', 'a b c'],
  ['<blink>a</blink><constructor>b<!-- c -->', 'ab'],
  ['1 < 2 <3 > 0 <b', '1 < 2 <3 > 0 <b'],
  [
    '&lt;b&gt; &amp;lt; &quot;&apos;&nbsp;&eacute;&yuml;&hellip;&hearts;&thinsp;',
    '<b> &lt; "\'\xa0éÿ…♥\u2009',
  ],
  ['&#65;&#x1F525;&#010;&#0;&#xD800;&#99999999;', 'A🔥\n\ufffd\ufffd\ufffd'],
  ['R&D &nope; &valueOf;', 'R&D &nope; &valueOf;'],
])('%j reads as %j', (html, text) => {
  expect(plain(html)).toBe(text);
});

const pieces = [
  '<',
  '>',
  '</',
  'b',
  'p',
  'br',
  'font',
  ' ',
  '\n',
  '\t',
  'size=',
  '"',
  "'",
  '&',
  '#',
  ';',
  'amp',
  '<!--',
  '1',
];
const soup = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: 'max' });

test('no string makes it throw, and escaped text comes back unchanged and unstyled', () => {
  fc.assert(
    fc.property(soup, soup, (html, text) => {
      expect(plain(html).length).toBeLessThanOrEqual(html.length);
      expect(parseHtml(escapeHtml(text))).toEqual(text ? [{ text }] : []);
    }),
    { seed: 6, numRuns: 3000 },
  );
});

test.each(['<', '<a', '<b>', '<b ', '</b>', '<!--', '&', 'a ', ' '])(
  'half a megabyte of %j is read',
  (piece) => {
    const run = piece.repeat(500_000 / piece.length);
    for (const html of [`x${run}`, `x<font ${run}>`]) expect(plain(html)[0]).toBe('x');
  },
);
