import {
  arcPlace,
  CardStack,
  CardView,
  LinearLayout,
  makeDraggable,
  makeDropTarget,
} from '@inlay2d/containers-boardgame';
import { expect, test } from 'vitest';
import { makeTable, middleOf, near } from './table';

const cards = (count, options) =>
  Array.from({ length: count }, () => new CardView({ width: 100, height: 140, ...options }));

test.each([
  ['horizontal', 600, { x: 250, y: 670 }],
  ['horizontal', -600, { x: 250, y: -530 }],
  ['vertical', 600, { x: -550, y: 350 }],
])('a %s fan of radius %i lies on its circle, each card square to it', (orientation, arcRadius, center) => {
  const hand = new LinearLayout({ width: 900, height: 900, orientation, arcRadius });
  hand.addAll(cards(5, { anchorX: 0.3 }));
  for (const card of hand) {
    const { cosine, sine } = card.rotation;
    const { x, y } = card.localToGlobal({ x: 20, y: 28 });
    const [inX, inY] = orientation === 'vertical' ? [-cosine, -sine] : [-sine, cosine];
    expect({ x: x + inX * arcRadius, y: y + inY * arcRadius }).toEqual(near(center));
  }
});

test('a card has its own rotation back once it is out of the fan, and lands where it is let go', () => {
  const { stage, area, drag } = makeTable();
  const hand = stage.addChild(new LinearLayout({ width: 300, arcRadius: 200 }));
  hand.addAll(cards(3, { rotationDegrees: 5 }));
  const [first, , last] = hand;
  expect(hand.components.map((card) => Math.round(card.rotationDegrees))).toEqual([-30, 0, 30]);
  makeDraggable(first);
  makeDropTarget(area({ x: 500, y: 500 }));
  drag(first, { x: 600, y: 600 });
  stage.update(1000);
  expect([first.rotationDegrees, middleOf(first)]).toMatchObject([5, near({ x: 600, y: 600 })]);
  hand.arcRadius = null;
  expect(last.rotationDegrees).toBe(5);
  expect(() => (hand.arcRadius = 0)).toThrow('arcRadius must be a finite number other than 0, got 0');
  expect(arcPlace(500, 100)).toEqual({ drop: 100, degrees: 90 });
});

test('cards that make room in a fan set out from just where they were drawn', () => {
  const { stage, quads } = makeTable();
  const hand = stage.addChild(new LinearLayout({ width: 300, arcRadius: 300 }));
  hand.addAll(cards(3));
  const corners = () => hand.components.slice(0, 3).map(middleOf);
  for (const card of cards(2)) {
    const [before, drawn] = [corners(), quads().slice(0, 3)];
    card.moveTo(hand);
    expect([corners(), quads().slice(0, 3)]).toMatchObject([before.map(near), drawn.map(near)]);
    stage.update(50);
  }
});

test.each([null, 400])(
  'a raised card stays raised through a deal, until it leaves (arcRadius %s)',
  (arcRadius) => {
    const [hand, plain] = [0, 1].map(() => new LinearLayout({ width: 300, arcRadius }));
    for (const each of [hand, plain]) each.addAll(cards(3));
    const [chosen] = hand;
    chosen.layoutOffsetY = -20;
    for (const each of [hand, plain]) each.addAll(cards(2));
    const places = (each, raise) =>
      each.components.map((card, i) => card.localToGlobal({ x: 0, y: i ? 0 : raise }));
    expect(places(hand, 0)).toMatchObject(places(plain, -20).map(near));
    hand.toFront(chosen);
    expect(chosen.layoutOffsetY).toBe(-20);
    chosen.moveTo(new CardStack({ width: 100, height: 140 }));
    expect([chosen.layoutOffsetY, chosen.x, chosen.y]).toEqual([0, 0, 0]);
  },
);
