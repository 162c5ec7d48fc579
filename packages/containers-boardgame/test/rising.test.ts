import { Bitmaps, toRGBA } from '@inlay2d/bitmap';
import {
  Area,
  CardView,
  DiceView,
  LinearLayout,
  makeDraggable,
  makeDropTarget,
  Satchel,
  TokenView,
} from '@inlay2d/containers-boardgame';
import { container, Easing, setPointerMode, setTimeScale, solidRect } from '@inlay2d/view-tree';
import { describe, expect, test } from 'vitest';
import { makeTable, middleOf } from './table';

const steadily = { time: 100, easing: Easing.LINEAR };
const NAMES = new Map(['red', 'blue', 'gray', 'black'].map((name) => [toRGBA(name).premultiplied, name]));

/** A red token, two piles, and above those a blue pile and a gray label. */
function scene(onStage = false) {
  const rig = makeTable();
  const table = onStage ? rig.stage : container(rig.stage);
  const [from, to] = [0, 400].map((x) => table.addChild(new Area({ x })));
  table.addChild(new Area({ x: 200, visual: 'blue' }));
  solidRect(table, { y: 300, color: 'gray' });
  const token = from.add(new TokenView({ visual: 'red' }));
  const colors = () =>
    rig
      .quads()
      .map(({ color }) => NAMES.get(color))
      .join(' ');
  return { ...rig, table, from, to, token, colors };
}

describe.each([false, true])('with the piles straight on the stage: %s', (onStage) => {
  const dialog = (stage, options) => solidRect(stage, { y: 600, color: 'black', ...options });
  const block = (view) => setPointerMode(view, 'block');

  test.each([
    ['opens later', () => {}, ({ stage }) => dialog(stage)],
    ['is shown later', ({ stage }) => dialog(stage, { visible: false }), (_, view) => (view.visible = true)],
    ['blocks the pointer', ({ stage }) => block(dialog(stage)), () => {}],
    ['has a backdrop', ({ stage }) => block(dialog(container(stage))), () => {}],
  ])('a piece rises above its table, and not above a dialog that %s', (_, before, after) => {
    for (const dragged of [false, true]) {
      const rig = scene(onStage);
      const prepared = before(rig);
      makeDraggable(rig.token);
      makeDropTarget(rig.to);
      if (dragged) rig.grab(rig.token, { x: 220, y: 20 });
      else rig.token.moveTo(rig.to);
      rig.stage.update(16);
      after(rig, prepared);
      expect(rig.colors()).toBe('blue gray red black');
    }
  });
});

test('what a subclass draws in renderInternal glides too, and is hidden in a bag', () => {
  class Marked extends TokenView {
    renderInternal({ recorder }) {
      recorder.quad(Bitmaps.white, 0, 0, 10, 10);
    }
  }
  const { stage, area, quads } = makeTable();
  const token = area().add(new Marked());
  token.moveTo(area({ x: 400 }), steadily);
  stage.update(50);
  expect(quads().map(({ x }) => x)).toEqual([225, 205]);
  token.moveTo(stage.addChild(new Satchel()), steadily);
  expect(quads()).toHaveLength(2);
  stage.update(100);
  expect(quads()).toEqual([]);
});

describe('pictures keep to the clock of their piece', () => {
  test.each(['table', 'to', 'token', 'stage'])(
    'pausing the %s holds a glide, and slowing it slows that',
    async (name) => {
      const rig = scene();
      const { stage, token, to } = rig;
      const glide = token.moveTo(to, steadily);
      const after = (scale, time) => (setTimeScale(rig[name], scale), stage.update(time), middleOf(token).x);
      expect([after(1, 25), after(0, 500), after(0.5, 50), glide.running]).toEqual([125, 125, 225, true]);
      expect([after(2, 25), glide.running]).toEqual([425, false]);
      await glide;
    },
  );

  test('a flip, a roll, a hand making room and a piece snapping back all stand still', () => {
    const { stage, table, token, quads, grab, pointer, from } = scene();
    const hand = table.addChild(new LinearLayout({ y: 500, width: 400 }));
    const [card, die] = [hand.add(new CardView()), hand.add(new DiceView({ visuals: ['red', 'blue'] }))];
    makeDraggable(token);
    grab(token, { x: 800, y: 800 });
    pointer('up', { x: 800, y: 800 });
    const playing = [card.flip(), die.roll(), from.add(new TokenView()).moveTo(hand, { index: 0 })];
    stage.update(30);
    setTimeScale(table, 0);
    const held = quads();
    stage.update(5000);
    expect([stage.needsRender, quads(), playing.map(({ running }) => running)]).toEqual([
      false,
      held,
      [true, true, true],
    ]);
    setTimeScale(table, 1);
    stage.update(600);
    expect([middleOf(token).x, playing.some(({ running }) => running)]).toEqual([25, false]);
  });

  test('a glide goes along with its table, and ends even if its piece leaves in a pause', async () => {
    const { stage, table, token, to } = scene();
    const glide = token.moveTo(to, steadily);
    stage.update(50);
    setTimeScale(table, 0);
    table.x = 100;
    expect(middleOf(token).x).toBe(325);
    table.removeFromParent();
    stage.update(50);
    await glide;
  });
});
