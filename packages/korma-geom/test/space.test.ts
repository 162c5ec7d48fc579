import fc from 'fast-check';
import * as THREE from 'three';
import { describe, expect, test } from 'vitest';
import {
  Angle,
  decomposeMatrix3D,
  EulerRotation,
  Matrix,
  Matrix3D,
  Quaternion,
  Vector3,
  Vector3D,
  type Vector4Like,
} from '@inlay2d/korma-geom';
import { angle, between, degrees, expectNear, numbers, rotation, vector, xy, xyz } from './arbitraries';

const three = ({ x, y, z }: Vector3) => new THREE.Vector3(x, y, z);
const threeTurn = ({ x, y, z, w }: Vector4Like) => new THREE.Quaternion(x, y, z, w);
const threeMatrix = ({ data }: Matrix3D) => new THREE.Matrix4().fromArray(data);
const anyMatrix = numbers(16, between(-3, 3)).map((n) => Matrix3D.fromArray(n));
const ORDERS = ['XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX'] as const;

function expectSameRotation(actual: Quaternion, expected: Vector4Like, tolerance = 1e-12) {
  expectNear(Quaternion.dotProduct(actual, expected) < 0 ? actual.negated() : actual, expected, tolerance);
}

test('Vector3 and Vector3D agree with three.js', () => {
  fc.assert(
    fc.property(vector, vector, between(-1, 2), (a, b, t) => {
      const copy = a.clone();
      expectNear(copy.cross(b, copy), three(a).cross(b));
      expectNear(
        a.plus(b).times(t).minus(a).normalized(),
        three(a).add(b).multiplyScalar(t).sub(a).normalize(),
      );
      expectNear(a.lerp(b, t), three(a).lerp(b, t));
      expectNear(
        [a.dot(b), a.distanceTo(b), a.angleTo(b).radians],
        [three(a).dot(b), three(a).distanceTo(b), three(a).angleTo(three(b))],
      );
      const [c, d] = [new Vector3D(a.x, a.y, a.z, t), Vector3D.from(b)];
      const peer = new THREE.Vector4(a.x, a.y, a.z, t);
      expect(c.dot(d)).toBeCloseTo(peer.dot(d), 9);
      expectNear(
        c.plus(d).times(3).minus(c).lerp(d, t).normalized(),
        peer.clone().add(d).multiplyScalar(3).sub(c).lerp(d, t).normalize(),
      );
    }),
  );
});

describe('Matrix3D', () => {
  test('does the algebra of three.js, also into an operand', () => {
    fc.assert(
      fc.property(anyMatrix, anyMatrix, vector, (a, b, v) => {
        const [left, right, inverse, transpose] = [a.clone(), b.clone(), a.clone(), a.clone()];
        const product = threeMatrix(a).multiply(threeMatrix(b)).elements;
        expectNear(left.times(b, left).data, product);
        expectNear(a.times(right, right).data, product);
        expectNear(inverse.inverted(inverse).data, threeMatrix(a).invert().elements, 1e-6);
        expect(transpose.transposed(transpose).data).toEqual(threeMatrix(a).transpose().elements);
        expect(a.determinant).toBeCloseTo(threeMatrix(a).determinant(), 9);
        expectNear(a.transformPoint(v), three(v).applyMatrix4(threeMatrix(a)), 1e-6);
        expectNear(a.transform(v), new THREE.Vector4(v.x, v.y, v.z).applyMatrix4(threeMatrix(a)));
        expectNear(a.transformVector(v).normalized(), three(v).transformDirection(threeMatrix(a)));
      }),
    );
  });

  test('builds the rotations, views and transforms of three.js', () => {
    fc.assert(
      fc.property(vector, vector, vector, angle, rotation, (a, b, c, turn, q) => {
        expectNear(
          Matrix3D.rotation(a, turn).data,
          new THREE.Matrix4().makeRotationAxis(three(a).normalize(), turn.radians).elements,
        );
        expectNear(
          Matrix3D.lookAt(a, b, c).data,
          new THREE.Matrix4().lookAt(three(a), three(b), three(c)).setPosition(three(a)).invert().elements,
        );
        const composed = Matrix3D.compose(a, q, b);
        expectNear(composed.data, new THREE.Matrix4().compose(three(a), threeTurn(q), three(b)).elements);
        const parts = decomposeMatrix3D(composed);
        expectNear(Matrix3D.compose(parts.position, parts.rotation, parts.scale).data, composed.data);
      }),
    );
  });

  test('builds the projections of three.js', () => {
    expectNear(
      Matrix3D.perspective(degrees(50), 1.6, 0.1, 900).data,
      new THREE.PerspectiveCamera(50, 1.6, 0.1, 900).projectionMatrix.elements,
    );
    expectNear(
      Matrix3D.perspective(degrees(50), 1.6, 0.1, Infinity).data,
      new THREE.PerspectiveCamera(50, 1.6, 0.1, 1e15).projectionMatrix.elements,
    );
    expectNear(
      Matrix3D.frustum(-1, 3, -2, 5, 1, 9).data,
      new THREE.Matrix4().makePerspective(-1, 3, 5, -2, 1, 9).elements,
    );
    expectNear(
      Matrix3D.orthographic(-1, 3, -2, 5, 1, 9).data,
      new THREE.Matrix4().makeOrthographic(-1, 3, 5, -2, 1, 9).elements,
    );
  });

  test('looking along the up vector still gives a rotation that faces the target', () => {
    const view = Matrix3D.lookAt(xyz(0, 5, 0), Vector3.ZERO);
    expectNear(view.transformPoint(Vector3.ZERO), xyz(0, 0, -5));
    expect(view.determinant).toBeCloseTo(1, 12);
  });

  test('serves as a 2×2, a 3×3 or a 2D matrix', () => {
    const small = Matrix3D.fromArray([1, 2, 3, 4]);
    expect([small.get(1, 0), small.toArray(2), small.toArray(3)]).toEqual([
      2,
      [1, 2, 3, 4],
      [1, 2, 0, 3, 4, 0, 0, 0, 1],
    ]);
    expect(Matrix3D.fromMatrix(new Matrix(1, 2, 3, 4, 5, 6)).transform(xy(1, 1))).toEqual(
      new Vector3D(9, 12, 0, 1),
    );
    expect(new Matrix3D().set(0, 3, 7).equals(Matrix3D.translation(7, 0, 0))).toBe(true);
  });

  test('refuses bad input and leaves out alone', () => {
    const out = new Matrix3D();
    expect(() => Matrix3D.scaling(1, 0, 1).inverted(out)).toThrow('is singular');
    expect(() => Matrix3D.orthographic(1, 1, 0, 1, 0, 1, out)).toThrow(
      'right must be different from left, got 1',
    );
    expect(() => Matrix3D.perspective(Angle.HALF, 1, 1, 2, out)).toThrow(
      'fieldOfView must be between 0 and 180 degrees, got 180',
    );
    expect(() => Matrix3D.lookAt(Vector3.UP, Vector3.UP, Vector3.UP, out)).toThrow('must not be zero');
    expect(() => Matrix3D.fromArray([2, 2, NaN, 2], out)).toThrow(
      'values[2] must be a finite number, got NaN',
    );
    expect(() => out.get(4, 0)).toThrow('row must be an integer of 0 or more and below 4, got 4');
    expect(() => decomposeMatrix3D(Matrix3D.scaling(0))).toThrow('must not be singular');
    expect(out).toEqual(new Matrix3D());
  });
});

describe('Quaternion', () => {
  test('agrees with three.js', () => {
    fc.assert(
      fc.property(rotation, rotation, vector, vector, angle, between(0, 1), (a, b, u, v, turn, t) => {
        const [left, blended] = [a.clone(), b.clone()];
        expectNear(left.times(b, left), threeTurn(a).multiply(threeTurn(b)));
        expectNear(a.times(3).inverted().times(3), threeTurn(a).invert());
        expectNear(a.transform(u), three(u).applyQuaternion(a));
        expectNear(a.toMatrix().data, new THREE.Matrix4().makeRotationFromQuaternion(threeTurn(a)).elements);
        expectNear(blended.setToSlerp(a, blended, t), threeTurn(a).slerp(threeTurn(b), t));
        expectNear(new Quaternion().setToNlerp(a, b, 0.5), threeTurn(a).slerp(threeTurn(b), 0.5));
        expectNear(
          Quaternion.fromAxisAngle(u, turn),
          new THREE.Quaternion().setFromAxisAngle(three(u).normalize(), turn.radians),
        );
        expectNear(
          Quaternion.fromVectors(u, v),
          new THREE.Quaternion().setFromUnitVectors(three(u).normalize(), three(v).normalize()),
        );
        expectSameRotation(new Quaternion().setFromRotationMatrix(Matrix3D.compose(u, a, xyz(2, 3, 4))), a);
      }),
    );
  });

  test('fromVectors reaches equal, opposite and almost opposite directions', () => {
    expectNear(
      Quaternion.fromVectors(Vector3.UP, Vector3.RIGHT),
      new Quaternion(0, 0, -Math.SQRT1_2, Math.SQRT1_2),
    );
    expect(Quaternion.fromVectors(Vector3.UP, Vector3.DOWN)).toEqual(new Quaternion(1, 0, 0, 0));
    expect(Quaternion.fromVectors(Vector3.UP, Vector3.UP)).toEqual(Quaternion.IDENTITY);
    const start = fc.oneof(vector, fc.constantFrom(Vector3.FORWARD, Vector3.BACK, Vector3.LEFT));
    fc.assert(
      fc.property(
        start,
        vector,
        fc.integer({ min: 3, max: 22 }),
        fc.constantFrom(-3, -1, 1),
        (from, nudge, digits, factor) => {
          const to = from.times(factor).plus(nudge.times(10 ** -digits));
          expectNear(Quaternion.fromVectors(from, to).transform(from.normalized()), to.normalized(), 1e-14);
        },
      ),
      { numRuns: 2000 },
    );
  });

  test('slerp keeps its speed and length between close rotations, and between q and -q', () => {
    for (const radians of [1e-2, 1e-4, 1e-5, 3e-6, 1e-7, 0]) {
      const turn = (share: number) =>
        Quaternion.fromAxisAngle(xyz(1, 2, 3), Angle.fromRadians(1 + radians * share));
      expectNear(new Quaternion().setToInterpolated(turn(0), turn(1).negate(), 0.3), turn(0.3), 1e-14);
    }
  });

  test('has the plain arithmetic of four numbers', () => {
    const q = new Quaternion(xyz(1, 2, 3), 4);
    expect([q.get(2), q.xyz, q.lengthSquared]).toEqual([3, xyz(1, 2, 3), 30]);
    expect([q.plus(q).minus(q), new Quaternion().setToFunc((i) => i + 1), new Quaternion().setTo(q)]).toEqual(
      [q, q, q],
    );
    expect(new Quaternion().setToFunc(q, q, (l, r) => l * r)).toEqual(new Quaternion(1, 4, 9, 16));
    expect(new Quaternion(0, 0, 0, 2).normalize()).toEqual(Quaternion.IDENTITY);
  });

  test('refuses zero', () => {
    const zero = new Quaternion(0, 0, 0, 0);
    expect(() => zero.inverted()).toThrow('Quaternion(0, 0, 0, 0) is singular');
    expect(() => zero.normalize()).toThrow('must be finite and not zero');
    expect(() => Quaternion.toEuler(zero)).toThrow(RangeError);
    expect(() => Quaternion.fromVectors(Vector3.UP, Vector3.ZERO)).toThrow('to must not be zero');
  });
});

describe('EulerRotation', () => {
  test('rolls, pitches, then yaws by default, in every spelling', () => {
    const [x, y, z] = [degrees(30), degrees(-45), Angle.ZERO];
    const euler = new EulerRotation().setTo(x, y, z);
    const q = EulerRotation.toQuaternion(x, y, z);
    expectNear(q, new Quaternion(0.23912, -0.36964, 0.09905, 0.8924), 1e-5);
    expect([
      EulerRotation.toQuaternion(euler),
      new Quaternion().setTo(euler),
      new Quaternion().setEuler(x, y, z),
    ]).toEqual([q, q, q]);
    expect(
      [Quaternion.toEuler(q), Quaternion.toEuler(q.x, q.y, q.z, q.w)].map((e) =>
        e.isAlmostEquals(euler, 1e-14),
      ),
    ).toEqual([true, true]);
    expect(Quaternion.toEuler(Quaternion.IDENTITY)).toEqual(new EulerRotation());
  });

  test.each(ORDERS)('%s agrees with three.js both ways', (order) => {
    fc.assert(
      fc.property(angle, angle, angle, rotation, (x, y, z, q) => {
        const peer = new THREE.Euler(x.radians, y.radians, z.radians, order);
        expectNear(
          new EulerRotation(x, y, z, order).toQuaternion(),
          new THREE.Quaternion().setFromEuler(peer),
        );
        expectNear(
          EulerRotation.from(peer).toMatrix().data,
          new THREE.Matrix4().makeRotationFromEuler(peer).elements,
        );
        const ours = EulerRotation.fromQuaternion(q.times(-3), order);
        expectNear(
          [ours.x.radians, ours.y.radians, ours.z.radians],
          peer.setFromQuaternion(threeTurn(q)).toArray().slice(0, 3),
        );
      }),
    );
  });

  test.each(ORDERS)('%s keeps the rotation at and near gimbal lock', (order) => {
    const [, middle, first] = order.toLowerCase() as unknown as ('x' | 'y' | 'z')[];
    fc.assert(
      fc.property(
        angle,
        angle,
        angle,
        fc.constantFrom(90, -90),
        fc.constantFrom(0, 1e-12, 1e-9, 1e-6, 1e-2),
        (x, y, z, lock, gap) => {
          const euler = new EulerRotation(x, y, z, order);
          euler[middle] = degrees(lock - gap);
          const found = EulerRotation.fromQuaternion(euler.toQuaternion(), order);
          expectSameRotation(found.toQuaternion(), euler.toQuaternion(), 1e-13);
          if (gap === 0) expect(found[first].ratio).toBe(0);
        },
      ),
    );
  });

  test('refuses plain numbers and unknown orders', () => {
    expect(() => EulerRotation.toQuaternion(0.5 as never, 0 as never, 0 as never)).toThrow(
      'x (roll) must be an Angle',
    );
    expect(() => EulerRotation.fromQuaternion(Quaternion.IDENTITY, 'xyz' as never)).toThrow(
      'order must be XYZ',
    );
  });
});
