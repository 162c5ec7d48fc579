import fc from 'fast-check';
import { Vector2 as ThreeVector2 } from 'three';
import { describe, expect, test } from 'vitest';
import { BoundsBuilder, PointArrayList, PointIntArrayList, Rectangle } from '@inlay2d/korma-geom';
import { xy } from './arbitraries';

describe.each([PointArrayList, PointIntArrayList].map((List) => [List.name, List] as const))(
  '%s',
  (_, List) => {
    test('is built from a capacity, a list or arguments', () => {
      const points = [xy(1, 2), xy(3, 4)];
      for (const list of [
        new List(points),
        new List(...points),
        new List(0, (l) => l.add(1, 2).add(points[1])),
        new List(new List(points)),
      ]) {
        expect(list.toPoints()).toEqual(points);
      }
      expect([new List().isEmpty(), new List(points[0]).isNotEmpty(), new List(points).clear().size]).toEqual(
        [true, true, 0],
      );
    });

    test('grows, reverses and sorts as an array does', () => {
      fc.assert(
        fc.property(
          fc.array(fc.record({ x: fc.nat(5), y: fc.nat(5) }), { maxLength: 40, size: 'max' }),
          (points) => {
            const list = new List(points);
            const model = [...points, ...points].map(({ x, y }) => xy(x, y));
            expect(list.add(list).reverse().toPoints()).toEqual(model.reverse());
            expect(list.sort().toPoints()).toEqual(model.sort((a, b) => a.y - b.y || a.x - b.x));
            expect(list.contains(0, 0)).toBe(model.some(({ x, y }) => !x && !y));
          },
        ),
      );
    });

    test('edits in place, and refuses bad input without changing', () => {
      const list = new List(xy(1, 2), xy(3, 4)).setX(0, 5).setY(1, 6);
      expect(() => list.getX(2)).toThrow('index must be an integer of 0 or more and below 2, got 2');
      expect(() => list.setXY(0, 9, NaN)).toThrow(RangeError);
      expect(() => list.add([xy(7, 7), xy(NaN, 0)])).toThrow(RangeError);
      expect(String(list)).toBe('[(5, 2), (3, 6)]');
    });
  },
);

test('only the integer list refuses fractions', () => {
  expect(new PointArrayList().add(0.1, 0).getX(0)).toBe(0.1);
  expect(() => new PointIntArrayList().add(0.1, 0)).toThrow('x must be a 32-bit integer, got 0.1');
  expect(() => new PointIntArrayList().add(0, 2 ** 31)).toThrow(RangeError);
});

test('BoundsBuilder takes numbers, points, lists and rectangles', () => {
  const builder = new BoundsBuilder();
  expect(builder.getBounds()).toEqual(new Rectangle());
  expect(builder.add(5, 5).add(new ThreeVector2(6, 7)).getBounds()).toEqual(new Rectangle(5, 5, 1, 2));
  builder
    .add([xy(2, 5)])
    .add(new PointArrayList(xy(5, 1)))
    .add(new Rectangle(8, 8, 2, 3));
  expect(() => builder.add([xy(-50, -50), xy(NaN, 0)])).toThrow('x must be a finite number, got NaN');
  expect(() => builder.add(new Rectangle(-50, 0, -1, 0))).toThrow('rect.width');
  expect(builder.getBounds()).toEqual(Rectangle.fromBounds(2, 1, 10, 11));
  expect(builder.reset().isEmpty()).toBe(true);
});
