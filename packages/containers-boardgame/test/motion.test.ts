import { toRGBA } from '@inlay2d/bitmap';
import {
  Area,
  CardView,
  DiceView,
  LinearLayout,
  Satchel,
  seededRandom,
  TokenView,
} from '@inlay2d/containers-boardgame';
import { Easing } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { makeTable, middleOf, near, order, tokens } from './table';

const steadily = { time: 100, easing: Easing.LINEAR };
const [RED, BLUE] = ['red', 'blue'].map((color) => toRGBA(color).premultiplied);

test('a piece is in its new place at once, and its picture glides there on top, through any transforms', async () => {
  const { stage, area, quads } = makeTable();
  const to = area({ x: 600, y: 100, rotationDegrees: 90, scale: 2, clip: true });
  const from = area({ x: 100, y: 100, visual: 'blue' });
  const token = from.add(new TokenView({ visual: 'red' }));
  const glide = token.moveTo(to, { ...steadily, position: { x: 10, y: 20 } });
  expect([token.container, token.x, token.y]).toEqual([to, 10, 20]);
  expect(quads()).toMatchObject([{ color: BLUE }, { color: RED, x: 125, y: 125, width: 50 }]);
  stage.update(50);
  expect(quads()[1]).toMatchObject({ ...near({ x: 317.5, y: 147.5 }), width: expect.closeTo(75) });
  stage.update(50);
  await glide;
  expect(quads()).toMatchObject([{ color: RED, x: 510, y: 170, width: 100 }, { color: BLUE }]);
  expect([stage.children, stage.needsRender]).toEqual([[to, from], false]);
});

test('a second move takes over from where the picture is, and both resolve', async () => {
  const { stage, area } = makeTable();
  const [a, b, c] = [area(), area({ x: 400 }), area({ y: 400 })];
  const token = a.add(new TokenView());
  const first = token.moveTo(b, steadily);
  stage.update(50);
  const second = token.moveTo(c, steadily);
  expect(middleOf(token)).toMatchObject({ x: 225, y: 25 });
  stage.update(50);
  expect(middleOf(token)).toMatchObject({ x: 125, y: 225 });
  stage.update(50);
  await Promise.all([first, second]);
});

test.each([
  ['cancel', ({ glide }) => glide.cancel(), [425]],
  ['finish', ({ glide }) => glide.finish(), [425]],
  ['abort', ({ controller }) => controller.abort(), [425]],
  ['destroy', ({ token }) => token.destroy(), []],
  ['removing the container', ({ token }) => token.container.removeFromParent(), []],
  ['emptying the stage', ({ token }) => token.stage.removeChildren(), []],
])('%s leaves no picture behind', async (_, interrupt, expected) => {
  const { stage, area, quads, errors } = makeTable();
  const token = area().add(new TokenView());
  const controller = new AbortController();
  const glide = token.moveTo(area({ x: 400 }), { signal: controller.signal });
  stage.update(16);
  quads();
  interrupt({ glide, token, controller });
  await null;
  expect([quads().map(({ x }) => x), errors]).toEqual([expected, []]);
});

test('off stage a move is over at once, and an aborted signal prevents it', async () => {
  const [a, b] = [new Area(), new Area()];
  const token = a.add(new TokenView());
  await token.moveTo(b);
  await expect(token.moveTo(a, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
  expect(token.container).toBe(b);
});

test('pieces come out of the middle of a bag in turn, while the hand makes room', () => {
  const { stage, quads } = makeTable();
  const bag = stage.addChild(new Satchel({ y: 500, width: 100, height: 100 }));
  const hand = stage.addChild(new LinearLayout({ width: 500 }));
  bag.addAll(tokens('ab', { x: 999 }));
  hand.addAll(tokens('c'));
  bag.moveTo(bag, hand, { ...steadily, index: 0, stagger: 50 });
  stage.update(50);
  expect(order(hand)).toBe('abc');
  expect(quads()).toMatchObject([
    { x: 75, y: 25 },
    { x: 37.5, y: 287.5 },
    { x: 50, y: 550 },
  ]);
  stage.update(100);
  expect(quads().map(({ x }) => x)).toEqual([25, 75, 125]);
});

test('a flip changes the side at once, and the picture half way', async () => {
  const { stage, quads } = makeTable();
  const card = stage.addChild(new CardView({ front: 'red', back: 'blue' }));
  expect(quads()).toMatchObject([{ color: BLUE }]);
  const flip = card.flip({ time: 90 });
  const frames = [30, 30, 30].map((time) => (stage.update(time), quads()[0]));
  await flip;
  expect(frames).toMatchObject([
    { color: BLUE, width: 65, x: 65 },
    { color: RED, width: 65 },
    { color: RED, width: 130 },
  ]);
  card.flip({ time: 90 });
  stage.update(30);
  card.flip({ time: 90 });
  expect([card.currentSide, card.scaleX, quads()]).toMatchObject(['front', 1, [{ color: RED, width: 65 }]]);
  card.showBack();
  card.back = null;
  expect(quads()).toMatchObject([{ color: RED, width: 130 }]);
});

test('a roll takes one number, and ends on that side', async () => {
  const { stage, quads } = makeTable();
  const die = stage.addChild(new DiceView({ visuals: ['red', 'green', 'blue'] }));
  const numbers = [0.9];
  die.roll({ random: () => numbers.pop() });
  expect(die.currentSide).toBe(2);
  const shown = new Set(Array.from({ length: 40 }, () => (stage.update(16), quads()[0].color)));
  expect([shown.size, quads()]).toMatchObject([3, [{ color: BLUE, x: 40, y: 40 }]]);
  die.removeFromParent();
  const random = seededRandom(1);
  const sides = new Set();
  for (let i = 0; i < 30; i++) sides.add((await die.roll({ random }), die.currentSide));
  expect(sides.size).toBe(3);
  expect(() => (die.currentSide = 3)).toThrow('from 0 to 2, got 3');
  expect(() => new DiceView({ visuals: [] })).toThrow(RangeError);
});
