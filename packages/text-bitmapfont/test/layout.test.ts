import { Anchor } from '@inlay2d/korma-geom';
import {
  caretAt,
  caretIndexAt,
  characterAt,
  type LayoutOptions,
  layoutText,
  measureText,
} from '@inlay2d/text-bitmapfont';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boxFont } from './fixtures';

const font = boxFont(undefined, { kernings: new Map([[65, new Map([[86, -2]])]]) });
const linesOf = (layout) =>
  layout.lines.map(({ glyphStart, glyphEnd }) =>
    String.fromCodePoint(...layout.glyphs.slice(glyphStart, glyphEnd).map(({ glyph }) => glyph.id)),
  );
const lines = (text, options: LayoutOptions = {}) => linesOf(layoutText(font, text, options));
const xs = (text, options: LayoutOptions = {}) => layoutText(font, text, options).glyphs.map(({ x }) => x);

test('width sums advances, kerning and letter spacing, at the size asked for', () => {
  expect(measureText(font, 'AVA')).toEqual({ width: 28, height: 12 });
  expect(xs('AVA', { kerning: false })).toEqual([0, 10, 20]);
  expect(xs('AVA', { size: 20, letterSpacing: 3 })).toEqual([0, 19, 42]);
  expect(measureText(font, 'AVA', { size: 20, letterSpacing: 3 })).toEqual({ width: 62, height: 24 });
  expect(measureText(font, '')).toEqual({ width: 0, height: 12 });
});

test('a negative font size scales by its absolute value', () => {
  const { width, height, glyphs } = layoutText({ ...font, size: -10 }, 'ab', { size: 20 });
  expect([width, height, glyphs[0].scale]).toEqual([40, 24, 2]);
});

test('every kind of line end starts a line, and is not drawn even if the font has it', () => {
  const layout = layoutText(boxFont('ab\n\r'), 'a\r\nb\n\na\rb\n', { lineSpacing: 3 });
  expect(linesOf(layout)).toEqual(['a', 'b', '', 'a', 'b', '']);
  expect(layout.lines.map(({ y }) => y)).toEqual([0, 15, 30, 45, 60, 75]);
  expect(layout.height).toBe(87);
});

test('tabs go to the next stop', () => {
  expect(xs('a\tb\t\tc')).toEqual([0, 10, 40, 50, 80, 120]);
  expect(xs('abcd\te', { tabSize: 2 }).at(-1)).toBe(60);
});

test('one glyph stands for each code point', () => {
  const { glyphs } = layoutText(font, '🔥\ufe0f🌍a');
  expect(glyphs.map(({ glyph, index }) => [glyph.id, index])).toEqual([
    [0x1f525, 0],
    [0x1f30d, 3],
    [97, 5],
  ]);
});

test('a combining accent is composed where the font has the letter, and otherwise left out', () => {
  expect(lines('e\u0301x\u0301')).toEqual(['éx']);
});

test.each([
  ['at spaces, which it drops', 'aaa   bb cc', 50, ['aaa', 'bb cc']],
  ['a word that exactly fits', 'aaaaa bbbbb', 50, ['aaaaa', 'bbbbb']],
  ['after a hyphen', 'aa-bbbb', 50, ['aa-', 'bbbb']],
  ['not after a minus sign', 'aa -12', 50, ['aa', '-12']],
  ['not at a no-break space', 'a b\xa0cc', 50, ['a', 'b\xa0cc']],
  ['not at a no-break hyphen', 'a b\u2011cc', 50, ['a', 'b-cc']],
  ['at a zero-width space', 'aaa\u200bbbb', 50, ['aaa', 'bbb']],
  ['at a soft hyphen, which then shows', 'aaa\xadbbb c\xadd', 50, ['aaa-', 'bbb', 'cd']],
  ['between CJK characters', 'a 日本語日本', 40, ['a 日本', '語日本']],
  ['not before closing CJK punctuation', '日本語。日', 30, ['日本', '語。日']],
  ['not after opening CJK punctuation', '日本「語」', 30, ['日本', '「語」']],
  ['an over-long word, from a new line', 'a bbbbbbb c', 30, ['a', 'bbb', 'bbb', 'b c']],
  ['a character a line when nothing fits', 'a🔥b', 0, ['a', '🔥', 'b']],
  ['without an empty line for trailing spaces', 'aaa    \nb', 30, ['aaa', 'b']],
  ['keeping an indent', '  a bb', 40, ['  a', 'bb']],
  ['in order around missing glyphs', 'aa, bb; cc!', 70, ['aa? bb?', 'cc?']],
])('wraps %s', (_, text, maxWidth, expected) => {
  expect(lines(text, { maxWidth })).toEqual(expected);
});

test.each([
  ['得点50％', 40, ['得点', '50％']],
  ['値段￥100', 50, ['値段', '￥100']],
  ['値段$100', 50, ['値段', '$100']],
])('keeps the sign of %s with its number', (text, maxWidth, expected) => {
  const layout = layoutText(font, text, { maxWidth });
  expect(layout.lines.map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

test('wrapping and splitting can be turned off', () => {
  expect(lines('aaa bbb', { maxWidth: 20, wrap: false })).toEqual(['aaa bbb']);
  expect(lines('aaa bbb', { maxWidth: 20, breakWords: false })).toEqual(['aaa', 'bbb']);
});

test('kerning does not reach across a break', () => {
  expect(xs('aAV', { maxWidth: 20 })).toEqual([0, 10, 0]);
});

describe('alignment', () => {
  test('centres each wrapped line on its own width, without the break space', () => {
    const layout = layoutText(font, 'aaa bbbbbb', { maxWidth: 80, align: Anchor.TOP_CENTER });
    expect(layout.lines.map(({ x, width }) => [x, width])).toEqual([
      [25, 30],
      [10, 60],
    ]);
    expect([layout.x, layout.width, layout.glyphs[0].x]).toEqual([10, 60, 25]);
  });

  test.each(
    ['TOP', 'MIDDLE', 'BOTTOM'].flatMap((v, row) =>
      ['LEFT', 'CENTER', 'RIGHT'].map((h, column) => [`${v}_${h}`, column, row]),
    ),
  )('%s', (name, column, row) => {
    const { glyphs } = layoutText(font, 'ab', { maxWidth: 100, maxHeight: 52, align: Anchor[name] });
    expect([glyphs[0].x, glyphs[0].y]).toEqual([40 * +column, 20 * +row]);
  });

  test('without a width, lines align with the widest', () => {
    expect(xs('a\nbbb', { align: Anchor.BOTTOM_RIGHT })).toEqual([20, 0, 10, 20]);
  });

  test('justifies all but the last line of a paragraph', () => {
    expect(xs('a b c dd e', { maxWidth: 70, justify: true })).toEqual([0, 10, 30, 40, 60, 0, 10, 20, 30]);
    expect(xs('日本語日', { maxWidth: 36, justify: true })).toEqual([0, 13, 26, 0]);
  });
});

test.each([
  ['aaaaaa', { maxWidth: 40, wrap: false }, ['aaa…']],
  ['aa bbb', { maxWidth: 40, wrap: false }, ['aa…']],
  ['aaaaaa\nb', { maxWidth: 40, wrap: false, ellipsis: '..' }, ['aa..', 'b']],
  ['aa bbbb cc', { maxWidth: 40, maxLines: 2 }, ['aa', 'bbb…']],
  ['aa bb cc', { maxWidth: 40, maxHeight: 30 }, ['aa', 'bb…']],
  ['aa\nbb', { maxHeight: 1 }, ['aa…']],
  ['aa\xadbbb', { maxWidth: 40, maxLines: 1 }, ['aa…']],
  ['aa\nbb', { maxLines: 1, ellipsis: false }, ['aa']],
])('cuts %j with %j', (text, options, expected) => {
  const layout = layoutText(font, text, { ellipsis: true, ...options });
  expect([linesOf(layout), layout.truncated]).toEqual([expected, true]);
});

test('text that fits gets no ellipsis, and a font without one gets dots', () => {
  expect(layoutText(font, 'aaaa\n', { maxWidth: 40, maxLines: 1, ellipsis: true }).truncated).toBe(false);
  expect(linesOf(layoutText(boxFont('a.'), 'aaaaaa', { maxWidth: 50, maxLines: 1, ellipsis: true }))).toEqual(
    ['aa...'],
  );
});

test('a fallback font shares the size and the baseline', () => {
  const greek = boxFont('Ω', { size: 20, base: 16 });
  const [a, omega] = layoutText(font, 'aΩ', { fallbackFonts: [boxFont('x'), greek] }).glyphs;
  expect([omega.font, omega.scale, omega.advance]).toEqual([greek, 0.5, 5]);
  expect(omega.y + 16 * 0.5).toBe(a.y + 9);
});

test('a missing glyph is visible even in a font with nothing to stand in, and a missing space is not', () => {
  const [, space, box] = layoutText(boxFont('a'), 'a Ω').glyphs;
  expect([space.glyph.width, space.advance]).toEqual([0, 2.5]);
  expect(box.glyph.page).toBe(-1);
  expect(box.glyph.width * box.glyph.height * box.advance).toBeGreaterThan(0);
});

test('baselineOffset moves glyphs and nothing else', () => {
  const { glyphs, height } = layoutText({ ...font, baselineOffset: 3 }, 'a', { size: 20 });
  expect([glyphs[0].y, height]).toEqual([6, 24]);
});

test('spans of mixed sizes share a baseline, and wrap as one word', () => {
  const layout = layoutText(font, [{ text: 'a b' }, { text: 'c', size: 20 }, { text: '\nd' }], {
    maxWidth: 40,
  });
  expect(linesOf(layout)).toEqual(['a', 'bc', 'd']);
  expect(layout.lines.map(({ height, baseline }) => [height, baseline])).toEqual([
    [12, 9],
    [24, 30],
    [12, 45],
  ]);
  expect(layout.glyphs.map(({ span, y }) => [span, y])).toEqual([
    [0, 0],
    [0, 21],
    [1, 12],
    [2, 36],
  ]);
});

test('finds the character at a point', () => {
  const layout = layoutText(font, 'a🔥b\ncd');
  const at = (x, y) => characterAt(layout, { x, y });
  expect([at(0, 0), at(10, 5), at(29, 11), at(15, 12)]).toEqual([0, 1, 3, 6]);
  expect([at(-1, 0), at(30, 0), at(25, 12), at(0, 24), at(NaN, 0)]).toEqual([-1, -1, -1, -1, -1]);
});

test.each([
  [() => layoutText(font, 5 as never), 'text must be a string or an array of spans, got 5'],
  [() => layoutText(Promise.resolve() as never, ''), /font must be .*got a Promise/],
  [() => layoutText(font, '', { size: -3 }), 'size must be a finite number of 0 or more, got -3'],
  [() => layoutText(font, '', { maxWidth: NaN }), 'maxWidth must be a number of 0 or more, got NaN'],
  [() => layoutText(font, '', { align: 'center' as never }), 'align must be an Anchor, got "center"'],
])('%#: names a bad argument', (call, message) => {
  expect(call).toThrow(message);
});

describe('for any text', () => {
  const config = { seed: 6, numRuns: 1500 };
  const units = [...'aAV1 -\n\t\xa0\xad\u200b\u0301日。「🔥Ω', '\ud83d'];
  const text = fc.string({ unit: fc.constantFrom(...units), maxLength: 40, size: 'max' });
  const options = fc.record(
    {
      maxWidth: fc.nat(120),
      maxHeight: fc.nat(60),
      maxLines: fc.integer({ min: 1, max: 4 }),
      letterSpacing: fc.integer({ min: -3, max: 3 }),
      wrap: fc.boolean(),
      breakWords: fc.boolean(),
      justify: fc.boolean(),
      ellipsis: fc.boolean(),
    },
    { requiredKeys: [] },
  );

  test('words wrap as a plain greedy fill does', () => {
    const words = fc.array(
      fc.integer({ min: 1, max: 6 }).map((n) => 'a'.repeat(n)),
      { minLength: 1 },
    );
    fc.assert(
      fc.property(words, fc.integer({ min: 6, max: 20 }), (list, columns) => {
        const expected = [list[0]];
        for (const word of list.slice(1)) {
          if (expected.at(-1)!.length + 1 + word.length <= columns)
            expected[expected.length - 1] += ` ${word}`;
          else expected.push(word);
        }
        expect(lines(list.join(' '), { maxWidth: columns * 10 })).toEqual(expected);
      }),
      config,
    );
  });

  test('wrapping loses no visible character, and no line is too wide', () => {
    fc.assert(
      fc.property(text, fc.integer({ min: 40, max: 120 }), (source, maxWidth) => {
        const ink = (layout) =>
          layout.glyphs.filter(({ glyph }) => glyph.width && glyph.id !== 45).map(({ index }) => index);
        const layout = layoutText(font, source, { maxWidth });
        expect(ink(layout)).toEqual(ink(layoutText(font, source)));
        expect(layout.width).toBeLessThanOrEqual(maxWidth);
      }),
      config,
    );
  });

  test('text fits its own measured width at any size', () => {
    fc.assert(
      fc.property(text, fc.double({ min: 1, max: 99, noNaN: true }), (source, size) => {
        expect(lines(source, { size, maxWidth: measureText(font, source, { size }).width })).toEqual(
          lines(source),
        );
      }),
      config,
    );
  });

  test('reusing a layout, or cutting the text into spans, changes nothing', () => {
    const out = layoutText(font, '');
    fc.assert(
      fc.property(text, options, (source, settings) => {
        const fresh = layoutText(font, source, settings);
        expect(layoutText(font, source, settings, out)).toEqual(fresh);
        const split = layoutText(
          font,
          [...source].map((char) => ({ text: char })),
          settings,
        );
        const places = ({ glyphs }) => glyphs.map(({ x, y, index }) => [x, y, index]);
        expect(places(split)).toEqual(places(fresh));
        expect(places(fresh).flat().every(Number.isFinite)).toBe(true);
      }),
      config,
    );
  });
});

test('100,000 characters take one look-up for each distinct character and pair', () => {
  let lookUps = 0;
  const counting = {
    ...font,
    getGlyph: (id) => (lookUps++, font.glyphs.get(id)),
    getKerning: () => (lookUps++, 0),
  };
  expect(layoutText(counting, 'abc '.repeat(25_000), { maxWidth: 70 }).lines).toHaveLength(12_500);
  expect(lookUps).toBe(8);
});

test('punctuation that the font lacks leaves the other glyphs of wrapped text in order', () => {
  const source = '“aaa”, bbb… (ccc)! — ddd; eee? '.repeat(3).trim();
  const { glyphs, lines: rows } = layoutText(boxFont('abcde '), source, { maxWidth: 200 });
  const letters = glyphs.filter(({ index }) => /[a-e]/.test(source[index]));
  expect(String.fromCodePoint(...letters.map(({ glyph }) => glyph.id))).toBe(source.replace(/[^a-e]/g, ''));
  expect([...letters].sort((p, q) => p.y - q.y || p.x - q.x)).toEqual(letters);
  expect(rows.length).toBeGreaterThan(1);
  expect(Math.max(...rows.map(({ width }) => width))).toBeLessThanOrEqual(200);
});

test('the caret stands before a character, after the last of a line, and never outside the text', () => {
  const layout = layoutText(font, 'ab cd\n\né\u200bf', { maxWidth: 35 });
  const places = [-5, 1, 2, 3, 5, 6, 8, 9, 99].map((index) => caretAt(layout, index));
  expect(places.map(({ x, line }) => [x, line])).toEqual([
    [0, 0],
    [10, 0],
    [20, 0],
    [0, 1],
    [20, 1],
    [0, 2],
    [10, 3],
    [10, 3],
    [20, 3],
  ]);
  expect(places[3]).toMatchObject({ y: 12, height: 12 });
  const points = [
    [-9, -9],
    [14, 0],
    [16, 0],
    [99, 13],
    [50, 30],
    [99, 99],
  ];
  expect(points.map(([x, y]) => caretIndexAt(layout, { x, y }))).toEqual([0, 1, 2, 5, 6, 10]);
});
