import { Bitmap } from '@inlay2d/bitmap';
import { blur, sepia } from '@inlay2d/effects';
import * as ui from '@inlay2d/ui';
import * as vt from '@inlay2d/view-tree';
import { BitmapFont, getDefaultFont, parseBitmapFont, Text } from '@inlay2d/text-bitmapfont';
import { expect, test } from 'vitest';
import { rig } from './rig';

const NO_LETTERS = `info face="Empty" size=16
common lineHeight=20 base=16 scaleW=8 scaleH=8 pages=1
page id=0 file="empty.png"
char id=63 x=0 y=0 width=2 height=2 xoffset=0 yoffset=0 xadvance=2 page=0`;

const named = (stage, name) =>
  vt.accessibleViews(stage).findLast((view) => vt.getAccessible(view).label === name);
const type = (field, text) => vt.getAccessible(field).textEntry.onInput(text);

test.each([
  ['disabled', (picker) => (picker.disabled = true)],
  ['hidden', (picker) => (picker.visible = false)],
  ['hidden with its parent', (picker) => (picker.parent.visible = false)],
])('a colour picker closes when it is %s', (_, change) => {
  const { stage, frame } = rig();
  const picker = ui.colorPicker(vt.container(stage), { label: 'Colour' });
  vt.activate(picker);
  frame();
  expect([stage.numChildren, vt.isInert(picker)]).toEqual([2, true]);
  change(picker);
  frame();
  expect([stage.numChildren, vt.isInert(picker)]).toEqual([1, false]);
});

test('an open colour picker shows a colour that code sets, and leaves alone what is being typed', () => {
  const { stage, log } = rig();
  const picker = ui.colorPicker(stage, { label: 'Colour', onChange: (color) => log.push(color) });
  picker.onChange((color) => (picker.color = color));
  vt.activate(picker);
  const [hex, hue] = [named(stage, 'Hex code'), named(stage, 'Hue')];
  picker.color = '#00f';
  expect([hex.text, hue.value, log.length]).toEqual(['#0000ff', 240, 0]);
  type(hex, '#0f0');
  expect([hex.text, hue.value, picker.color.g, log.length]).toEqual(['#0f0', 120, 255, 1]);
});

test('a menu takes away its own filters, and keeps those that the game added meanwhile', () => {
  const { stage } = rig();
  const game = vt.container(stage);
  const [shared, later] = [blur(), sepia()];
  ui.showMenu(stage, { title: 'Lower', filters: [shared] }, (lower) => {
    ui.button(lower.content, { text: 'Close', onPress: lower.close });
  });
  const upper = ui.showMenu(stage, { title: 'Upper', filters: [shared] });
  vt.setFilters(game, [...vt.getFilters(game), later]);
  upper.close();
  expect(vt.getFilters(game)).toEqual([shared, later]);
  vt.activate(named(stage, 'Close'));
  expect(vt.getFilters(game)).toEqual([later]);
});

test('typing scrolls a field back into sight, unless it is larger than its box', () => {
  const { stage } = rig();
  const box = ui.scrollBox(stage, { width: 240, height: 100 });
  const field = ui.textField(box.content, { label: 'Name' });
  const area = ui.textArea(box.content, { label: 'Notes', height: 400 });
  box.scrollY = 300;
  type(area, 'a');
  expect(box.scrollY).toBe(300);
  type(field, 'a');
  expect(box.scrollY).toBe(4);
});

test('a placeholder names a field until that has a label', () => {
  const field = ui.textField(rig().stage, { placeholder: 'Search' });
  expect(vt.getAccessible(field).label).toBe('Search');
  field.label = 'Player';
  expect(vt.getAccessible(field).label).toBe('Player');
});

test("what a theme's font lacks is measured and drawn in the built-in one", () => {
  const { stage } = rig();
  const plain = ui.label(stage, { text: 'Zoë' });
  const font = new BitmapFont(parseBitmapFont(NO_LETTERS), [Bitmap.fromPixels(8, 8)]);
  const themed = ui.setTheme(ui.label(stage, { text: 'Zoë' }), { font });
  expect(themed.width).toBe(plain.width);
  const { layout } = vt.descendants(themed).find((view) => view instanceof Text);
  expect(layout.glyphs.map((placed) => placed.font === getDefaultFont())).toEqual([true, true, true]);
});
