import {
  Area,
  CoordinateSystem,
  HexagonGrid,
  HexagonView,
  HexOrientation,
  hexRange,
  seededRandom,
  TokenView,
} from '@inlay2d/containers-boardgame';
import { Angle } from '@inlay2d/korma-geom';
import { expect, test } from 'vitest';
import { makeTable, near } from './table';

const AXIAL = { coordinateSystem: CoordinateSystem.AXIAL };
const centerOf = (hexagon) => hexagon.localMatrix.transform({ x: hexagon.width / 2, y: hexagon.height / 2 });

test('five by five in offset coordinates, pointy and then flat', () => {
  const grid = new HexagonGrid();
  expect([grid.width, grid.height]).toEqual([0, 0]);
  for (let row = 0; row < 5; row++)
    for (let column = 0; column < 5; column++) grid.set(column, row, new HexagonView({ visual: 'red' }));
  expect({ x: grid.width, y: grid.height }).toEqual(near({ x: 952.628, y: 800 }));
  expect(grid.get(1, 1)).toMatchObject(near({ x: 259.808, y: 150 }));
  grid.orientation = HexOrientation.FLAT_TOP;
  expect({ x: grid.width, y: grid.height }).toEqual(near({ x: 800, y: 952.628 }));
  expect(grid.get(1, 1)).toMatchObject({
    ...near({ x: 150, y: 259.808 }),
    width: 200,
    orientation: 'flat-top',
  });
});

test('nineteen cells in axial coordinates', () => {
  const grid = new HexagonGrid(AXIAL);
  for (const { q, r } of hexRange({ q: 0, r: 0 }, 2)) grid.set(q, r, new HexagonView());
  expect([grid.numberOfComponents(), grid.get(2, 2)]).toEqual([19, null]);
  expect({ x: grid.width, y: grid.height }).toEqual(near({ x: 866.025, y: 800 }));
  expect(grid.get(0, 0)).toMatchObject(near({ x: 346.41, y: 300 }));
  expect(grid.cellOf(grid.get(1, -1))).toEqual({ q: 1, r: -1, column: 0, row: -1 });
});

test('however a hexagon leaves, its cell is empty and the box is tight', () => {
  const grid = new HexagonGrid();
  grid.set(-5, -5, new HexagonView());
  for (const leave of [
    () => grid.set(3, 3, null),
    (h) => grid.remove(h),
    (h) => h.destroy(),
    (h) => h.moveTo(new Area()),
  ]) {
    const hexagon = new HexagonView();
    grid.set(3, 3, hexagon);
    expect(grid.height).toBe(1400);
    leave(hexagon);
    expect([grid.get(3, 3), grid.cellOf(hexagon), grid.height, grid.get(-5, -5).x]).toEqual([
      null,
      null,
      200,
      0,
    ]);
  }
});

test('set replaces, and what is refused changes nothing', () => {
  const log = [];
  const grid = new HexagonGrid({
    onAdd: ({ name }) => log.push(`+${name}`),
    onRemove: ({ name }) => log.push(`-${name}`),
  });
  const [a, b, c] = [...'abc'].map((name) => new HexagonView({ name }));
  grid.set(0, 0, a);
  grid.set(0, 0, b);
  grid.set(0, 0, b);
  grid.set(1, 0, c);
  expect(() => grid.set(0, 0, c)).toThrow('already in this container');
  expect(() => grid.set(0, 0, new TokenView())).toThrow('HexagonView');
  expect(() => grid.set(0, 0, undefined)).toThrow('undefined');
  expect(() => grid.set(0.5, 0, a)).toThrow('column must be an integer, got 0.5');
  expect(() => c.moveTo(grid, { cell: { q: 0, r: 0 } })).toThrow('is filled');
  for (const add of [() => grid.add(a), () => grid.addChild(a), () => a.moveTo(grid)])
    expect(add).toThrow('needs a cell');
  expect(() => (grid.width = 5)).toThrow(TypeError);
  c.moveTo(grid, { cell: { q: 2, r: 0 } });
  expect([a.parent, grid.get(0, 0), grid.get(1, 0), grid.get(2, 0)]).toEqual([null, b, null, c]);
  expect(log).toEqual(['+a', '-a', '+b', '+c']);
});

test('after any edits, it is laid out as a new grid is, and hits agree with cellAt', () => {
  for (let seed = 0; seed < 30; seed++) {
    const random = seededRandom(seed);
    const upTo = (count) => Math.floor(random() * count);
    const settings = {
      fixedOrigin: seed % 2 === 0,
      spacing: seed % 3,
      coordinateSystem: seed % 4 < 2 ? 'axial' : 'offset',
    };
    const { stage } = makeTable();
    const grid = stage.addChild(new HexagonGrid({ ...settings, x: 500, y: 500 }));
    for (let step = 0; step < 60; step++) {
      const [column, row] = [upTo(5) - 2, upTo(5) - 2];
      const there = grid.get(column, row);
      const action = upTo(13);
      if (action < 5 || !there) grid.set(column, row, new HexagonView({ radius: 20 }));
      else if (action < 8) grid.remove(there);
      else if (action === 8) there.radius = 20 + upTo(3) * 5;
      else if (action === 9) there.rotationDegrees += 60;
      else if (action === 10) there.scale = 0.8;
      else if (action === 11) there[upTo(2) ? 'skewX' : 'skewY'] = Angle.fromDegrees(20);
      else grid.orientation = upTo(2) ? 'flat-top' : 'pointy-top';
      if (upTo(2)) continue;
      const fresh = new HexagonGrid({ ...settings, orientation: grid.orientation });
      for (const hexagon of grid)
        new HexagonView({ radius: hexagon.radius }).moveTo(fresh, { cell: grid.cellOf(hexagon) });
      expect(grid.getLocalBounds()).toMatchObject(near(fresh.getLocalBounds()));
      expect({ x: grid.width, y: grid.height }).toEqual(near({ x: fresh.width, y: fresh.height }));
      for (const hexagon of grid) {
        const cell = grid.cellOf(hexagon);
        expect(centerOf(hexagon)).toMatchObject(near(centerOf(fresh.at(cell))));
        expect(grid.centerOf(cell)).toEqual(near(centerOf(hexagon)));
      }
      const point = { x: 400 + random() * 300, y: 400 + random() * 300 };
      const hit = stage.hitTest(point, (view) => view !== grid);
      if (hit) expect(grid.at(grid.cellAt(grid.globalToLocal(point)))).toBe(hit);
    }
  }
});

test('filling places each hexagon about once, even with a read after every step', () => {
  let placed = 0;
  class Counted extends HexagonView {
    get localMatrix() {
      placed++;
      return super.localMatrix;
    }
  }
  const grid = new HexagonGrid({ onAdd: (hexagon) => expect(hexagon.x).toBeGreaterThanOrEqual(0) });
  for (let i = 0; i < 2500; i++) grid.set(i % 50, Math.floor(i / 50), new Counted());
  expect(placed).toBeGreaterThanOrEqual(2500);
  expect(placed).toBeLessThan(2600);
});

test('a hexagon is as large as it is drawn, and its corners take no hits', () => {
  const hexagon = new HexagonView({ radius: 10 });
  expect([hexagon.width, hexagon.height]).toEqual([expect.closeTo(17.32), 20]);
  expect(
    [
      { x: 1, y: 1 },
      { x: 8, y: 1 },
    ].map((point) => hexagon.hitTestLocal(point)),
  ).toEqual([false, true]);
  hexagon.resize(100, 100);
  expect([hexagon.radius, hexagon.scaleX]).toEqual([50, 1]);
});
