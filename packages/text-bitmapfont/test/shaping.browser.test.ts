import {
  caretAt,
  caretIndexAt,
  characterAt,
  createCssFont,
  getDefaultFont,
  layoutText,
  Text,
  text,
} from '@inlay2d/text-bitmapfont';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { server } from 'vitest/browser';
import { BACKENDS, draw, drawReference } from './draw';
import { FAMILIES, loadWebFonts } from './web-fonts';

const SIZE = 40;
const CSS = `${SIZE}px ${FAMILIES}`;
const [WIDTH, HEIGHT] = [640, 90];
let font;

beforeAll(async () => {
  await loadWebFonts();
  font = createCssFont(CSS);
});

const SAMPLES = [
  ['Arabic', 'مرحبا بالعالم', 'rtl'],
  ['Arabic with vowels and a ligature', 'السَّلَامُ عَلَيْكُمْ', 'rtl'],
  ['Persian with a non-joiner and digits', 'می\u200cخواهم ۱۲۳', 'rtl'],
  ['Hebrew with points', 'שָׁלוֹם עוֹלָם!', 'rtl'],
  ['Hindi', 'किताब हिन्दी क्षत्रिय', 'ltr'],
  ['Thai', 'สวัสดีครับ น้ำที่นี่', 'ltr'],
  ['stacked marks', 'Vie\u0323\u0302t n\u0303 a\u0308\u0304', 'ltr'],
  ['ligatures', 'office fjord waffle', 'ltr'],
  ['emoji sequences', '👨‍👩‍👧‍👦 ❤️ 👍🏽🇯🇵 1️⃣', 'ltr'],
  ['Hebrew in English', 'a (שלום עולם) 12 b', 'ltr'],
  ['English in Arabic', 'لعبة (Inlay 2) [جديدة] 35%', 'rtl'],
  ['emoji between Hebrew words', 'אחת 🎉 שתיים 🌍 !', 'rtl'],
] as const;

const fillText = (string, direction, color = '#fff') =>
  drawReference(WIDTH, HEIGHT, (context) => {
    Object.assign(context, { font: CSS, fillStyle: color, direction, textAlign: 'left' });
    context.fillText(string, 10, 10 + font.base);
  });
const drawText = (options, backend = 'canvas') =>
  draw(backend, WIDTH, HEIGHT, (stage) => text(stage, { font, textSize: SIZE, x: 10, y: 10, ...options }));

/** The share of the ink of either picture that has nothing as bright within a pixel of it in the other. */
function strayInk(one, other) {
  let [ink, stray] = [0, 0];
  const near = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => (dy * WIDTH + dx) * 4));
  for (const [a, b] of [
    [one.data, other.data],
    [other.data, one.data],
  ]) {
    for (let i = 0; i < a.length; i++) {
      if (i % 4 === 3 || a[i] < 128) continue;
      ink++;
      if (!near.some((step) => b[i + step] > a[i] / 2)) stray++;
    }
  }
  return stray / ink;
}

/** What the browser makes of a paragraph: the box of each grapheme, from the paragraph's corner. */
function inPage(string, style = '') {
  const element = document.createElement('div');
  element.style.cssText = `position: absolute; left: 0; top: 0; font: ${CSS}; line-height: 100px; white-space: pre-wrap; ${style}`;
  element.textContent = string;
  document.body.append(element);
  const boxes = Array.from(new Intl.Segmenter().segment(string), ({ segment, index }) => {
    const range = new Range();
    range.setStart(element.firstChild, index);
    range.setEnd(element.firstChild, index + segment.length);
    const { left, right, top, bottom } = [...range.getClientRects()].reduce((a, b) =>
      b.width > a.width ? b : a,
    );
    return { index, segment, left, right, line: Math.floor((top + bottom) / 200) };
  });
  element.remove();
  return boxes;
}

const NO_PAIRING = "WebKit's fillText does not pair brackets, though its pages do";

describe.each(SAMPLES)('%s', (name, string, direction) => {
  test('is as wide as measureText says, and its ink lies where fillText puts it', ({ skip }) => {
    skip(server.browser === 'webkit' && name === 'Hebrew in English', NO_PAIRING);
    const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { font: CSS, direction });
    expect(Math.abs(layoutText(font, string).width / context.measureText(string).width - 1)).toBeLessThan(
      0.02,
    );
    expect(strayInk(drawText({ text: string }), fillText(string, direction))).toBeLessThan(0.01);
  });

  test('has a caret and a hit for each grapheme, near where the page has that grapheme', () => {
    const layout = layoutText(font, string);
    const boxes = inPage(string, `direction: ${direction}`);
    expect(layout.glyphs.map(({ index }) => index)).toEqual(boxes.map(({ index }) => index));
    layout.glyphs.forEach(({ index, x, advance, rtl }, i) => {
      expect(Math.abs(x + advance / 2 - (boxes[i].left + boxes[i].right) / 2), boxes[i].segment).toBeLessThan(
        SIZE / 2,
      );
      expect(characterAt(layout, { x: x + advance / 2, y: 5 })).toBe(index);
      expect(caretAt(layout, index).x).toBe(rtl ? x + advance : x);
      expect(caretAt(layout, caretIndexAt(layout, caretAt(layout, index))).x).toBeCloseTo(
        caretAt(layout, index).x,
      );
    });
  });
});

test('the comparison tells unshaped text from shaped', () => {
  const apart = [...'مرحبا'].join('\u200c');
  expect(strayInk(drawText({ text: apart }), fillText('مرحبا', 'rtl'))).toBeGreaterThan(0.1);
});

test.each(Object.keys(BACKENDS))(
  "%s gives words the text's colour, and leaves emoji their own",
  (backend) => {
    const string = 'हिन्दी ❤️👨‍👩‍👧‍👦🌍';
    expect(
      strayInk(drawText({ text: string, color: '#00f' }, backend), fillText(string, 'ltr', '#00f')),
    ).toBeLessThan(0.01);
  },
);

test.each(['ltr', 'rtl'])('direction %s overrides the first letter', (direction) => {
  for (const string of ['abc, def!', 'שלום abc!']) {
    expect(
      strayInk(drawText({ text: string, format: { direction } }), fillText(string, direction)),
    ).toBeLessThan(0.01);
  }
});

test('each paragraph has its own direction, and its caret ends where it ends', () => {
  const layout = layoutText(font, 'אב!\nab!\n');
  const [first, second] = layout.lines;
  expect([0, 3, 4, 7, 8].map((index) => caretAt(layout, index))).toMatchObject([
    { x: expect.closeTo(first.width), line: 0 },
    { x: expect.closeTo(0), line: 0 },
    { x: 0, line: 1 },
    { x: second.width, line: 1 },
    { x: 0, line: 2 },
  ]);
});

test.for(['test-arabic, test-latin', 'test-latin, test-arabic'])(
  'a span inside an Arabic word keeps it joined, in %s',
  (families, { skip }) => {
    skip(
      server.browser === 'firefox' && families.startsWith('test-latin'),
      'Firefox takes a leading joiner from the first family',
    );
    const own = createCssFont(`${SIZE}px ${families}`);
    const [split, whole] = ['مر<span>ح</span>با با<span>لع</span>الم', 'مرحبا بالعالم'].map((html) =>
      drawText({ html, font: own }),
    );
    expect(strayInk(split, whole)).toBeLessThan(0.01);
  },
);

test('a right-to-left span is underlined where it is seen', () => {
  const options = { html: '<font color=red><u>אבג</u></font> דה' };
  const { glyphs } = new Text({ ...options, font, textSize: SIZE }).layout;
  const [left, , right] = drawText(options).find((r, g) => r > 127 && g < 50).box;
  expect(Math.abs(left - 10 - glyphs[3].x - glyphs[3].advance)).toBeLessThan(1.5);
  expect(Math.abs(right - 10 - glyphs[0].x - glyphs[0].advance)).toBeLessThan(1.5);
});

test('letter spacing parts graphemes and ligatures, but not joined letters', () => {
  const growth = (string) =>
    layoutText(font, string, { letterSpacing: 10 }).width - layoutText(font, string).width;
  expect(
    ['مرحبا', 'مرحبا بالعالم', 'किताब', '👨‍👩‍👧‍👦❤️', 'fit'].map((string) => Math.round(growth(string) / 10)),
  ).toEqual([0, 2, 2, 1, 2]);
});

test('an ellipsis ends right-to-left text on its left', () => {
  const { glyphs, width } = layoutText(font, 'مرحبا بالعالم الجميل', {
    maxWidth: 170,
    wrap: false,
    ellipsis: true,
  });
  expect(glyphs.at(-1)).toMatchObject({ glyph: { id: 0x2026 }, x: expect.closeTo(0) });
  expect(glyphs[0].x + glyphs[0].advance).toBeCloseTo(width);
  expect(width).toBeLessThanOrEqual(170);
});

test.each([
  ['th', 'วันนี้อากาศดีมากเราจึงไปเดินเล่นที่สวนสาธารณะใกล้บ้าน'],
  ['zh', '今天天气很好，我们去公园散步（很开心）。得分50％，价格￥100！'],
  ['ja', '今日は「天気」が良いので、公園へ散歩に行きます。得点50％、値段￥100。'],
  ['ar', 'ذهب الولد إلى Inlay Park في الصباح (مع 12 صديقا) ثم عاد'],
])('%s breaks where the page breaks it', (_, string) => {
  for (const maxWidth of [215, 253, 290, 333, 371]) {
    const boxes = inPage(
      string,
      `width: ${maxWidth}px; text-spacing-trim: space-all; text-autospace: no-autospace`,
    );
    const starts = boxes.filter(({ line }, i) => line !== boxes[i - 1]?.line).map(({ index }) => index);
    expect(
      layoutText(font, string, { maxWidth }).lines.map(({ start }) => start),
      `${maxWidth}`,
    ).toEqual(starts);
  }
});

test('as a fallback it shapes what the main font lacks, and orders both', () => {
  const { glyphs } = layoutText(getDefaultFont(), 'Hi (مرحبا) ❤️', {
    fallbackFonts: [font],
    direction: 'rtl',
  });
  const seen = glyphs.toSorted((a, b) => a.x - b.x);
  expect(seen.map(({ glyph }) => String.fromCodePoint(glyph.id)).join('')).toBe(
    ['❤ (', ...[...'مرحبا'].reverse(), ') Hi'].join(''),
  );
  expect(seen.map((placed) => (placed.font === font ? 'c' : '-')).join('')).toBe('c--ccccc----');
  expect(glyphs.filter(({ picture }) => picture)).toHaveLength(2);
});

test("the built-in font takes what it lacks from the browser's", () => {
  const { glyphs } = layoutText(getDefaultFont(), '♠♥→Ł');
  expect(glyphs.map(({ glyph }) => String.fromCodePoint(glyph.id)).join('')).toBe('♠♥→Ł');
  const [spade, unknown] = ['♠', '?'].map((string) => drawText({ text: string, font: undefined }));
  expect(spade.find().count).toBeGreaterThan(unknown.find().count * 1.5);
});

test.each(['عبد الرحمن', 'דוד בן־גוריון', 'प्रियंका', 'กิ๊ฟ', '👩‍👧', '🇧🇷', '❤️', '1️⃣'])(
  'the built-in font shows %s as fillText does, with no set-up',
  (name) => {
    const view = new Text({ text: name, textSize: 48 });
    expect(view.layout.glyphs).toHaveLength(1);
    const shown = drawText({ text: name, font: undefined, textSize: 48 });
    const expected = drawReference(WIDTH, HEIGHT, (context) => {
      Object.assign(context, { font: '48px sans-serif', fillStyle: '#fff' });
      context.fillText(name, 10, 10 + view.layout.lines[0].baseline);
    });
    // The browser may fit each letter of its own drawing to the pixel grid.
    shown.find().box.forEach((edge, i) => expect(Math.abs(edge - expected.find().box[i])).toBeLessThan(5));
  },
);

test('a name in the built-in font is one piece among other text, unless a fallback has its letters', () => {
  const string = 'Top: ليلى خالد 12';
  const pictured = (options) =>
    layoutText(getDefaultFont(), string, options).glyphs.flatMap(({ index, picture }) =>
      picture ? index : [],
    );
  expect(pictured({})).toEqual([5]);
  expect(pictured({ maxWidth: 140, wrap: false, ellipsis: true })).toEqual([]);
  expect(pictured({ fallbackFonts: [font] })).toEqual([8, 13]);
  const glyphs = new Map([...string].map((letter) => [letter.charCodeAt(0), font.getGlyph(65)]));
  expect(pictured({ fallbackFonts: [{ size: 40, lineHeight: 40, base: 30, glyphs }] })).toEqual([]);
});

test("as a fallback, the built-in font still takes what it lacks from the browser's", () => {
  const fontOf = (letters) => ({
    size: 40,
    lineHeight: 40,
    base: 30,
    glyphs: new Map([...letters].map((letter) => [letter.charCodeAt(0), font.getGlyph(65)])),
  });
  const sourcesIn = (own) =>
    layoutText(own, 'AéŁليلى😀', { fallbackFonts: [getDefaultFont()] }).glyphs.map((placed) => {
      if (placed.font === own) return 'own';
      if (placed.font === getDefaultFont()) return 'built-in';
      return placed.picture ? 'piece' : 'browser';
    });
  expect(sourcesIn(fontOf('A?'))).toEqual(['own', 'built-in', 'browser', 'piece', 'browser']);
  // Letters that the text's own font has stay its own.
  expect(sourcesIn(fontOf('Aليى')).slice(3, 7)).toEqual(['own', 'own', 'own', 'own']);
});

test('a changing score draws nothing new, and a layout that is used again keeps nothing of a word', () => {
  const view = new Text({ font, text: 'النقاط 0123456789' });
  const [{ bitmap }] = view.layout.glyphs.flatMap(({ picture }) => picture ?? []);
  const versions = () => [bitmap, ...font.pages].map(({ version }) => version);
  const before = versions();
  view.text = 'النقاط 2048';
  expect([view.layout.glyphs.length, versions()]).toEqual([11, before]);
  view.text = '2048 2048 2048';
  expect(view.layout.glyphs.some(({ picture, rtl }) => rtl || picture !== undefined)).toBe(false);
});

test('any mixture is laid out within its box, with no glyph on another', () => {
  const units = [...'af( 1.\n\t\xad\u200d\u200f\u202e\u0301بلاאกำक्日', '🎉', '🇯', '\u{1e900}', '\ud83d'];
  const options = fc.record({
    maxWidth: fc.integer({ min: 150, max: 400 }),
    justify: fc.boolean(),
    ellipsis: fc.boolean(),
    maxLines: fc.integer({ min: 1, max: 5 }),
    direction: fc.constantFrom('auto', 'rtl'),
    kerning: fc.constant(false),
  });
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(...units), maxLength: 30, size: 'max' }),
      options,
      (string, options) => {
        const layout = layoutText(font, string, options);
        for (const { glyphStart, glyphEnd, x, width } of layout.lines) {
          let pen = x;
          const seen = layout.glyphs
            .slice(glyphStart, glyphEnd)
            .filter(({ advance }) => advance)
            .sort((a, b) => a.x - b.x);
          for (const placed of seen) {
            expect(placed.x).toBeGreaterThan(pen - 1e-6);
            pen = placed.x + placed.advance;
          }
          expect(pen).toBeLessThan(x + width + 1e-6);
        }
        for (let index = 0; index <= string.length; index++) expect(caretAt(layout, index).x).not.toBeNaN();
      },
    ),
    { seed: 7, numRuns: 200 },
  );
});
