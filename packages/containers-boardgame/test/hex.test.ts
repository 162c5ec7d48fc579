import {
  axialToOffset,
  findHexPath,
  hexCorners,
  hexDistance,
  hexLine,
  hexNeighbors,
  HexOrientation,
  hexRange,
  hexRing,
  hexRotate,
  hexSize,
  hexToPoint,
  offsetToAxial,
  pointToHex,
  reachableHexes,
  seededRandom,
} from '@inlay2d/containers-boardgame';
import fc from 'fast-check';
import * as honeycomb from 'honeycomb-grid';
import { describe, expect, test } from 'vitest';

const check = (...args) => fc.assert(fc.property(...args), { seed: 7, numRuns: 300 });
const hexes = fc.record({ q: fc.integer({ min: -60, max: 60 }), r: fc.integer({ min: -60, max: 60 }) });
const key = ({ q, r }) => `${q + 0},${r + 0}`;
const keys = (cells) => [...cells].map(key).sort();
const ORIGIN = { q: 0, r: 0 };

describe.each([
  [HexOrientation.POINTY_TOP, honeycomb.Orientation.POINTY],
  [HexOrientation.FLAT_TOP, honeycomb.Orientation.FLAT],
])('%s agrees with honeycomb-grid', (orientation, theirs) => {
  const layout = { radius: 37.5, orientation };
  const Peer = honeycomb.defineHex({ dimensions: layout.radius, orientation: theirs, offset: -1 });
  const grid = (traverser) => new honeycomb.Grid(Peer, traverser);

  test('offset coordinates, centres, corners and size', () =>
    check(hexes, (hex) => {
      const peer = new Peer(hex);
      expect(axialToOffset(hex, orientation)).toEqual({ column: peer.col + 0, row: peer.row + 0 });
      expect(key(offsetToAxial({ column: peer.col, row: peer.row }, orientation))).toBe(key(hex));
      const near = ({ x, y }) => ({ x: expect.closeTo(x, 8), y: expect.closeTo(y, 8) });
      expect(hexToPoint(hex, layout)).toEqual(near(peer));
      expect(hexCorners(hex, layout)).toEqual(expect.arrayContaining(peer.corners.map(near)));
      expect(hexSize(layout)).toEqual({
        width: expect.closeTo(peer.width),
        height: expect.closeTo(peer.height),
      });
    }));

  test('the cell at a point', () => {
    const random = seededRandom(1);
    for (let i = 0; i < 3000; i++) {
      const point = { x: random() * 4000 - 2000, y: random() * 4000 - 2000 };
      expect(key(pointToHex(point, layout))).toBe(key(honeycomb.pointToCube(Peer.settings, point)));
    }
  });

  test('distances, rings, ranges and neighbours', () =>
    check(hexes, hexes, fc.integer({ min: 1, max: 5 }), (center, other, radius) => {
      expect(hexDistance(center, other)).toBe(honeycomb.distance(Peer.settings, center, other));
      expect(keys(hexRing(center, radius))).toEqual(keys(grid(honeycomb.ring({ center, radius }))));
      expect(keys(hexRange(center, radius))).toEqual(keys(grid(honeycomb.spiral({ start: center, radius }))));
      expect(keys(hexNeighbors(center))).toEqual(keys(grid(honeycomb.ring({ center, radius: 1 }))));
    }));

  test('lines, where they run along no edge', () =>
    check(hexes, hexes, (start, stop) => {
      const steps = hexDistance(start, stop);
      fc.pre(steps % 2 === 1 && steps % 3 !== 0);
      const [a, b] = [start, stop].map((hex) => hexToPoint(hex, layout));
      const peer = grid(honeycomb.line({ start, stop })).toArray();
      hexLine(start, stop).forEach((cell, i) => {
        const off = (hex) => {
          const { x, y } = hexToPoint(hex, layout);
          return Math.hypot(x - a.x - ((b.x - a.x) * i) / steps, y - a.y - ((b.y - a.y) * i) / steps);
        };
        if (key(cell) !== key(peer[i])) expect(off(cell)).toBeCloseTo(off(peer[i]), 6);
      });
    }));

  test('edge i is shared with neighbour i', () => {
    const corners = hexCorners(ORIGIN, layout);
    hexNeighbors(ORIGIN).forEach((next, i) => {
      const { x, y } = hexToPoint(next, layout);
      expect(corners[i].x + corners[(i + 1) % 6].x).toBeCloseTo(x);
      expect(corners[i].y + corners[(i + 1) % 6].y).toBeCloseTo(y);
    });
  });
});

test('a line is connected, and the same both ways', () =>
  check(hexes, hexes, (from, to) => {
    const line = hexLine(from, to);
    expect([line[0], line.at(-1)].map(key)).toEqual([from, to].map(key));
    line.slice(1).forEach((cell, i) => expect(hexDistance(cell, line[i])).toBe(1));
    expect(hexLine(to, from).reverse()).toEqual(line);
  }));

test('rings and turns go clockwise, and nothing is minus zero', () => {
  expect(hexRing(ORIGIN, 1)).toEqual(hexNeighbors(ORIGIN));
  expect([0, 1, 2, 3, 4, -1].map((steps) => hexRotate({ q: 1, r: 0 }, steps))).toEqual(hexNeighbors(ORIGIN));
  expect(hexRotate({ q: 3, r: 2 }, 3, { q: 2, r: 2 })).toEqual({ q: 1, r: 2 });
  expect(pointToHex({ x: -1, y: -1 }, { radius: 10 })).toEqual(ORIGIN);
  expect(hexRange(ORIGIN, 0)).toEqual([ORIGIN]);
});

test('paths cost what relaxing every edge gives', () => {
  const cells = hexRange(ORIGIN, 5);
  for (let seed = 0; seed < 40; seed++) {
    const random = seededRandom(seed);
    const terrain = new Map(
      cells.map((cell) => [key(cell), [0.5, 1, 3, 7, Infinity][Math.floor(random() * 5)]]),
    );
    const cost = (to, from) => (terrain.get(key(to)) ?? Infinity) + (to.q > from.q ? 1 : 0);
    const best = new Map([[key(ORIGIN), 0]]);
    const costOf = (cell) => best.get(key(cell)) ?? Infinity;
    for (let round = 0; round < 40; round++)
      for (const from of cells)
        for (const to of hexNeighbors(from))
          best.set(key(to), Math.min(costOf(to), costOf(from) + cost(to, from)));
    for (const goal of cells.filter((_, i) => i % 9 === 0)) {
      for (const minCost of [0, 0.5]) {
        const path = findHexPath(ORIGIN, goal, { cost, minCost });
        expect(path?.cost ?? Infinity).toBe(costOf(goal));
        const paid = path?.cells.slice(1).reduce((sum, cell, i) => sum + cost(cell, path.cells[i]), 0);
        expect(paid).toBe(path?.cost);
      }
    }
    expect(keys(reachableHexes(ORIGIN, { cost, maxCost: 6 }))).toEqual(
      keys(cells.filter((cell) => costOf(cell) <= 6)),
    );
  }
});

test('a search on an endless board ends, and bad input is named', () => {
  const walledIn = (to) => (hexDistance(to, { q: 9, r: 0 }) === 1 ? Infinity : 1);
  expect(() => findHexPath(ORIGIN, { q: 9, r: 0 }, { cost: walledIn, maxCells: 2000 })).toThrow(/maxCells/);
  expect(findHexPath(ORIGIN, { q: 9, r: 0 }, { cost: walledIn, maxCost: 20 })).toBeNull();
  expect(findHexPath(ORIGIN, { q: 3000, r: 0 }).cost).toBe(3000);
  expect(findHexPath(ORIGIN, { q: 900, r: 900 }, { maxCells: 20_000 }).cost).toBe(1800);
  expect(() => findHexPath(ORIGIN, { q: 1, r: 0 }, { cost: () => NaN })).toThrow(/cost of \(1, 0\).*NaN/);
  expect(() => hexNeighbors({ q: 0.5, r: 0 })).toThrow('hex.q must be an integer, got 0.5');
  expect(() => hexRing(ORIGIN, -1)).toThrow(RangeError);
  expect(() => hexToPoint(ORIGIN, { radius: 0 })).toThrow(/radius/);
  expect(() => axialToOffset(ORIGIN, 'round')).toThrow(/orientation.*"round"/);
});
