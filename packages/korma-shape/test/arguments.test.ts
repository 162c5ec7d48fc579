import { describe, expect, it } from 'vitest';
import * as shape from '@inlay2d/korma-shape';
import { parseSvgPath, VectorPath } from '@inlay2d/korma-geom';

const square = new VectorPath().rect(0, 0, 10, 10);
const empty = new VectorPath();

/** Each export, called with a path in each place that takes one, and what it gives for a path that draws nothing. */
const calls = {
  union: [(path) => shape.union(path, path), empty],
  intersection: [(path) => shape.intersection(square, path), empty],
  difference: [(path) => shape.difference(path, square), empty],
  xor: [(path) => shape.xor(empty, path), empty],
  offsetPath: [(path) => shape.offsetPath(path, 1), empty],
  strokeOutline: [(path) => shape.strokeOutline(path, { cap: 'round', dash: [1] }), empty],
  nearestPoint: [
    (path) => shape.nearestPoint(path, { x: 1, y: 1 }),
    { point: { x: NaN, y: NaN }, distance: Infinity, along: 0 },
  ],
  crossings: [(path) => shape.crossings(square, path), []],
  splitAt: [(path) => shape.splitAt(path, 1).map((part) => part.length), [0, 0]],
  area: [shape.area, 0],
  centroid: [shape.centroid, null],
  convexHull: [shape.convexHull, empty],
  simplify: [(path) => shape.simplify(path, 1), empty],
  triangulate: [shape.triangulate, { vertices: [], indices: [] }],
  overlaps: [(path) => shape.overlaps(path, square), false],
  separation: [(path) => shape.separation(square, path), null],
};

describe.each(Object.keys(shape))('%s', (name) => {
  const [call, nothing] = calls[name];

  it('gives an empty result for a path that draws nothing', () => {
    expect([call(empty), call(parseSvgPath('M5 5'))]).toEqual([nothing, nothing]);
  });

  it('copes with a point and with a curve of no length', () => {
    for (const data of ['M5 5z', 'M5 5C5 5 5 5 5 5', 'M0 0Q9 0 0 0'])
      expect(JSON.stringify(call(parseSvgPath(data)))).not.toMatch(/[:,[]null/);
  });

  it.each([NaN, Infinity, -1e200])('refuses a coordinate of %d, and says where it is', (value) => {
    expect(() => call({ verbs: [0, 1, 1], coords: [0, 0, 1, value, 2, 0] })).toThrow(
      /^(a|b|path|shape)\.coords\[3\] must be a finite number/,
    );
  });

  it('refuses what is no path', () => {
    for (const value of [undefined, {}])
      expect(() => call(value)).toThrow('must be an object with verbs and coords');
    expect(() => call('M0 0H1V1z')).toThrow('parseSvgPath');
  });
});

it.each([
  [() => shape.union(square, square, { rule: 'odd' }), "rule must be 'nonzero' or 'evenodd', got \"odd\""],
  [() => shape.union(square, square, 'evenodd'), 'options must be an object, got "evenodd"'],
  [
    () => shape.union(square, square, square),
    'options must be an object of options, got an instance of VectorPath',
  ],
  [() => shape.area(square, { tolerance: 0 }), 'tolerance must be a finite number above 0, got 0'],
  [() => shape.simplify(square), 'tolerance must be a finite number above 0, got undefined'],
  [() => shape.offsetPath(square, NaN), 'distance must be a finite number'],
  [() => shape.offsetPath(square, 1, { join: 'square' }), "join must be 'miter' or 'round' or 'bevel'"],
  [() => shape.splitAt(square, Infinity), 'distance must be a finite number, got Infinity'],
  [() => shape.nearestPoint(square, [1, 1]), 'point.x must be a finite number'],
  [() => shape.convexHull([{ x: 0, y: NaN }]), 'shape[0].y must be a finite number'],
  [() => shape.strokeOutline(square, 4), 'options must be an object, got 4'],
  [() => shape.strokeOutline(square, { thickness: -1 }), 'thickness must be a finite number from 0'],
  [() => shape.strokeOutline(square, { miterLimit: 0.5 }), 'miterLimit must be a finite number of 1 or more'],
  [() => shape.strokeOutline(square, { dash: [1, -1] }), 'dash[1] must be a finite number of 0 or more'],
  [() => shape.strokeOutline(square, { dash: [1e-300] }), 'at most 100000 dashes'],
])('bad argument %# is refused by name', (call, message) => {
  expect(call).toThrow(message);
});
