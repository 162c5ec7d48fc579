import {
  container,
  draggable,
  onDrag,
  onPinch,
  onPointerDown,
  onSwipe,
  capturePointer,
} from '@inlay2d/view-tree';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finger, rig } from './rig';

function table() {
  const tools = rig();
  const { stage, box, watch, phases } = tools;
  const pane = container(stage);
  box(pane, 0, 0, 300);
  const piece = watch(box(pane, 0, 0, 50), 'piece', 'click');
  const button = watch(box(pane, 100, 0, 50), 'button', 'click cancel');
  onDrag(pane, phases('pan'));
  return { ...tools, pane, piece, button };
}

test('a pan cancels the press of a button inside it, but a wobble still clicks', () => {
  const { down, move, up, taken } = table();
  down(110, 10);
  move(112, 11);
  up(112, 11);
  expect(taken()).toBe('button:click');
  down(110, 10);
  move(120, 10);
  up(120, 10);
  expect(taken()).toBe('pan:start button:cancel pan:end');
});

test('the inner drag wins even with a greater threshold, unless it declines', () => {
  const { piece, phases, down, move, up, taken } = table();
  const remove = onDrag(piece, { ...phases('piece'), threshold: 20 });
  const stroke = () => (down(10, 10), move(20, 10), move(40, 10), up(40, 10), taken());
  expect(stroke()).toBe('piece:start piece:end');
  remove();
  onDrag(piece, { ...phases('piece'), onStart: () => false });
  expect(stroke()).toBe('pan:start pan:end');
});

test('a plain capture keeps the pointer from an outer gesture', () => {
  const { piece, down, move, up, taken } = table();
  onPointerDown(piece, (event) => capturePointer(piece, event.pointerId));
  down(10, 10);
  move(200, 10);
  up(200, 10);
  expect(taken()).toBe('');
});

test('only a press that could become a gesture is kept from the page', () => {
  const { stage, box, watch, down } = rig();
  watch(box(stage, 0, 0), 'button');
  onDrag(box(stage, 100, 0), { accept: (event) => event.y < 50 });
  expect([down(5, 5, finger(1)), down(105, 5, finger(2)), down(105, 70, finger(3))]).toEqual([
    false,
    true,
    false,
  ]);
});

test('deltas add up to the whole way, and a pause takes the speed away', () => {
  const { stage, down, move, up, log } = rig();
  let way = 0;
  onDrag(stage, { onMove: (event) => (way += event.deltaX), onEnd: (event) => log.push(event.velocityX) });
  for (const releasedAt of [100, 400]) {
    down(0, 0, { timeStamp: 0 });
    for (let t = 1; t <= 100; t++) move(t * 2, 0, { timeStamp: t });
    up(200, 0, { timeStamp: releasedAt });
  }
  expect([way, ...log]).toEqual([400, 2, 0]);
});

test('a draggable keeps the grabbed spot under the pointer through any parents', () => {
  const { stage, box, down, move, key, up } = rig();
  const tilted = container(stage, { x: 200, y: 50, rotationDegrees: 30, scaleX: 2, scaleY: 0.5 });
  const piece = box(tilted, 5, 5, 40);
  draggable(piece);
  const spot = { x: 10, y: 20 };
  const start = piece.localToGlobal(spot);
  const expectSpotAt = (x, y) =>
    expect(piece.localToGlobal(spot)).toMatchObject({ x: expect.closeTo(x), y: expect.closeTo(y) });
  down(start.x, start.y);
  move(50, 60);
  expectSpotAt(50, 60);
  expect(key('Escape')).toBe(true);
  move(70, 60);
  up(70, 60);
  expect([piece.x, piece.y, key('Escape')]).toEqual([5, 5, false]);
  down(start.x, start.y);
  move(50, 60);
  container(stage, { scale: 3 }).addChild(piece);
  up(80, 90);
  expectSpotAt(80, 90);
});

test('an exception in onStart, or a cancel there, ends the drag through onCancel', () => {
  const { stage, phases, down, move, up, taken, errors } = rig();
  for (const onStart of [() => JSON.parse('{'), (event) => event.cancel()]) {
    const remove = onDrag(stage, { ...phases('drag'), onStart });
    down(0, 0);
    move(50, 0);
    up(60, 0);
    expect(taken()).toBe('drag:cancel');
    remove();
  }
  expect(errors).toHaveLength(1);
});

test('a swipe fires once per press, also with no move between down and up', () => {
  const { stage, down, move, up, log } = rig();
  onSwipe(stage, ({ direction }) => log.push(direction));
  for (const [x, y] of [
    [40, 110],
    [160, 90],
    [110, 40],
    [90, 160],
    [110, 105],
  ]) {
    down(100, 100);
    if (x !== 40) move(x, y);
    up(x + 1, y);
  }
  expect(log).toEqual(['left', 'right', 'up', 'down']);
});

test('a pinch takes over from a pan, and goes on with one finger', () => {
  const { pane, phases, down, move, up, taken } = table();
  const steps = [];
  onPinch(pane, {
    ...phases('pinch'),

    onMove: ({ x, deltaX, scale }) => steps.push([x, deltaX, scale]),
  });
  down(80, 200, finger(1));
  move(100, 200, finger(1));
  down(200, 200, finger(2));
  move(300, 200, finger(2));
  up(300, 200, finger(2));
  move(110, 200, finger(1));
  up(110, 200, finger(1));
  expect(taken()).toBe('pan:start pan:cancel pinch:start pinch:end');
  expect(steps).toEqual([
    [200, 50, 2],
    [110, 10, 1],
  ]);
});

test('a pinch takes a finger that rests on a piece, but not one that drags it', () => {
  const { pane, piece, phases, down, move, up, taken } = table();
  onPinch(pane, phases('pinch'));
  onDrag(piece, phases('piece'));
  for (const x of [10, 40]) {
    down(10, 10, finger(1));
    move(x, 10, finger(1));
    down(200, 200, finger(2));
    up(200, 200, finger(2));
    up(x, 10, finger(1));
  }
  expect(taken()).toBe('pinch:start pinch:end piece:start piece:end');
});

test('whatever happens, every gesture that starts ends once, and every over has its out', () => {
  const coordinate = fc.integer({ min: 0, max: 160 });
  const kind = fc.constantFrom(
    'down',
    'down',
    'move',
    'move',
    'move',
    'up',
    'cancel',
    'escape',
    'remove',
    'add',
    'update',
    'capture',
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(kind, coordinate, coordinate, fc.nat(2)), { minLength: 30, maxLength: 80 }),
      (steps) => {
        const tools = table();
        const { stage, pane, piece, button, phases, watch, log, errors } = tools;
        piece.width = piece.height = 100;
        draggable(piece, phases('drag'));
        onPinch(pane, phases('pinch'));
        watch(piece, 'hover', 'over out');
        for (const [kind, x, y, id] of steps) {
          if (kind === 'escape') tools.key('Escape');
          else if (kind === 'remove') piece.removeFromParent();
          else if (kind === 'add') pane.addChild(piece);
          else if (kind === 'update') stage.update(16);
          else if (kind === 'capture') capturePointer(button, id);
          else tools[kind](x, y, id ? finger(id) : {});
        }
        stage.dispatch({ type: 'reset' });
        for (const name of ['pan', 'drag', 'pinch']) {
          expect(log.filter((entry) => entry.startsWith(name)).join('')).toMatch(
            new RegExp(`^(${name}:start${name}:(end|cancel))*$`),
          );
        }
        const count = (entry) => log.filter((logged) => logged === entry).length;
        expect(count('hover:over')).toBe(count('hover:out'));
        expect(errors).toEqual([]);
      },
    ),
    { seed: 2, numRuns: 200 },
  );
});
