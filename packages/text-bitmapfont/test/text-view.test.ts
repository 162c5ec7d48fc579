import { Bitmap, toRGBA } from '@inlay2d/bitmap';
import { Anchor, Rectangle } from '@inlay2d/korma-geom';
import { BitmapFont, getDefaultFont, setHtml, setText, Text, text } from '@inlay2d/text-bitmapfont';
import { centerOn, container, solidRect, Stage } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { boxFont } from './fixtures';

const makeFont = (more = {}) => new BitmapFont(boxFont(undefined, more), [Bitmap.fromPixels(8, 8)]);
const font = makeFont();
const box = ({ x, y, width, height }) => [x, y, width, height];
const label = (options = {}) => new Text({ font, textSize: 10, ...options });

test('needs no font file, and is white at 16 px', () => {
  const hello = text(new Stage(), { text: 'Hello' });
  expect([hello.font, hello.textSize, hello.color, hello.height]).toEqual([
    getDefaultFont(),
    16,
    toRGBA('#fff'),
    20,
  ]);
  expect(hello.width).toBeGreaterThan(30);
});

test('its size is current whenever it is read', () => {
  const view = label({ text: 'abc' });
  expect([view.width, view.height]).toEqual([30, 12]);
  view.text = 'a\nb';
  view.textSize = 20;
  expect([view.width, view.height]).toEqual([20, 48]);
  view.font = makeFont({ size: -20 });
  expect([view.width, view.height]).toEqual([10, 24]);
  expect(label({ text: 'ab', scaledWidth: 60 }).scaleX).toBe(3);
});

test('text bounds are the local bounds, and the text aligns and wraps in them', () => {
  const stage = new Stage();
  const tile = solidRect(stage, { x: 100, y: 100, width: 80, height: 80 });
  const view = text(stage, { text: 'aa bbb', font, textSize: 10 }, (self) => {
    self.setTextBounds(new Rectangle(5, 6, 50, 40));
    self.format = { align: Anchor.MIDDLE_CENTER };
    centerOn(self, tile);
  });
  expect(box(view.getGlobalBounds())).toEqual([115, 120, 50, 40]);
  expect(view.layout.lines.map(box)).toEqual([
    [15, 8, 20, 12],
    [10, 20, 30, 12],
  ]);
  expect([view.characterAt({ x: 16, y: 27 }), view.characterAt({ x: 14, y: 27 })]).toEqual([3, -1]);
  expect(stage.hitTest({ x: 116, y: 121 })).toBe(view);
  view.unsetTextBounds();
  expect([view.textBounds, box(view.getLocalBounds())]).toEqual([null, [0, 0, 60, 12]]);
});

test('assigning a format changes only the members given', () => {
  const view = label({ color: 'red', format: { letterSpacing: 2, size: 99 } });
  view.format = { align: Anchor.TOP_RIGHT, letterSpacing: undefined };
  expect(view.format).toMatchObject({
    font,
    size: 10,
    color: toRGBA('red'),
    align: Anchor.TOP_RIGHT,
    letterSpacing: 0,
  });
  expect(new Text({ format: view.format }).format).toEqual(view.format);
  expect(Object.isFrozen(view.format)).toBe(true);
});

test('text is never markup, and each of text and html reads back the other', () => {
  const view = label({ text: '<b>a</b>' });
  expect([view.width, view.html]).toEqual([80, '&lt;b&gt;a&lt;/b&gt;']);
  view.html = '<font size=20>a</font><br>b';
  expect([view.text, view.width, view.height]).toEqual(['a\nb', 20, 36]);
  view.text = 'a\nb';
  expect(view.height).toBe(24);
  view.html = '';
  expect([view.width, view.height]).toEqual([0, 12]);
});

test('paragraphs align by themselves', () => {
  const view = label({ html: 'a<p align=right>b</p><p align=center>c', format: { maxWidth: 50 } });
  expect(view.layout.lines.map(({ x }) => x)).toEqual([0, 40, 20]);
});

test('faces and their variants come from format.fonts', () => {
  const fonts = { Title: makeFont(), 'title bold': makeFont(), italic: makeFont() };
  const all = [font, ...Object.values(fonts)];
  const view = label({
    html: 'a<i>b</i><font face=TITLE>c<b><i>d</i></b></font><font face=none><b>e',
    format: { fonts },
  });
  expect(view.layout.glyphs.map((glyph) => all.indexOf(glyph.font))).toEqual([0, 3, 1, 2, 0]);
});

test('setText and setHtml reach every descendant, and take null', () => {
  const root = container(new Stage());
  const views = [text(root, { font }), text(container(root), { font })];
  const other = solidRect(root);
  setText(root, 'a');
  expect(views.map((view) => view.text)).toEqual(['a', 'a']);
  setHtml(views[1], '<b>b</b>');
  setText(null, 'c');
  expect([...views.map((view) => view.text), 'text' in other]).toEqual(['a', 'b', false]);
});

test('changing one label of 2,000 records only that label, and an unchanged one nothing', () => {
  const stage = new Stage();
  const backend = { stale: false, render() {} } as never;
  const recorded: Text[] = [];
  class Counted extends Text {
    protected override record(recorder) {
      recorded.push(this);
      super.record(recorder);
    }
  }
  const labels = Array.from({ length: 2000 }, (_, i) => new Counted({ text: `${i}`, font }).addTo(stage));
  stage.render(backend);
  recorded.length = 0;
  labels[700].text = 'a good deal longer than before';
  stage.render(backend);
  expect(recorded.map(({ index }) => index)).toEqual([700]);
  Object.assign(labels[5], { text: '5', textSize: 16, color: '#fff' });
  expect(stage.needsRender).toBe(false);
});

test.each([
  [{ text: 5 }, 'text must be a string, got 5'],
  [{ textSize: -1 }, 'textSize must be a finite number of 0 or more, got -1'],
  [{ color: 'reed' }, /color must be .*got "reed"/],
  [{ font: Promise.resolve() }, 'font must be a BitmapFont, got a Promise (is an await missing?)'],
  [{ format: { size: 30, outline: { thickness: NaN } } }, /outline.thickness must be .*got NaN/],
  [{ textBounds: { x: 0, y: 0, width: -5, height: 1 } }, /textBounds.width must be .*got -5/],
])('%j is refused and changes nothing', (change, message) => {
  const view = label({ text: 'ab' });
  const { format } = view;
  expect(() => Object.assign(view, change)).toThrow(message);
  expect([view.format === format, view.width]).toEqual([true, 20]);
  expect(() => label(change)).toThrow(message);
});

test('document holds the parsed HTML, and fonts the faces that it can name', () => {
  const wide = new BitmapFont(boxFont(undefined, {}, { b: 30 }), font.pages);
  const view = label({ html: 'a<font face="wide">b</font>', fonts: { wide } });
  expect(view.document).toMatchObject([{ text: 'a' }, { text: 'b', face: 'wide' }]);
  expect([view.width, view.fonts.wide]).toEqual([40, wide]);
  view.fonts = {};
  expect(view.width).toBe(20);
  view.text = 'a';
  expect(view.document).toBeNull();
});
