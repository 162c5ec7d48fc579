import { describe, expect, it } from 'vitest';
import { area, centroid, difference, intersection, triangulate, union, xor } from '@inlay2d/korma-shape';
import { Matrix, parseSvgPath, VectorPath } from '@inlay2d/korma-geom';
import { seededRandom } from '../../../bench/harness/random';
import { countries } from './countries';
import { icons } from './icons';
import { awkwardCopies, cornersOf, judgeBooleans, judgeIcon, judgeTriangles } from './judges';

const rect = (...box) => new VectorPath().rect(...box);
const circle = (...disc) => new VectorPath().circle(...disc);
const sorted = (points) => points.map(({ x, y }) => `${x},${y}`).sort();
const some = icons(6);

describe('booleans', () => {
  it.each(some.map(({ name }, i) => [name, i]))('are right on %s, with its triangles and offsets', (_, i) => {
    expect(judgeIcon(some[i].path, some.at(i - 1).path, i % 2 ? 'evenodd' : 'nonzero', 100)).toEqual([]);
  });

  it.each([
    [1e-9, 0],
    [1, 5e6],
    [1e12, -3e14],
  ])('are right at a scale of %d, at %d from the origin', (scale, shift) => {
    const path = some[1].path.transformed(new Matrix(scale, 0, 0, scale, shift, shift));
    expect(judgeBooleans(path, awkwardCopies(path)['turned by 0.1°'], {}, 200)).toEqual([]);
  });

  it('are right on scribbles over a coarse grid, where edges cross, touch and coincide', () => {
    const random = seededRandom(1);
    const point = () => ({ x: Math.floor(random() * 6) / 10, y: Math.floor(random() * 6) / 10 });
    const scribble = () =>
      new VectorPath().polygon(Array.from({ length: 9 }, point)).polyline(Array.from({ length: 5 }, point));
    for (let i = 0; i < 60; i++) {
      const options = { rule: i % 2 ? 'evenodd' : 'nonzero' };
      const a = scribble();
      expect([...judgeBooleans(a, scribble(), options, 60), ...judgeTriangles(a, options, 60)]).toEqual([]);
    }
  });

  it.each([
    ['a level edge that doubles back', 'M2 3H0H1V2z', 'M0 0H3V1z', 'evenodd'],
    [
      'an outline that touches itself',
      'M.4 .3L.5 .2V.5L.4 .2H.5L0 .4L.1 .1L.2 .2zM.3 0L.5 .2L0 0L.5 .4L.4 0',
      'M.4 .1V0V.1L.3 .2L0 0L.3 .2L0 .5L.3 0zM.1 .4V0H.3H0L.3 .2',
      'evenodd',
    ],
    [
      'a hole that touches several outlines',
      'M.6 0L0 .4L.3 .6L.4 0L.5 .2H.2L0 .4L.1 .3L.2 .2V.3L.1 .5L.6 .3L.3 .1L.2 .3V.4L.5 .1L.2 .4L.3 0L.4 .1L.6 0L.3 .5zM.3 .1L0 .4L.1 0L0 .3L.1 .5',
      'M0 0H.1V.1z',
      'nonzero',
    ],
  ])('are right where Clipper alone is not: %s', (_, dataA, dataB, rule) => {
    const [a, b] = [dataA, dataB].map(parseSvgPath);
    expect([...judgeBooleans(a, b, { rule }, 600), ...judgeTriangles(a, { rule }, 600)]).toEqual([]);
    expect(area(a, { rule })).toBeGreaterThan(0);
  });

  it('find no sliver where shapes share part of a slanted edge', () => {
    for (let slope = 0.1; slope < 1; slope += 0.07) {
      const whole = parseSvgPath(`M0 0L.9 ${0.9 * slope}V1H0z`);
      const part = parseSvgPath(`M.3 ${0.3 * slope}L.7 ${0.7 * slope}V-1H.3z`);
      expect(intersection(whole, part).isEmpty()).toBe(true);
    }
  });

  it('join neighbours on a map in metres without a seam', () => {
    const [spain, portugal] = [countries.get('Spain'), countries.get('Portugal')];
    const both = union(spain, portugal);
    expect([cornersOf(both).length, intersection(spain, portugal).isEmpty()]).toEqual([1, true]);
    expect(area(both) / (area(spain) + area(portugal))).toBeCloseTo(1, 12);
    expect(cornersOf(union(countries.get('South Africa'), countries.get('Lesotho')))).toHaveLength(1);
  });

  it('cut a pond out of a country, to the millimetre if asked', () => {
    const brazil = countries.get('Brazil');
    const { x, y } = centroid(brazil);
    const pond = circle(x, y, 10);
    expect(area(intersection(brazil, pond, { tolerance: 0.001 }))).toBeCloseTo(100 * Math.PI, 1);
    expect(judgeBooleans(brazil, pond, { tolerance: 0.001 }, 200)).toEqual([]);
  });

  it('keep the very numbers of corners, and of crossings of upright and level edges', () => {
    const [corners] = cornersOf(intersection(rect(0.1, 0.3, 5, 5), rect(-5, -5, 5.7, 5.9)));
    expect(sorted(corners)).toEqual(sorted(cornersOf(parseSvgPath(`M.1 .3H${-5 + 5.7}V${-5 + 5.9}H.1z`))[0]));
    expect(cornersOf(union(rect(0, 0, 1, 1), rect(1, 0, 1, 1))).map(sorted)).toEqual([
      ['0,0', '0,1', '2,0', '2,1'],
    ]);
  });

  it('give outlines clockwise and holes the other way, so another shape can be appended', () => {
    const frame = difference(new VectorPath().rectHole(0, 0, 9, 9), rect(3, 3, 3, 3));
    expect(area(frame.append(rect(0, 0, 9, 9)))).toBe(81);
    expect(area(frame, { rule: 'evenodd' })).toBe(9);
  });

  it('follow curves as closely as the tolerance says', () => {
    for (const tolerance of [1, 0.001]) {
      const [corners] = cornersOf(union(circle(0, 0, 100), new VectorPath(), { tolerance }));
      const sags = corners.map(
        (p, i) => 100 - Math.hypot(p.x + corners.at(i - 1).x, p.y + corners.at(i - 1).y) / 2,
      );
      expect(Math.max(...sags)).toBeLessThan(tolerance + 100 * 0.0000043);
      expect(Math.max(...sags)).toBeGreaterThan(tolerance / 4);
    }
  });

  it('take an empty path for nothing, and leave their operands alone', () => {
    const square = Object.freeze({
      verbs: Object.freeze([0, 1, 1, 1]),
      coords: Object.freeze([0, 0, 2, 0, 2, 2, 0, 2]),
    });
    const empty = new VectorPath();
    expect([union, intersection, difference, xor].map((operate) => area(operate(square, empty)))).toEqual([
      4, 0, 4, 4,
    ]);
    expect([union, intersection, difference, xor].map((operate) => area(operate(empty, square)))).toEqual([
      4, 0, 0, 4,
    ]);
    expect([xor(circle(0, 0, 3), circle(0, 0, 3)), difference(square, square)]).toEqual([empty, empty]);
  });
});

describe('area and centroid', () => {
  it('count holes out, and overlaps by the rule', () => {
    const plate = rect(0, 0, 10, 10).circleHole(3, 5, 2);
    expect(area(plate)).toBeCloseTo(100 - 4 * Math.PI, 3);
    expect(centroid(plate).x).toBeCloseTo((500 - 12 * Math.PI) / (100 - 4 * Math.PI), 4);
    const twice = rect(0, 0, 4, 1).rect(0, 0, 2, 1);
    expect([area(twice), centroid(twice)]).toEqual([4, { x: 2, y: 0.5 }]);
    expect([area(twice, { rule: 'evenodd' }), centroid(twice, { rule: 'evenodd' })]).toEqual([
      2,
      { x: 3, y: 0.5 },
    ]);
  });

  it('count both wings of a bow tie, and lose no digits far from the origin', () => {
    expect(area(parseSvgPath('M0 0L2 2V0L0 2z'))).toBe(2);
    expect([area(rect(1e12, 1e12, 3, 1)), centroid(rect(1e12, 1e12, 3, 1)).x]).toEqual([3, 1e12 + 1.5]);
  });
});

describe('triangulate', () => {
  it('covers an island in a lake in an island', () => {
    const rings = circle(0, 0, 9).circle(0, 0, 7).circle(0, 0, 5).rect(-1, -1, 1, 1).rect(0, 0, 1, 1);
    expect(judgeTriangles(rings, { rule: 'evenodd' }, 400)).toEqual([]);
    expect(triangulate(rect(0, 0, 1, 1)).indices).toHaveLength(6);
  });
});
