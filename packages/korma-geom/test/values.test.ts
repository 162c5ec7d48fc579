import * as THREE from 'three';
import { expect, test } from 'vitest';
import * as geom from '@inlay2d/korma-geom';
import { degrees, expectNear, xy, xyz } from './arbitraries';

const {
  AABB3D,
  Anchor,
  Angle,
  EulerRotation,
  Line,
  Matrix,
  Matrix3D,
  Quaternion,
  Ray,
  Ray3D,
  Rectangle,
  Size,
  Sphere3D,
  Vector2,
  Vector3,
  Vector3D,
} = geom;

test.each<[string, object]>([
  ['45°', degrees(45)],
  ['Vector2(1, 2)', new Vector2(1, 2)],
  ['Vector3(1, 2, 3)', new Vector3(1, 2, 3)],
  ['Vector3D(1, 2, 3, 0)', new Vector3D(1, 2, 3, 0)],
  ['Size(1, 2)', new Size(1, 2)],
  ['Rectangle(1, 2, 3, 4)', new Rectangle(1, 2, 3, 4)],
  ['Anchor(0.5, 1)', Anchor.BOTTOM_CENTER],
  ['Matrix(1, 2, 3, 4, 5, 6)', new Matrix(1, 2, 3, 4, 5, 6)],
  ['Matrix3D(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 7, 8, 9, 1)', Matrix3D.translation(7, 8, 9)],
  ['Line(Vector2(1, 2), Vector2(3, 4))', new Line(xy(1, 2), xy(3, 4))],
  ['Ray(Vector2(1, 2), Vector2(0, 1))', new Ray(xy(1, 2), xy(0, 4))],
  ['Ray3D(Vector3(1, 2, 3), Vector3(0, 0, 2))', new Ray3D(xyz(1, 2, 3), xyz(0, 0, 2))],
  ['AABB3D(Vector3(0, 0, 0), Vector3(1, 1, 1))', new AABB3D(0, 1)],
  ['AABB3D(Vector3(Infinity, Infinity, Infinity), Vector3(-Infinity, -Infinity, -Infinity))', new AABB3D()],
  ['Sphere3D(Vector3(1, 2, 3), 4)', new Sphere3D(xyz(1, 2, 3), 4)],
  ['Quaternion(1, 2, 3, 4)', new Quaternion(1, 2, 3, 4)],
  ['EulerRotation(30°, 0°, 90°, YXZ)', new EulerRotation(degrees(30), Angle.ZERO, degrees(90), 'YXZ')],
  ['M0 0L1 2', geom.parseSvgPath('m0 0 1 2')],
])('%s prints so, and survives JSON', (text, value) => {
  expect(String(value)).toBe(text);
  const type = value.constructor as unknown as { from(json: unknown): object };
  expect(type.from(JSON.parse(JSON.stringify(value)))).toStrictEqual(value);
});

test('every shared constant is frozen and always the same object', () => {
  const constants = Object.values(geom).flatMap((owner) =>
    Object.getOwnPropertyNames(owner)
      .filter((name) => /^[A-Z_]+$/.test(name) && typeof Reflect.get(owner, name) === 'object')
      .map((name) => () => Reflect.get(owner, name)),
  );
  expect(constants.length).toBeGreaterThan(25);
  for (const read of constants) expect([Object.isFrozen(read()), read() === read()]).toEqual([true, true]);
  expect([geom.ScaleMode, geom.Orientation, geom.PathVerb].every(Object.isFrozen)).toBe(true);
  expect(() => Vector2.UP.plus(Vector2.UP, Vector2.ZERO)).toThrow(TypeError);
});

test('values pass to and from three.js with no adapter', () => {
  const turn = Quaternion.fromAxisAngle(new THREE.Vector3(1, 2, 3), degrees(40));
  const matrix = Matrix3D.compose(xyz(1, 2, 3), new THREE.Quaternion().copy(turn));
  const peer = new THREE.Matrix4().copy(matrix as never);
  expect(Matrix3D.from(peer)).toEqual(matrix);
  expectNear(matrix.inverted().times(peer).data, new Matrix3D().data);
  expectNear(
    new THREE.Vector3().copy(Vector3.UP).applyMatrix4(matrix as never),
    matrix.transformPoint(new THREE.Vector3(0, 1, 0)),
  );
  expect(AABB3D.from(new THREE.Box3().copy(new AABB3D(0, 1) as never))).toEqual(new AABB3D(0, 1));
  expect(AABB3D.from(new THREE.Box3()).isEmpty()).toBe(true);
  const ball = new Sphere3D(xyz(1, 2, 3), 4);
  expect(Sphere3D.from(new THREE.Sphere().copy(ball as never))).toEqual(ball);
});
