import {
  Area,
  CardStack,
  CardView,
  HexagonGrid,
  HexagonView,
  LinearLayout,
  makeDraggable,
  makeDropTarget,
  pickUp,
  Satchel,
  seededRandom,
  TokenView,
} from '@inlay2d/containers-boardgame';
import { expect, test } from 'vitest';
import { makeTable, middleOf } from './table';

test.each([1, 2, 3, 4])('every piece is in exactly one place, and drawn at most once (seed %d)', (seed) => {
  const random = seededRandom(seed);
  const upTo = (count) => Math.floor(random() * count);
  const oneOf = (list) => list[upTo(list.length)];
  const { stage, pointer, key, drag, quads } = makeTable();
  const drawnPieces = new Map();
  const pieces = Array.from({ length: 18 }, (_, id) => {
    const visual = { record: () => drawnPieces.set(id, (drawnPieces.get(id) ?? 0) + 1) };
    const [Kind, options] = [
      [TokenView, { width: 60, height: 60, visual }],
      [CardView, { width: 60, height: 60, front: visual }],
      [HexagonView, { radius: 30, visual }],
    ][id % 3];
    return new Kind({ name: `${id}`, ...options });
  });
  const containers = [Area, Area, CardStack, LinearLayout, Satchel, HexagonGrid].map((Kind, i) =>
    stage.addChild(
      new Kind({
        x: 100 + (i % 3) * 300,
        y: i < 3 ? 100 : 600,
        ...(Kind !== HexagonGrid && { width: 200, height: 200 }),
        rotationDegrees: 5 * i,
      }),
    ),
  );
  const [, , stack, , bag, grid] = containers;
  const takes = (to, piece) =>
    to === stack ? piece instanceof CardView : to !== grid || piece instanceof HexagonView;

  // The model: plain arrays, which the operations below keep by their own logic.
  const lists = new Map(containers.map((container) => [container, []]));
  const homeOf = (piece) => containers.find((container) => lists.get(container).includes(piece)) ?? null;
  const takeOut = (piece) =>
    homeOf(piece) &&
    lists.set(
      homeOf(piece),
      lists.get(homeOf(piece)).filter((other) => other !== piece),
    );
  const put = (moved, to, index) => {
    moved.forEach(takeOut);
    lists.get(to).splice(index ?? lists.get(to).length, 0, ...moved);
  };
  const attempt = (allowed, act, note) => (allowed ? (act(), note()) : expect(act).toThrow());
  const byHandlers = new Map(containers.map((container) => [container, 0]));
  let drops = 0;
  for (const container of containers) {
    container.onAdd = () => (byHandlers.set(container, byHandlers.get(container) + 1), upTo(9) || null.fail);
    container.onRemove = () => (
      byHandlers.set(container, byHandlers.get(container) - 1),
      upTo(9) || null.fail
    );
    makeDropTarget(container, {
      accepts: ({ piece }) => takes(container, piece),
      onDrop(drop) {
        if (upTo(5) === 0) drop.piece.removeFromParent();
        drop.moveTo(container, { index: 0 });
        if (upTo(3) === 0) throw new Error('A faulty handler');
        put([drop.piece], container, 0);
        drops++;
      },
    });
  }
  for (const piece of pieces) makeDraggable(piece);

  const finger = () => ({ pointerId: upTo(2), pointerType: 'touch' });
  const somewhere = () => oneOf(containers).localToGlobal({ x: upTo(250), y: upTo(250) });
  const operations = [
    (piece, to) => {
      const [group, index] = [[piece, oneOf(pieces)].slice(0, 1 + upTo(2)), upTo(4)];
      const fine = to !== grid && group[0] !== group[1] && index <= lists.get(to).length;
      attempt(
        fine && group.every((each) => !homeOf(each) && takes(to, each)),
        () => to.addAll(group, index),
        () => put(group, to, index),
      );
    },
    (piece, to) => {
      const cell = { q: upTo(3), r: upTo(2) };
      const free = to !== grid || [null, piece].includes(grid.at(cell));
      attempt(
        takes(to, piece) && free,
        () => piece.moveTo(to, { cell }),
        () => put([piece], to),
      );
    },
    (_, to) => {
      const from = oneOf(containers);
      const [run, index] = [lists.get(from).filter(() => upTo(2)), upTo(3)];
      const fine =
        index <= lists.get(to).filter((each) => !run.includes(each)).length &&
        (to !== grid || from === grid || !run.length);
      attempt(
        fine && run.every((each) => takes(to, each)),
        () => from.moveTo(run, to, { index }),
        () => put(run, to, index),
      );
    },
    (piece, to) =>
      attempt(
        to === grid ? homeOf(piece) === grid : takes(to, piece),
        () => to.addChild(piece),
        () => put([piece], to),
      ),
    (piece, from) => expect(from.remove(piece)).toBe(lists.get(from).includes(piece) && !!takeOut(piece)),
    () =>
      attempt(
        lists.get(stack).length > 0,
        () => stack.pop(),
        () => lists.get(stack).pop(),
      ),
    () => takeOut(bag.drawOrNull(random)),
    (piece) => {
      const touch = finger();
      pointer('down', middleOf(piece), touch);
      pointer('move', somewhere(), touch);
    },
    () => pointer('up', somewhere(), finger()),
    (piece) => drag(piece, somewhere()),
    () => pointer(oneOf(['move', 'move', 'cancel']), somewhere(), finger()),
    (piece) => pickUp(piece),
    () => key(oneOf(['Enter', 'Enter', 'Escape', 'Tab', 'ArrowLeft'])),
    () => stage.update(upTo(200)),
  ];

  for (let step = 0; step < 1500; step++) {
    oneOf(operations)(oneOf(pieces), oneOf(containers));
    const describe = (list, count) => `${count}: ${list.map(({ name }) => name)}`;
    expect(containers.map((each) => describe(each.components, byHandlers.get(each))).join(' | ')).toBe(
      [...lists.values()].map((list) => describe(list, list.length)).join(' | '),
    );
    expect(pieces.every((piece) => piece.parent === homeOf(piece) && piece.container === piece.parent)).toBe(
      true,
    );
    expect(grid.components.every((hexagon) => grid.at(grid.cellOf(hexagon)) === hexagon)).toBe(true);
    if (step % 20) continue;
    // A new tint has every view recorded again.
    quads();
    drawnPieces.clear();
    stage.tint = step % 40 ? '#fff' : '#eee';
    quads();
    pieces.forEach((piece, id) =>
      expect(!homeOf(piece) ? [0] : homeOf(piece) === bag ? [0, 1] : [1]).toContain(drawnPieces.get(id) ?? 0),
    );
  }
  expect(drops).toBeGreaterThan(10);
  key('Escape');
  stage.dispatch({ type: 'reset' });
  stage.update(1000);
  expect(stage.children).toHaveLength(containers.length);
});
