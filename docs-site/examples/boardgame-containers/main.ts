/**
 * Board-game containers
 *
 * Drag cards between the stack and the hand, and tokens from the bag to the tilted tray, which can itself be dragged. Tap a
 * card to flip it, and the die to roll it. Tab, the arrow keys and Enter do the dragging by keyboard; the card that has
 * the focus is raised.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import {
  area,
  cardStack,
  CardView,
  ColorVisual,
  CompoundVisual,
  diceView,
  linearLayout,
  makeDraggable,
  makeDropTarget,
  satchel,
  TextVisual,
  TokenView,
} from '@inlay2d/containers-boardgame';
import { Anchor } from '@inlay2d/korma-geom';
import { mirrorStage, mountStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import {
  fixedSizeContainer,
  onBlur,
  onClick,
  onFocus,
  setAccessible,
  Stage,
  tween,
} from '@inlay2d/view-tree';
import { bagFace } from '../shared/bag-art';
import { CARD, cardBack, cardFront } from '../shared/card-art';
import { nameOf } from '../shared/cards';
import { loadGameFont } from '../shared/game-setup';

export default async function start(canvas: HTMLCanvasElement) {
  const font = await loadGameFont();
  const felt = '#1b6b47';
  const stage = new Stage({
    virtualWidth: 720,
    virtualHeight: 480,
    backgroundColor: felt,
    borderColor: felt,
  });
  const table = fixedSizeContainer(stage, { name: 'table', width: 720, height: 480 });
  const caption = (content: string, x: number, y: number) =>
    text(table, { text: content, font, x, y, color: '#d8f0df' });
  const hollow = {
    visual: new ColorVisual('#0002', { stroke: '#fff4', strokeThickness: 2 }),
    cornerRadius: 14,
  };

  const stack = cardStack(table, { ...hollow, name: 'stack', x: 30, y: 50, width: 120, height: 160 });
  const hand = linearLayout<CardView>(table, {
    ...hollow,
    name: 'hand',
    x: 30,
    y: 290,
    width: 660,
    height: 180,
    spacing: -20,
    arcRadius: 3000,
    alignment: Anchor.MIDDLE_CENTER,
  });
  for (let id = 0; id < 26; id++) {
    const card = stack.add(new CardView({ ...CARD, front: cardFront(id, font), back: cardBack }));
    makeDraggable(card, { label: nameOf(id), scale: 1.06 });
    onClick(card, () => card.flip());
    const raise = (layoutOffsetY: number) =>
      hand.contains(card) && tween(card, { layoutOffsetY }, { time: 120 });
    onFocus(card, () => raise(-18));
    onBlur(card, () => raise(0));
  }
  stack.shuffle(7);
  hand.onAdd = (card) => card.currentSide === 'back' && card.flip();
  stack.onAdd = (card) => card.currentSide === 'front' && card.flip();
  stack.moveTo(stack.components.slice(-4).reverse(), hand, { stagger: 90 });
  makeDropTarget(stack);
  makeDropTarget(hand, { accepts: ({ piece }) => piece instanceof CardView });

  const bag = satchel<TokenView>(table, {
    name: 'bag',
    x: 190,
    y: 80,
    width: 64,
    height: 72,
    scale: 1.4,
    visual: bagFace,
  });
  const tray = area<TokenView>(table, {
    name: 'tray',
    x: 470,
    y: 40,
    width: 220,
    height: 170,
    rotationDegrees: 8,
    cornerRadius: 14,
  });
  tray.visual = new ColorVisual('#8a5a30', { stroke: '#5d3a1c', strokeThickness: 8 });
  for (const color of ['#ef5d6c', '#f2b938', '#6fb7ff', '#7fe0a0', '#c79bff', '#fff']) {
    const visual = new ColorVisual(color, { stroke: '#0006', strokeThickness: 3 });
    makeDraggable(bag.add(new TokenView({ width: 44, height: 44, cornerRadius: 22, visual })), {
      label: 'token',
    });
  }
  bag.pick().moveTo(tray, { position: { x: 30, y: 30 } });
  makeDraggable(bag, { label: 'bag', carry: () => (bag.isEmpty() ? [] : [bag.pick()]) });
  makeDraggable(tray, { label: 'tray' });
  for (const holder of [bag, tray])
    makeDropTarget(holder, { accepts: ({ piece }) => piece instanceof TokenView });
  makeDropTarget<typeof tray>(table, { accepts: ({ piece }) => piece === tray });

  const visuals = [1, 2, 3, 4, 5, 6].map(
    (pips) => new CompoundVisual('#fffdf7', new TextVisual(`${pips}`, { font, size: 44 })),
  );
  const die = diceView(table, {
    name: 'die',
    x: 330,
    y: 100,
    width: 70,
    height: 70,
    cornerRadius: 14,
    visuals,
  });
  const roll = () => {
    die.roll();
    setAccessible(die, { label: `die, showing ${die.currentSide + 1}`, onActivate: roll });
  };
  onClick(die, roll);
  roll();

  const count = caption('', 30, 22);
  const showCount = () => (count.text = `CardStack: ${stack.numberOfComponents()}`);
  stack.addComponentsListener(showCount);
  showCount();
  caption('Satchel', 208, 52);
  caption('DiceView', 331, 72);
  caption('LinearLayout', 30, 262);

  const mounted = mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
  mirrorStage(mounted, { label: 'Board-game containers', role: 'application' });
  return mounted;
}
