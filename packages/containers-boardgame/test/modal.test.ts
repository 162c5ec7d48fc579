import {
  Area,
  CardView,
  LinearLayout,
  makeDraggable,
  makeDropTarget,
  pickUp,
  seededRandom,
  TokenView,
} from '@inlay2d/containers-boardgame';
import * as vt from '@inlay2d/view-tree';
import { describe, expect, test } from 'vitest';
import { makeTable, middleOf } from './table';

const PILE = { x: 500, y: 100 };

function scene() {
  const rig = makeTable();
  const log = [];
  const table = vt.container(rig.stage);
  const [home, pile] = [0, 400].map((x) => table.addChild(new Area({ x, width: 200, height: 200 })));
  const piece = home.add(new TokenView());
  makeDraggable(piece, { label: 'piece', onEnd: (_, dropped) => log.push(`end ${dropped}`) });
  makeDropTarget(pile, { onEnter: () => log.push('enter'), onLeave: () => log.push('leave') });
  const panel = (parent = rig.stage) => vt.solidRect(parent, { x: 450, y: 50 });
  return { ...rig, log, table, home, pile, piece, panel };
}
const block = (view) => vt.setPointerMode(view, 'block');

describe('a drop', () => {
  test.each([
    ['a blocking panel', ({ panel }) => block(panel()), false],
    ['a panel in a blocking dialog', ({ panel, stage }) => panel(block(vt.container(stage))), false],
    ['a button', ({ panel }) => vt.onClick(panel(), () => {}), false],
    ['an inert target', ({ pile }) => vt.setInert(pile, true), false],
    ['a label', ({ panel }) => panel(), true],
    ['an inert panel', ({ panel }) => vt.setInert(block(panel()), true), true],
    [
      'a panel that is looked through',
      ({ panel, stage }) => block(panel(vt.setPointerMode(vt.container(stage), 'none'))),
      true,
    ],
    ['a panel beneath', ({ panel, stage }) => stage.addChildAt(block(panel()), 0), true],
    ['a label on a table that blocks', ({ panel, table }) => panel(block(table)), true],
    ['another piece', ({ stage }) => makeDraggable(stage.addChild(new TokenView({ x: 480, y: 80 }))), true],
  ])('with %s in the way lands: $2', (_, arrange, lands) => {
    const rig = scene();
    arrange(rig);
    rig.drag(rig.piece, PILE);
    rig.stage.update(1000);
    expect([rig.pile.contains(rig.piece), middleOf(rig.piece).x, rig.errors]).toEqual([
      lands,
      lands ? 500 : 25,
      [],
    ]);
  });

  test('by keyboard is not offered a covered or an inert target, and loses one that gets covered', () => {
    const { stage, piece, pile, panel, key, log } = scene();
    const cover = block(panel());
    expect(pickUp(piece)).toBe(false);
    cover.visible = false;
    vt.setInert(pile, true);
    expect(pickUp(piece)).toBe(false);
    vt.setInert(pile, false);
    expect(pickUp(piece)).toBe(true);
    cover.visible = true;
    stage.update(16);
    expect(log).toEqual(['enter', 'leave']);
    key('Enter');
    expect(log.at(-1)).toBe('end false');
  });
});

test('the target follows the scene under a still pointer', () => {
  const { stage, grab, piece, pile, panel, log, quads } = scene();
  grab(piece, PILE);
  const after = (change) => (change(), stage.update(16), log.splice(0).join());
  expect(after(() => {})).toBe('enter');
  expect(after(() => (pile.y = 500))).toBe('leave');
  expect(after(() => vt.tween(pile, { y: 0 }, { time: 16 }))).toBe('enter');
  quads();
  expect(after(() => {})).toBe('');
  expect(after(() => makeDropTarget(pile, { accepts: () => false }))).toBe('leave');
  expect(after(() => makeDropTarget(pile, { onLeave: () => log.push('leave') }))).toBe('');
  expect(after(() => block(panel()))).toBe('leave');
  expect(middleOf(piece)).toMatchObject(PILE);
});

test.each(['pointer', 'keyboard'])('setInert cancels a drag by %s at once, and allows no new one', (way) => {
  const { stage, table, home, piece, grab, pointer, key, log } = scene();
  const start = () => (way === 'pointer' ? grab(piece, PILE) : pickUp(piece));
  start();
  vt.setInert(table, true);
  expect(log.splice(0)).toEqual(['enter', 'leave', 'end false']);
  pointer('up', PILE);
  start();
  pointer('up', PILE);
  key('Enter');
  stage.update(1000);
  expect([log, piece.container, middleOf(piece).x, vt.focusedView(stage)]).toEqual([[], home, 25, null]);
});

test.each(Array.from({ length: 12 }, (_, seed) => seed))(
  'through edits, pauses and input, every over has its out, every press its end, and every piece one home (seed %i)',
  (seed) => {
    const random = seededRandom(seed);
    const upTo = (count) => Math.floor(random() * count);
    const oneOf = (list) => list[upTo(list.length)];
    const { stage, errors, pointer, key, quads } = makeTable();
    const faults = [];
    const table = vt.container(stage);
    const piles = [Area, LinearLayout, LinearLayout].map((Kind, i) =>
      table.addChild(new Kind({ y: 200 * i, width: 400, height: 150, ...(i === 2 && { arcRadius: 500 }) })),
    );
    const pieces = Array.from({ length: 8 }, (_, i) =>
      oneOf(piles).add(new CardView({ x: i * 40, width: 80, height: 120 })),
    );
    const loose = vt.solidRect(table, { x: 450 });
    const panel = block(vt.solidRect(stage, { y: 250, visible: false }));
    const subtrees = [table, ...piles, ...pieces.slice(0, 2), loose];

    // What has begun and not yet ended, by name.
    const open = new Set();
    const begun = { over: 0, press: 0, drag: 0, enter: 0 };
    const begin = (kind, name) => (
      begun[kind]++,
      open.has(kind + name) && faults.push(`twice: ${kind}${name}`),
      open.add(kind + name)
    );
    const end = (kind, name) => open.delete(kind + name) || faults.push(`not begun: ${kind}${name}`);
    const meddle = () => upTo(12) === 0 && vt.setInert(oneOf(subtrees), upTo(3) === 0);
    [stage, ...subtrees].forEach((view, i) => {
      vt.onPointerOver(view, ({ pointerId }) => begin('over', `${i}/${pointerId}`));
      vt.onPointerOut(view, ({ pointerId }) => end('over', `${i}/${pointerId}`));
      vt.onPointerDown(view, () => (vt.isInert(view) && faults.push('an inert view was pressed'), meddle()));
    });
    // All input bubbles to the stage. An up may follow a cancel, as it may a press that began elsewhere.
    vt.onPointerDown(stage, ({ pointerId, button }) => begin('press', `${pointerId}/${button}`));
    vt.onPointerCancel(stage, ({ pointerId, button }) => end('press', `${pointerId}/${button}`));
    vt.onPointerUp(stage, ({ pointerId, button }) => open.delete(`press${pointerId}/${button}`));
    vt.draggable(loose, {
      onStart: () => void begin('drag', 'L'),
      onEnd: () => end('drag', 'L'),
      onCancel: () => end('drag', 'L'),
    });
    pieces.forEach((piece, i) =>
      makeDraggable(piece, {
        label: `${i}`,
        onStart: () => (begin('drag', i), meddle()),
        onEnd: () => end('drag', i),
      }),
    );
    piles.forEach((pile, i) =>
      makeDropTarget(pile, {
        onEnter: ({ piece }) => (begin('enter', `${i}/${pieces.indexOf(piece)}`), meddle()),
        onLeave: ({ piece }) => end('enter', `${i}/${pieces.indexOf(piece)}`),
        onDrop: (drag) => (
          vt.isInert(pile) && faults.push('a drop on an inert pile'),
          drag.moveTo(pile),
          meddle()
        ),
      }),
    );

    const somewhere = () => (upTo(2) ? middleOf(oneOf(pieces)) : { x: upTo(550), y: upTo(550) });
    const device = () => (upTo(3) ? { button: oneOf([0, 0, 0, 2]) } : { pointerId: 1, pointerType: 'touch' });
    const steps = [
      ...['down', 'down', 'move', 'move', 'move', 'up', 'up'].map(
        (type) => () => pointer(type, somewhere(), device()),
      ),
      () => pointer(oneOf(['cancel', 'leave', 'move', 'move']), somewhere(), device()),
      () => (upTo(3) ? key(oneOf(['Enter', 'Escape', 'Tab', 'ArrowDown'])) : pickUp(oneOf(pieces))),
      () => vt.setInert(oneOf(subtrees), upTo(6) === 0),
      () => vt.setTimeScale(oneOf(subtrees), oneOf([0, 0.5, 1, 1])),
      () => oneOf(pieces).moveTo(oneOf(piles)),
      (view = oneOf([...piles, loose])) => (upTo(5) ? table.addChild(view) : view.removeFromParent()),
      () => ((table.x = upTo(60)), (panel.visible = upTo(3) === 0)),
      () => (stage.update(upTo(100)), quads()),
    ];
    for (let step = 0; step < 800; step++) {
      oneOf(steps)();
      const homes = pieces.map((piece) => piles.filter((pile) => pile.components.includes(piece)));
      if (homes.some((list, i) => list.length !== 1 || list[0] !== pieces[i].container))
        faults.push(`a lost piece at ${step}`);
      if (pieces.some((piece, i) => open.has(`drag${i}`) && (vt.isInert(piece) || !piece.stage)))
        faults.push(`a stray drag at ${step}`);
    }

    // Releases alone must close the presses, and no reset.
    key('Escape');
    for (const extra of [{ button: 0 }, { button: 2 }, { pointerId: 1, pointerType: 'touch' }])
      pointer('up', PILE, extra);
    pointer('leave');
    for (const view of subtrees) vt.setTimeScale(view, 1);
    for (const pile of piles) table.addChild(pile);
    stage.update(5000);
    expect([faults, errors, [...open]]).toEqual([[], [], []]);
    expect(Math.min(...Object.values(begun))).toBeGreaterThan(3);
    for (const piece of pieces) expect(middleOf(piece)).toEqual(piece.localToGlobal({ x: 40, y: 60 }));
  },
);
