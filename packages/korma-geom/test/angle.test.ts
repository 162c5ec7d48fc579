import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Angle, cos, sin, tan, Vector2 } from '@inlay2d/korma-geom';
import { angle, degrees, xy } from './arbitraries';

test('ratio, radians and degrees name the same angle', () => {
  for (const half of [Angle.fromRatio(0.5), Angle.fromRadians(Math.PI), degrees(180)]) {
    expect([half.ratio, half.radians, half.degrees, half.equals(Angle.HALF)]).toEqual([
      0.5,
      Math.PI,
      180,
      true,
    ]);
  }
  expect([Angle.ZERO, Angle.QUARTER, Angle.THREE_QUARTERS, Angle.FULL].map((a) => a.degrees)).toEqual([
    0, 90, 270, 360,
  ]);
  expect(Angle.EPSILON.ratio).toBe(0.00001);
  expect(Angle.FULL.equals(Angle.ZERO)).toBe(false);
});

test('degrees read back as they were given', () => {
  for (let tenths = -7200; tenths <= 7200; tenths++) expect(degrees(tenths / 10).degrees).toBe(tenths / 10);
});

test('quarter turns have exact sines and cosines, however many turns away', () => {
  for (const turns of [0, 1, -1, -7, 1e6, 2 ** 40]) {
    const quarters = [0, 0.25, 0.5, 0.75].map((share) => Angle.fromRatio(turns + share));
    expect(quarters.map((a) => a.sine)).toEqual([0, 1, 0, -1]);
    expect(quarters.map((a) => a.cosine)).toEqual([1, 0, -1, 0]);
    expect(quarters.map((a) => a.tangent)).toEqual([0, Infinity, 0, -Infinity]);
  }
});

test('sine and cosine agree with Math', () => {
  fc.assert(
    fc.property(angle, (a) => {
      expect(a.sine).toBeCloseTo(Math.sin(a.radians), 13);
      expect(a.cosine).toBeCloseTo(Math.cos(a.radians), 13);
    }),
  );
});

test('a screen up vector flips sine and tangent but not cosine', () => {
  const a = degrees(30);
  expect([cos(a), sin(a), tan(a, Vector2.UP)]).toEqual([a.cosine, a.sine, a.tangent]);
  expect([cos, sin, tan].map((f) => f(a, Vector2.UP_SCREEN))).toEqual([a.cosine, -a.sine, -a.tangent]);
  expect(() => cos(a, xy(1, 0))).toThrow('up must be (0, 1) or (0, -1), got (1, 0)');
});

test('normalising stays inside its half-open range', () => {
  expect([-90, 360, -360, 720, -1e-20].map((d) => degrees(d).normalized.degrees)).toEqual([270, 0, 0, 0, 0]);
  expect([-180, 180, 270, 540, 0, -360].map((d) => degrees(d).normalizedHalf.degrees)).toEqual([
    180, 180, -90, 180, 0, 0,
  ]);
});

test('turns and blends take the short way unless unwrapped', () => {
  expect(Angle.ZERO.shortDistanceTo(degrees(350)).degrees).toBeCloseTo(-10, 10);
  expect(degrees(350).lerp(degrees(10), 0.5).degrees).toBeCloseTo(0, 10);
  expect(degrees(350).lerp(degrees(10), 0.25).degrees).toBeCloseTo(355, 10);
  expect(degrees(350).lerpUnwrapped(degrees(10), 0.5).degrees).toBeCloseTo(180, 10);
  expect(Angle.between(xy(1, 1), xy(1, 0)).degrees).toBe(270);
  expect(Angle.atan2(-0, -0).degrees).toBe(0);
});

test('bad numbers are refused by name', () => {
  expect(() => degrees(NaN)).toThrow(new RangeError('degrees must be a finite number, got NaN'));
  expect(() => Angle.fromRadians('1' as never)).toThrow(
    new TypeError('radians must be a finite number, got "1"'),
  );
  expect(() => sin(90 as never)).toThrow('angle must be an Angle, such as Angle.fromDegrees(90), got 90');
  expect(() => Angle.HALF.plus(90 as never)).toThrow('other must be an Angle');
});
