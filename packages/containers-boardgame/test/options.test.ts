import * as bg from '@inlay2d/containers-boardgame';
import { CameraPane, GridPane, Pane } from '@inlay2d/layouts';
import { text, Text } from '@inlay2d/text-bitmapfont';
import * as vt from '@inlay2d/view-tree';
import { afterAll, afterEach, expect, test, vi } from 'vitest';

// A warning that an earlier test file has caused would not be given again.
vi.hoisted(() => vi.resetModules());

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
afterEach(() => warn.mockClear());
afterAll(() => warn.mockRestore());
const nothing = () => {};

test.each([
  ['colour', '"color"', (s) => vt.solidRect(s, { colour: 'red' })],
  ['opacity', '"alpha"', (s) => vt.container(s, { opacity: 0.5 })],
  ['anchor', '"anchorX"', (s) => vt.circle(s, { anchor: 0.5 })],
  ['anchorX', '"pivotX"', (s) => vt.container(s, { anchorX: 0.5 })],
  ['hieght', '"height"', (s) => vt.roundRect(s, { hieght: 5 })],
  ['radius', '"rx"', (s) => vt.roundRect(s, { radius: 5 })],
  ['fontSize', '"textSize"', (s) => text(s, { fontSize: 20 })],
  ['textSize', '"size"', () => new bg.TextVisual('a', { textSize: 20 })],
  ['colour', '"color"', (s) => text(s, { format: { colour: 'red' } })],
  ['lineSpaceing', '"lineSpacing"', (s) => (text(s).format = { lineSpaceing: 2 })],
  ['width', '"virtualWidth"', () => new vt.Stage({ width: 640 })],
  ['height', '"virtualHeight"', (s) => s.setResolution({ height: 640 })],
  ['background', '"backgroundColor"', () => new Pane({ background: 'red' })],
  ['cols', '"columns"', () => new GridPane({ cols: 2 })],
  ['gap', '"spacing"', () => new bg.LinearLayout({ gap: 2 })],
  ['color', '"visual"', () => new bg.TokenView({ color: 'red' })],
  ['width', '"radius"', () => new bg.HexagonView({ width: 5 })],
  ['constructor', 'It takes name, x', () => new vt.Graphics({ constructor: 1 })],
  ['onComplete', 'Await the result', (s) => vt.tween(s, { x: 1 }, { onComplete: nothing })],
  ['ease', '"easing"', (s) => vt.motion(s, { x: 1 }, { ease: nothing })],
  ['duration', '"time"', () => new bg.TokenView().moveTo(new bg.Area(), { duration: 1 })],
  ['duration', '"time"', () => new bg.CardView().flip({ duration: 1 })],
  ['onDragStart', '"onStart"', (s) => vt.draggable(s, { onDragStart: nothing })],
  ['accept', '"accepts"', (s) => bg.makeDropTarget(s, { accept: nothing })],
  ['lineWidth', 'It takes thickness', (s) => vt.graphics(s).stroke('red', nothing, { lineWidth: 2 })],
  ['left', '"ArrowLeft"', (s) => vt.isKeyDown(s, 'left')],
  ['addChild', 'one view', (s) => s.addChild(new vt.View(), new vt.View())],
  ['push', '"addAll"', () => new bg.CardStack().push(new bg.CardView(), new bg.CardView())],
])('a slip with %s gives one warning, with %s', (key, advice, slip) => {
  for (let i = 0; i < 3; i++) slip(new vt.Stage());
  expect(warn.mock.calls).toEqual([[expect.stringContaining(key)]]);
  expect(warn.mock.calls[0][0]).toContain(advice);
});

test('a subclass may pass on options of its own, or list them to have others warned of', () => {
  class Card extends bg.CardView {}
  class Label extends Text {}
  class Ranked extends Card {
    knownOptions() {
      return [...super.knownOptions(), 'rank'];
    }
  }
  for (const Kind of [Card, Label, Ranked]) new Kind({ rank: 3, x: 1, suit: undefined });
  expect(warn).not.toHaveBeenCalled();
  new Ranked({ ranks: 3 });
  expect(warn.mock.calls).toEqual([
    ['The option "ranks" is unknown to Ranked, and is ignored. Did you mean "rank"?'],
  ]);
});

test('what the engine passes on to itself is never warned of', async () => {
  const stage = new vt.Stage();
  const timing = { time: 1, delay: 1, easing: vt.Easing.LINEAR, signal: new AbortController().signal };
  const hand = bg.linearLayout(stage);
  const [card, die] = [hand.add(new bg.CardView()), hand.add(new bg.DiceView({ visuals: ['red'] }))];
  vt.tween(card, { alpha: 0 }, timing);
  card.flip(timing);
  die.roll({ ...timing, random: Math.random });
  card.moveTo(hand, { ...timing, index: 1, stagger: 1 });
  vt.camera(stage).tweenTo(null, { ...timing, with: [] });
  vt.cameraContainer(stage, { camera: { x: 1 }, zoom: 2 }).tweenCamera({ zoom: 1 }, timing);
  new CameraPane({ target: new Pane(), interactive: true }).pan(1, 1, { ...timing, zoom: 2 });
  vt.onSwipe(stage, nothing, { threshold: 3 });
  bg.makeDraggable(card, { label: 'card' });
  new bg.TextVisual('a', { padding: 1, size: 3, color: 'red' });
  for (const Kind of [vt.Circle, vt.ScaleView, vt.Scene, bg.HexagonView, bg.HexagonGrid, bg.Satchel])
    new Kind({ x: 1 });
  await vt.sceneContainer(stage).changeTo(() => new vt.Scene(), { time: 0 });
  expect(warn.mock.calls).toEqual([]);
});
