import { Colors } from '@inlay2d/bitmap';
import {
  Area,
  CardStack,
  CardView,
  insertionIndex,
  LinearLayout,
  linearPositions,
  Satchel,
  seededRandom,
  TokenView,
  tokenView,
} from '@inlay2d/containers-boardgame';
import { Anchor } from '@inlay2d/korma-geom';
import { Container, SolidRect } from '@inlay2d/view-tree';
import { describe, expect, test } from 'vitest';
import { makeTable, near, order, tokens } from './table';

const cards = (count) => Array.from({ length: count }, (_, i) => new CardView({ name: `${i}` }));

describe('any container', () => {
  test('adds at an index, resizes on add, turns on remove and keeps a count', () => {
    const area = new Area({ x: 100, y: 400, width: 50, height: 100, visual: Colors.GRAY });
    const [green, red] = tokens('gr');
    const counts = [];
    area.onAdd = function () {
      this.resize(100, 100);
    };
    area.onRemove = (token) => (token.rotationDegrees += 45);
    area.addComponentsListener(() => counts.push(area.numberOfComponents()));
    area.add(green);
    area.add(red, 0);
    expect(order(area)).toBe('rg');
    expect([area.remove(red), area.remove(red)]).toEqual([true, false]);
    expect([green.index, green.width, red.rotationDegrees, red.container, green.container]).toEqual([
      0,
      100,
      45,
      null,
      area,
    ]);
    expect(counts).toEqual([1, 2, 1]);
  });

  test('what is refused changes nothing and tells nobody', () => {
    const [area, other] = [new Area(), new Area()];
    const [a, b, c, dead] = tokens('abcd');
    area.add(a);
    other.add(b);
    dead.destroy();
    let heard = 0;
    for (const each of [area, other]) each.addComponentsListener(() => heard++);
    for (const [attempt, message] of [
      [() => area.add(a), '"a" is already in this container'],
      [() => area.add(b), '"b" is already in another container'],
      [() => area.add(c, 2), 'index must be an integer from 0 to 1, got 2'],
      [() => area.add(c, 0.5), 'got 0.5'],
      [() => area.addAll([c, b]), 'another container'],
      [() => area.addAll([c, c]), 'twice'],
      [() => area.addAll([c, dead]), 'destroyed'],
      [() => area.addAll(c), 'pieces must be an iterable'],
      [() => area.add(null), 'got null'],
      [() => area.addChild(new SolidRect()), 'an instance of SolidRect'],
      [() => area.moveTo([a, b], other), '"b" is not in this container'],
      [() => a.moveTo(other, { index: 2 }), 'index'],
      [() => a.moveTo(other, { time: -1 }), 'time'],
      [() => a.moveTo(other, { position: { x: NaN, y: 0 } }), 'position.x'],
      [() => a.moveTo(new CardStack()), 'must be a CardView, got an instance of TokenView'],
      [() => a.moveTo(new Container()), 'target'],
      [() => area.toFront(b), 'not in this container'],
      [() => area.removeAll(() => null.fail), 'fail'],
    ]) {
      expect(attempt).toThrow(message);
    }
    expect([order(area), order(other), c.parent, heard]).toEqual(['a', 'b', null, 0]);
  });

  test('listeners hear once, of the finished change, and then the handlers', () => {
    const log = [];
    const [from, to] = ['from', 'to'].map((name) => {
      const row = new LinearLayout({ width: 500 });
      row.addAll(tokens(name === 'from' ? 'abc' : 'x'));
      row.addComponentsListener((container) => log.push(`${name} ${order(container)}`));
      row.onAdd = (piece) => log.push(`+${piece.name}@${piece.x}`);
      row.onRemove = (piece) => log.push(`-${piece.name}`);
      return row;
    });
    from.moveTo(from.components.slice(1), to, { index: 0 });
    to.toFront(to.components[0]);
    to.toFront(to.components[2]);
    new Container().addChild(from.components[0]);
    expect(log).toEqual(['from a', 'to bcx', '-b', '+b@0', '-c', '+c@50', 'to cxb', 'from ', '-a']);
  });

  test('a handler that throws or moves the piece on spoils nothing', () => {
    const { area, errors } = makeTable();
    const [first, second] = [area(), area()];
    first.addComponentsListener(() => null.listener);
    first.onAdd = (piece) => (piece.name === 'b' ? piece.moveTo(second) : null.handler);
    first.addAll(tokens('abc'));
    expect([order(first), order(second), errors.length]).toEqual(['ac', 'b', 4]);
  });

  test('listeners can be removed in three ways', () => {
    const area = new Area();
    let heard = 0;
    const listener = () => heard++;
    for (const remove of [
      (own) => own(),
      () => area.removeComponentsListener(listener),
      () => area.clearComponentsListeners(),
    ]) {
      const own = area.addComponentsListener(listener);
      tokenView(area);
      remove(own);
      tokenView(area);
    }
    expect(heard).toBe(3);
  });

  test('bulk removal, sorting and iteration while editing', () => {
    const area = new Area();
    area.addAll(tokens('dbeac'));
    area.sort((a, b) => a.name.localeCompare(b.name));
    expect(order(area)).toBe('abcde');
    expect([area.removeAll(({ name }) => name < 'c'), area.removeAll(tokens('z'))]).toEqual([true, false]);
    for (const piece of area) area.toBack(piece);
    expect(area.clear().map(({ name }) => name)).toEqual([...'edc']);
    expect([area.isEmpty(), area.isNotEmpty()]).toEqual([true, false]);
  });
});

describe('CardStack', () => {
  test('pushes, peeks and pops through the handlers', () => {
    const log = [];
    const stack = new CardStack({
      onAdd: ({ name }) => log.push(`+${name}`),
      onRemove: ({ name }) => log.push(`-${name}`),
    });
    const [a, b] = cards(2);
    stack.push(a);
    stack.push(b);
    expect(() => stack.push(a)).toThrow('already');
    expect([stack.peek(), stack.pop(), stack.popOrNull(), stack.popOrNull(), stack.peekOrNull()]).toEqual([
      b,
      b,
      a,
      null,
      null,
    ]);
    expect(() => stack.pop()).toThrow('The stack is empty');
    expect(log).toEqual(['+0', '+1', '-1', '-0']);
  });

  test('aligns again when it or a card is resized', () => {
    const stack = new CardStack({ width: 200, height: 300 });
    const card = stack.add(new CardView({ x: 999 }));
    expect([card.x, card.y]).toEqual([35, 50]);
    stack.alignment = Anchor.BOTTOM_RIGHT;
    expect([card.x, card.y]).toEqual([70, 100]);
    stack.width = 230;
    card.height = 100;
    expect([card.x, card.y]).toEqual([100, 200]);
  });

  test('a seed repeats a shuffle, and every order is as likely', () => {
    const shuffled = (count, random) => {
      const stack = new CardStack();
      stack.addAll(cards(count));
      stack.shuffle(random);
      return order(stack);
    };
    expect(shuffled(10, 42)).toBe(shuffled(10, seededRandom(42)));
    expect(shuffled(10, 42)).not.toBe(shuffled(10, 42 + 2 ** 32));
    const counts = {};
    for (let seed = 0; seed < 6000; seed++) {
      const result = shuffled(3, seed);
      counts[result] = (counts[result] ?? 0) + 1;
    }
    expect(Object.keys(counts)).toHaveLength(6);
    for (const count of Object.values(counts)) expect(Math.abs(count - 1000)).toBeLessThan(100);
    expect(() => shuffled(3, () => 1)).toThrow('the result of random');
  });

  test('the numbers of a seed never change', () => {
    expect(Array.from({ length: 3 }, seededRandom(1))).toMatchInlineSnapshot(`
      [
        0.3678755429573357,
        0.08161311969161034,
        0.8205357783008367,
      ]
    `);
  });
});

describe('LinearLayout', () => {
  test.each([
    [500, 10, 0, [0, 140, 280]],
    [500, 10, 0.5, [45, 185, 325]],
    [500, -50, 1, [210, 290, 370]],
    [400, 20, 1, [0, 135, 270]],
    [400, 10, 0.5, [0, 90, 180, 270]],
    [100, 0, 0.5, [-15, -15, -15]],
    [100, 5, 1, [-30]],
    [100, 5, 1, []],
  ])('length %d, spacing %d, aligned at %d', (length, spacing, align, expected) => {
    expect(
      linearPositions(
        expected.map(() => 130),
        { length, spacing, align },
      ),
    ).toEqual(expected);
    const row = new LinearLayout({ width: 1, height: 300, spacing, alignment: new Anchor(align, 1) });
    row.addAll(cards(expected.length));
    expect(row.components.map(({ y }) => y)).toEqual(expected.map(() => 100));
    row.width = length;
    expect(row.components.map(({ x }) => x)).toEqual(expected);
    for (const card of row) card.resize(200, 130);
    Object.assign(row, {
      orientation: 'vertical',
      height: length,
      width: 300,
      alignment: new Anchor(0.5, align),
    });
    expect(row.components.map(({ x, y }) => [x, y])).toEqual(expected.map((y) => [50, y]));
  });

  test('a spacing function follows flips, and its steps shrink in proportion', () => {
    const column = new LinearLayout({
      orientation: 'vertical',
      height: 900,
      spacing: (card) => (card.currentSide === 'front' ? -160 : -190),
    });
    column.addAll(cards(3));
    column.components[1].flip();
    expect(column.components.map(({ y }) => y)).toEqual([0, 10, 50]);
    column.height = 225;
    expect(column.components.map(({ y }) => y)).toEqual([0, 5, 25]);
  });

  test('pieces take their scaled size, whatever their anchor, and turn about their middles', () => {
    const row = new LinearLayout({ width: 500 });
    row.addAll([
      new TokenView({ scale: 2, anchorX: 1 }),
      new TokenView({ scaleX: -1, rotationDegrees: 30 }),
      new TokenView(),
    ]);
    const middles = row.components
      .map((piece) => piece.getBounds())
      .map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }));
    expect(middles).toEqual(
      [
        { x: 50, y: 50 },
        { x: 125, y: 25 },
        { x: 175, y: 25 },
      ].map(near),
    );
  });

  test('the insertion index goes by the part of each piece that shows', () => {
    const row = new LinearLayout({ width: 400 });
    expect(row.insertionIndexAt({ x: 50, y: 0 })).toBe(0);
    row.addAll(cards(4));
    expect([-9, 44, 46, 134, 136, 334, 336].map((x) => row.insertionIndexAt({ x, y: 0 }))).toEqual([
      0, 0, 1, 1, 2, 3, 4,
    ]);
    expect(() => insertionIndex([0], [], 0)).toThrow(/lengths/);
  });
});

describe('Satchel', () => {
  test('hides a piece without changing it', () => {
    const { stage, quads } = makeTable();
    const bag = stage.addChild(new Satchel());
    const settings = { x: 7, y: 9, width: 30, height: 20, alpha: 0.5, visible: true };
    const token = stage.addChild(new TokenView(settings));
    expect(quads()).toHaveLength(1);
    token.moveTo(bag, { time: 0 });
    expect([quads(), stage.hitTest({ x: 10, y: 10 })]).toEqual([[], bag]);
    expect(token).toMatchObject(settings);
    stage.addChild(bag.draw()).x = 100;
    expect(quads()).toMatchObject([{ x: 115, y: 19, width: 30 }]);
  });

  test('draws at random from its generator', () => {
    const emptied = (seed) => {
      const bag = new Satchel({ random: seededRandom(seed) });
      bag.addAll(tokens('abcdefgh'));
      return Array.from({ length: 9 }, () => bag.drawOrNull()?.name ?? '.').join('');
    };
    expect(emptied(1)).toBe(emptied(1));
    expect(emptied(1)).not.toBe(emptied(2));
    expect([...emptied(3)].sort().join('')).toBe('.abcdefgh');
    expect(() => new Satchel().draw()).toThrow('The satchel is empty');
  });
});
