import {
  Area,
  CardStack,
  HexagonGrid,
  HexagonView,
  LinearLayout,
  makeDraggable,
  makeDropTarget,
  pickUp,
  Satchel,
  TokenView,
} from '@inlay2d/containers-boardgame';
import { CameraPane, Pane } from '@inlay2d/layouts';
import {
  activate,
  focusedView,
  focusView,
  getAccessible,
  onAccessibilityEvent,
  solidRect,
} from '@inlay2d/view-tree';
import { describe, expect, test } from 'vitest';
import { makeTable, middleOf, near, order, tokens } from './table';

/** A hand of a, b and c, of which b is draggable, and two targets to its right. */
function scene(dragOptions = {}, dropOptions = {}) {
  const table = makeTable();
  const log = [];
  const hand = table.stage.addChild(new LinearLayout({ width: 200 }));
  hand.addAll(tokens('abc'));
  const piece = hand.components[1];
  const [left, right] = ['left', 'right'].map((name, i) => {
    const target = table.area({ name, x: 400 + 200 * i });
    makeDropTarget(target, {
      onEnter: () => log.push(`enter ${name}`),
      onLeave: () => log.push(`leave ${name}`),
      ...dropOptions,
    });
    return target;
  });
  const stop = makeDraggable(piece, {
    onStart: () => log.push('start'),
    onEnd: (_, dropped) => log.push(`end ${dropped}`),
    ...dragOptions,
  });
  return { ...table, log, hand, piece, left, right, stop };
}
const LEFT = { x: 500, y: 100 };
const RIGHT = { x: 700, y: 100 };

describe('by pointer', () => {
  test('events come in order, and the default drop leaves the piece where it was let go', () => {
    const { grab, pointer, log, piece, right, hand } = scene();
    grab(piece, LEFT);
    pointer('move', RIGHT);
    expect(order(hand)).toBe('abc');
    pointer('up', RIGHT);
    expect(log).toEqual(['start', 'enter left', 'leave left', 'enter right', 'leave right', 'end true']);
    expect([piece.container, piece.x, piece.y]).toEqual([right, 75, 75]);
  });

  test.each([
    ['a miss', ({ pointer }) => pointer('up', { x: 500, y: 300 })],
    ['Escape', ({ key }) => key('Escape')],
    ['a cancelled pointer', ({ pointer }) => pointer('cancel')],
    ['removing the gesture', ({ stop }) => stop()],
    ['a target that has left', ({ left, pointer }) => (left.removeFromParent(), pointer('up', LEFT))],
  ])('%s lets it glide back to its index', (_, end) => {
    const table = scene();
    const { grab, stage, piece, hand, log, quads, pointer } = table;
    hand.addComponentsListener(() => log.push('changed'));
    grab(piece, LEFT);
    end(table);
    pointer('up', LEFT);
    stage.update(60);
    expect(middleOf(piece).x).toBeGreaterThan(100);
    expect(middleOf(piece).x).toBeLessThan(450);
    stage.update(200);
    expect(quads().map(({ x }) => x)).toEqual([25, 75, 125]);
    expect(log).toEqual(['start', 'enter left', 'leave left', 'end false']);
  });

  test.each([
    ['before doing anything', () => {}],
    ['after taking the piece out', ({ piece }) => piece.removeFromParent()],
    ['after moving it', (drag) => drag.moveTo(drag.target)],
    ['after clearing both containers', ({ from, target }) => [from.clear(), target.clear()]],
  ])('a drop handler that throws %s loses nothing', (_, act) => {
    const { drag, piece, hand, left, errors, log, stage, quads } = scene(
      {},
      { onDrop: (drop) => (act(drop), null.fail) },
    );
    left.add(new TokenView({ name: 'x', x: 9 }));
    drag(piece, LEFT);
    stage.update(1000);
    expect([order(hand), order(left), errors.length, log.at(-1)]).toEqual(['abc', 'x', 1, 'end false']);
    expect(quads().map(({ x }) => x)).toEqual([25, 75, 125, 434]);
  });

  test.each(['canDrag', 'carry', 'onStart', 'accepts', 'onMove', 'onEnd', 'onEnter', 'onLeave'])(
    'a throwing %s is reported',
    (name) => {
      const failing = { [name]: () => null.fail };
      const { drag, piece, errors, stage, quads, hand, left } = /accepts|Enter|Leave/.test(name)
        ? scene({}, failing)
        : scene(failing);
      drag(piece, LEFT);
      stage.update(1000);
      expect(errors.length).toBeGreaterThan(0);
      expect([piece.container, quads().length]).toEqual([/^on[MEL]/.test(name) ? left : hand, 3]);
    },
  );

  test('a failed swap on a grid puts both hexagons back', () => {
    const { stage, drag } = makeTable();
    const grid = stage.addChild(new HexagonGrid());
    const [a, b] = [new HexagonView(), new HexagonView()];
    grid.set(0, 0, a);
    grid.set(1, 0, b);
    makeDraggable(a);
    makeDropTarget(b, { onDrop: () => (grid.clear(), grid.set(0, 0, b), grid.set(1, 0, a), null.fail) });
    drag(a, middleOf(b));
    expect([grid.get(0, 0), grid.get(1, 0), a.index]).toEqual([a, b, 0]);
  });

  test.each([
    ['moves', ({ piece, right }) => piece.moveTo(right)],
    ['takes', ({ piece, right }) => right.addChild(piece)],
    ['destroys', ({ piece }) => piece.destroy()],
  ])('when the game %s a held piece, the drag is cancelled once', (_, act) => {
    const table = scene();
    table.grab(table.piece, LEFT);
    act(table);
    table.pointer('up', LEFT);
    table.stage.update(1000);
    expect([table.log.slice(2), order(table.left), table.errors]).toEqual([
      ['leave left', 'end false'],
      '',
      [],
    ]);
    expect(table.quads()).toHaveLength(table.piece.destroyed ? 2 : 3);
  });

  test('the grabbed spot stays under the pointer, out of a turned and zoomed camera and into a mirrored area', () => {
    const { stage, pointer, area, quads } = makeTable();
    const world = new Pane({ width: 1000, height: 1000 });
    const camera = stage.addChild(
      new CameraPane({
        target: world,
        x: 200,
        width: 300,
        height: 300,
        zoom: 2,
        rotationDegrees: 20,
        interactive: true,
      }),
    );
    const token = world
      .addChild(new Area({ x: 490, y: 480, rotationDegrees: 25, scaleY: 0.5 }))
      .add(new TokenView());
    const target = area({ x: 900, y: 600, scaleX: -1.5, rotationDegrees: -10, visual: 'blue' });
    makeDraggable(token);
    makeDropTarget(target);
    const [grip, middle] = [token.localToGlobal({ x: 5, y: 40 }), middleOf(token)];
    const to = { x: 780, y: 720 };
    const expected = near({ x: middle.x + to.x - grip.x, y: middle.y + to.y - grip.y });
    pointer('down', grip);
    pointer('move', to);
    expect(quads().at(-1)).toMatchObject({ ...expected, width: expect.closeTo(100) });
    pointer('up', to);
    stage.update(1000);
    expect([target.contains(token), middleOf(token), camera.panX]).toMatchObject([true, expected, 500]);
  });

  test('a held piece shows a turn, and an idle one needs no frames', () => {
    const { grab, piece, quads, stage } = scene();
    grab(piece, LEFT);
    Object.assign(piece, { scale: 2, rotationDegrees: 90 });
    quads();
    expect(quads().at(-1)).toMatchObject({ ...near(LEFT), width: 100 });
    stage.update(16);
    expect(stage.needsRender).toBe(false);
  });

  test('a refusing target hides no other, and an inner one wins over the table', () => {
    const { stage, drag, piece, left, area, errors } = scene();
    const cloth = area({ width: 1000, height: 1000 });
    stage.addChildAt(cloth, 0).addChild(new TokenView());
    makeDropTarget(cloth);
    makeDropTarget(stage.addChild(new CardStack({ x: 450 })));
    makeDropTarget(solidRect(stage, { x: 450, y: 50 }), { accepts: () => false, onDrop: () => null.fail });
    drag(piece, LEFT);
    expect([piece.container, errors]).toEqual([left, []]);
  });

  test('it drops at an index, also in its own row, and on empty cells only', () => {
    const { drag, hand, piece, stage } = scene();
    makeDropTarget(hand);
    const orders = [140, 10, 90, 60].map((x) => (drag(piece, { x, y: 25 }), order(hand)));
    expect(orders).toEqual(['acb', 'bac', 'abc', 'abc']);
    const grid = stage.addChild(new HexagonGrid({ y: 500 }));
    for (const column of [0, 2]) grid.set(column, 0, new HexagonView());
    const hexagon = grid.get(0, 0);
    makeDropTarget(grid);
    makeDraggable(hexagon);
    const columns = [430, 260].map((x) => (drag(hexagon, { x, y: 600 }), grid.cellOf(hexagon).column));
    expect(columns).toEqual([0, 1]);
  });

  test('a run, a piece out of a bag and a whole container can be carried', () => {
    const { drag, grab, pointer, stage, hand, piece, left, right, quads } = scene({
      carry: () => hand.components.slice(1),
    });
    drag(piece, LEFT);
    expect([order(left), left.components.map(({ x }) => x)]).toEqual(['bc', [75, 125]]);
    const bag = stage.addChild(new Satchel({ y: 500 }));
    bag.addAll(tokens('z'));
    makeDraggable(bag, { carry: () => [bag.pick()] });
    drag(bag, RIGHT);
    expect(order(right)).toBe('z');
    stage.update(1000);
    makeDraggable(hand);
    makeDropTarget(stage);
    grab(hand, { x: 300, y: 825 });
    expect([quads().length, quads().at(-1)]).toMatchObject([4, { x: 225, y: 825 }]);
    pointer('up', { x: 300, y: 825 });
    expect([hand.x, hand.y, order(hand)]).toEqual([200, 800, 'a']);
  });

  test('of two fingers, only the first gets the last free place, and no piece is held twice', () => {
    const { grab, pointer, hand, left, log } = scene({}, { accepts: () => left.isEmpty() });
    const [a, b, c] = hand;
    makeDraggable(c);
    makeDraggable(a, { carry: () => [a, b], onStart: () => log.push('twice') });
    const fingers = [b, c, a].map(
      (piece, pointerId) => (
        grab(piece, LEFT, { pointerId, pointerType: 'touch' }),
        { pointerId, pointerType: 'touch' }
      ),
    );
    for (const finger of fingers) pointer('up', LEFT, finger);
    expect([order(left), order(hand), log.includes('twice')]).toEqual(['b', 'ac', false]);
  });
});

describe('by keyboard', () => {
  function held(...options) {
    const table = scene({ label: '<b>', ...options[0] }, options[1]);
    const said = [];
    onAccessibilityEvent(table.stage, (event) => event.type === 'announce' && said.push(event.text));
    focusView(table.piece);
    activate(table.piece);
    return { ...table, said };
  }

  test('picks up, goes from target to target and drops, and the focus follows', () => {
    const { stage, key, piece, left, right, said, log } = held();
    expect([focusedView(stage), getAccessible(left).label]).toEqual([left, 'left']);
    expect(
      ['Tab', 'Tab', 'ArrowLeft', 'ArrowLeft', 'ArrowRight']
        .map((name) => key(name) && focusedView(stage).name)
        .join(),
    ).toBe('right,left,right,left,right');
    stage.update(1000);
    expect(middleOf(piece)).toMatchObject(RIGHT);
    key('Enter');
    expect([piece.container, focusedView(stage), getAccessible(right), log.at(-1)]).toEqual([
      right,
      piece,
      null,
      'end true',
    ]);
    expect(said).toEqual([expect.stringContaining('Picked up <b>.'), 'Dropped <b> on right.']);
    expect(key('Tab')).toBe(false);
  });

  test.each([
    ['Escape', ({ key }) => key('Escape')],
    ['a press of the pointer', ({ pointer }) => pointer('down', { x: 900, y: 900 })],
    ['activating it again', ({ piece }) => activate(piece)],
  ])('%s puts it back', (_, end) => {
    const table = held({ messages: { cancelled: (piece) => `${piece} zurück` } });
    end(table);
    expect([order(table.hand), focusedView(table.stage), table.said.at(-1)]).toEqual([
      'abc',
      table.piece,
      '<b> zurück',
    ]);
  });

  test("a screen reader's click on any target drops there", () => {
    const { piece, right } = held();
    activate(right);
    expect([piece.container, piece.x]).toEqual([right, 75]);
  });

  test('with nowhere to go, it says so and stays', () => {
    const { said, log, piece } = held({}, { accepts: () => false });
    expect([said, log]).toEqual([['There is no place for <b>.'], []]);
    expect(pickUp(piece)).toBe(false);
  });

  test('every gap of a row can be chosen', () => {
    const { key, hand, piece, left, right } = scene();
    for (const view of [left, right]) view.visible = false;
    makeDropTarget(hand);
    const orders = [0, 2, 1].map((steps) => {
      pickUp(piece);
      for (let i = 0; i < steps; i++) key('ArrowLeft');
      key(' ');
      return order(hand);
    });
    expect(orders).toEqual(['acb', 'bac', 'abc']);
  });
});
