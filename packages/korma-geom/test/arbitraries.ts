import fc from 'fast-check';
import { expect } from 'vitest';
import { Angle, Matrix, Quaternion, Vector2, Vector3, VectorPath } from '@inlay2d/korma-geom';

fc.configureGlobal({ seed: 20_48, numRuns: 300 });

/** Evenly spread, unlike `fc.double`, which is nearly always tiny or huge. */
export const between = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: 0, max: 999_983 })).map((n) => min + ((max - min) * n) / 999_983);
export const coordinate = between(-100, 100);
export const point = fc.tuple(coordinate, coordinate).map(([x, y]) => new Vector2(x, y));
export const vector = fc.tuple(coordinate, coordinate, coordinate).map(([x, y, z]) => new Vector3(x, y, z));
export const angle = between(-720, 720).map(Angle.fromDegrees);
export const numbers = (count: number, each = coordinate) =>
  fc.array(each, { minLength: count, maxLength: count });
export const matrix = numbers(6, between(-5, 5)).map((n) => new Matrix(...n));
export const rotation = numbers(4).map(([x, y, z, w]) => new Quaternion(x, y, z, w).normalize());

export const curvedPath = fc
  .array(fc.tuple(fc.constantFrom(...'MLQQCCCZ'), numbers(6)), { minLength: 1, maxLength: 6 })
  .map((steps) => {
    const path = new VectorPath().moveTo(3, 4).lineTo(20, -7);
    for (const [verb, [a, b, c, d, e, f]] of steps) {
      if (verb === 'M') path.moveTo(a, b).lineTo(c, d);
      else if (verb === 'L') path.lineTo(a, b);
      else if (verb === 'Q') path.quadTo(a, b, c, d);
      else if (verb === 'C') path.cubicTo(a, b, c, d, e, f);
      else path.close();
    }
    return path;
  });

export const degrees = Angle.fromDegrees;
export const xy = (x: number, y: number) => ({ x, y });
export const xyz = (x: number, y: number, z: number) => ({ x, y, z });

/** Compares the numbers in `expected`, an array or an object, with those under the same keys in `actual`. */
export function expectNear(actual: object | null, expected: object, tolerance = 1e-9) {
  for (const [key, value] of Object.entries(expected)) {
    if (typeof value !== 'number') continue;
    const found = (actual as Record<string, number>)[key.replace(/^_/, '')];
    if (!(Math.abs(found - value) <= tolerance))
      expect.fail(`${key} is ${found}, not within ${tolerance} of ${value}`);
  }
}
