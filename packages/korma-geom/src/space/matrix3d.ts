import { checkFinite, checkPositive, refuse } from '@inlay2d/internal';
import type { Angle } from '../plane/angle';
import { checkAngle, checkIndex, rejectSingular, checkVector3 } from '../values/checks';
import { format } from '../values/format';
import { EPSILON, near } from '../values/scalar';
import type { Matrix3DLike, MatrixInput, PointLike, Vector3Like, Vector4Like } from '../values/shapes';
import { dataOf, txOf, tyOf } from '../values/spellings';
import { perpendicularTo, unitDirection } from './direction';
import { determinantOf, invert, multiply, setColumn, setRotation } from './matrix-algebra';
import { setXYZ, Vector3 } from './vector3';
import { setXYZW, Vector3D } from './vector3d';

const UNIT_SCALE: Vector3Like = { x: 1, y: 1, z: 1 };

/**
 * A mutable 4×4 matrix for column vectors in right-handed space, with the conventions of WebGL and three.js:
 * a camera looks down -z, and projections give depths from -1 to 1.
 * Operations write to `out`: a new object by default, and it may be an operand.
 */
export class Matrix3D {
  /** The 16 numbers, column by column; the translation is at 12, 13 and 14. */
  readonly data: number[];

  /** The identity. */
  constructor() {
    // The fraction makes engines store doubles from the start, so that every matrix has the same layout.
    this.data = [0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
    this.data[0] = 1;
  }

  /** A copy of parsed JSON or a three.js `Matrix4`. */
  static from(matrix: Matrix3DLike): Matrix3D {
    return Matrix3D.fromArray(dataOf(matrix));
  }

  /**
   * From 16 finite numbers, column by column, such as `domMatrix.toFloat64Array()` or a gl-matrix `mat4`.
   * 9 or 4 numbers are a 3×3 or 2×2 matrix, which fills the top left of the identity.
   */
  static fromArray(values: ArrayLike<number>, out: Matrix3D = new Matrix3D()): Matrix3D {
    const size = Math.sqrt(values?.length);
    if (size !== 2 && size !== 3 && size !== 4) refuse('values.length', '4, 9 or 16', values?.length);
    const numbers = Array.from(values, (value, i) =>
      Number.isFinite(value) ? value : checkFinite(`values[${i}]`, value),
    );
    for (let i = 0; i < 16; i++) {
      const row = i & 3;
      const column = i >> 2;
      out.data[i] = row < size && column < size ? numbers[column * size + row] : Number(row === column);
    }
    return out;
  }

  /** The 2D transform `matrix` acting on x and y, with z left alone. */
  static fromMatrix(matrix: MatrixInput, out: Matrix3D = new Matrix3D()): Matrix3D {
    Matrix3D.translation(txOf(matrix), tyOf(matrix), 0, out);
    setColumn(out.data, 0, matrix.a, matrix.b, 0, 0);
    setColumn(out.data, 1, matrix.c, matrix.d, 0, 0);
    return out;
  }

  /** A move by (x, y, z). */
  static translation(x: number, y: number, z: number, out: Matrix3D = new Matrix3D()): Matrix3D {
    setColumn(Matrix3D.scaling(1, 1, 1, out).data, 3, x, y, z, 1);
    return out;
  }

  /** A scale about the origin. `y` and `z` default to `x`. */
  static scaling(x: number, y: number = x, z: number = x, out: Matrix3D = new Matrix3D()): Matrix3D {
    setColumn(out.data, 0, x, 0, 0, 0);
    setColumn(out.data, 1, 0, y, 0, 0);
    setColumn(out.data, 2, 0, 0, z, 0);
    setColumn(out.data, 3, 0, 0, 0, 1);
    return out;
  }

  /** A turn about `axis` by the right-hand rule: 90° about +z takes +x to +y. The axis may have any length but zero. */
  static rotation(axis: Vector3Like, angle: Angle, out: Matrix3D = new Matrix3D()): Matrix3D {
    const { x, y, z } = unitDirection('axis', axis);
    checkAngle('angle', angle);
    const { sine: s, cosine: c } = angle;
    const k = 1 - c;
    setColumn(out.data, 0, x * x * k + c, y * x * k + z * s, z * x * k - y * s, 0);
    setColumn(out.data, 1, x * y * k - z * s, y * y * k + c, z * y * k + x * s, 0);
    setColumn(out.data, 2, x * z * k + y * s, y * z * k - x * s, z * z * k + c, 0);
    setColumn(out.data, 3, 0, 0, 0, 1);
    return out;
  }

  /** Scales (by default not at all), turns by a unit quaternion, then moves. {@link decomposeMatrix3D} is the reverse. */
  static compose(
    position: Vector3Like,
    rotation: Vector4Like,
    scale: Vector3Like = UNIT_SCALE,
    out: Matrix3D = new Matrix3D(),
  ): Matrix3D {
    const m = out.data;
    setRotation(m, rotation.x, rotation.y, rotation.z, rotation.w);
    for (let row = 0; row < 3; row++) {
      m[row] *= scale.x;
      m[row + 4] *= scale.y;
      m[row + 8] *= scale.z;
    }
    setColumn(m, 3, position.x, position.y, position.z, 1);
    return out;
  }

  /**
   * A perspective projection with a vertical field of view between 0° and 180°, and `aspect` as width over height.
   * `near` and `far` are distances above 0 in front of the camera, and `far` may be `Infinity`.
   */
  static perspective(
    fieldOfView: Angle,
    aspect: number,
    near: number,
    far: number,
    out: Matrix3D = new Matrix3D(),
  ): Matrix3D {
    checkAngle('fieldOfView', fieldOfView);
    const { degrees } = fieldOfView;
    if (!(degrees > 0 && degrees < 180)) refuse('fieldOfView', 'between 0 and 180 degrees', degrees);
    const top = checkPositive('near', near) * fieldOfView.times(0.5).tangent;
    const right = top * checkPositive('aspect', aspect);
    return Matrix3D.frustum(-right, right, -top, top, near, far, out);
  }

  /** A perspective projection through a window on the near plane, which may be off centre. `far` may be `Infinity`. */
  static frustum(
    left: number,
    right: number,
    bottom: number,
    top: number,
    near: number,
    far: number,
    out: Matrix3D = new Matrix3D(),
  ): Matrix3D {
    const width = span('left', left, 'right', right);
    const height = span('bottom', bottom, 'top', top);
    checkPositive('near', near);
    const depth = far === Infinity ? 1 : far / span('near', near, 'far', checkPositive('far', far));
    setColumn(out.data, 0, (2 * near) / width, 0, 0, 0);
    setColumn(out.data, 1, 0, (2 * near) / height, 0, 0);
    setColumn(out.data, 2, (right + left) / width, (top + bottom) / height, 1 - 2 * depth, -1);
    setColumn(out.data, 3, 0, 0, -2 * near * depth, 0);
    return out;
  }

  /** A parallel projection of a box onto the cube from -1 to 1. Swap `bottom` and `top` for y down. Throws if the box is flat. */
  static orthographic(
    left: number,
    right: number,
    bottom: number,
    top: number,
    near: number,
    far: number,
    out: Matrix3D = new Matrix3D(),
  ): Matrix3D {
    const width = span('left', left, 'right', right);
    const height = span('bottom', bottom, 'top', top);
    const depth = span('near', near, 'far', far);
    Matrix3D.scaling(2 / width, 2 / height, -2 / depth, out);
    setColumn(out.data, 3, -(right + left) / width, -(top + bottom) / height, -(far + near) / depth, 1);
    return out;
  }

  /**
   * The view matrix, from world to camera, of a camera at `eye` that faces `target`. Invert it to place an object.
   * Looking straight along `up` (default +y) picks some roll. Throws if `eye` is at `target` or `up` is zero.
   */
  static lookAt(
    eye: Vector3Like,
    target: Vector3Like,
    up: Vector3Like = Vector3.UP,
    out: Matrix3D = new Matrix3D(),
  ): Matrix3D {
    checkVector3('eye', eye);
    checkVector3('target', target);
    const back = unitDirection('the direction from eye to target', Vector3.from(eye).minus(target));
    const side = unitDirection('up', up).cross(back);
    const above = back.cross(side.length > 1e-14 ? side : perpendicularTo(back)).normalized();
    const right = above.cross(back);
    setColumn(out.data, 0, right.x, above.x, back.x, 0);
    setColumn(out.data, 1, right.y, above.y, back.y, 0);
    setColumn(out.data, 2, right.z, above.z, back.z, 0);
    setColumn(out.data, 3, -right.dot(eye), -above.dot(eye), -back.dot(eye), 1);
    return out;
  }

  /** `data` under the name three.js reads, so that `vector.applyMatrix4(matrix)` works. It is the same array. */
  get elements(): number[] {
    return this.data;
  }

  /** The factor by which volumes grow: negative for a mirror, and 0 when there is no inverse. */
  get determinant(): number {
    return determinantOf(this.data);
  }

  /** One number. Rows and columns count from 0 to 3; any other index throws. */
  get(row: number, column: number): number {
    return this.data[indexOf(row, column)];
  }

  /** Changes one number and returns this matrix. Rows and columns count from 0 to 3; any other index throws. */
  set(row: number, column: number, value: number): this {
    this.data[indexOf(row, column)] = checkFinite('value', value);
    return this;
  }

  /** Takes the numbers of another 4×4 matrix and returns this one. */
  copyFrom(other: Matrix3DLike): this {
    const data = dataOf(other);
    for (let i = 0; i < 16; i++) this.data[i] = data[i];
    return this;
  }

  /** An independent copy. */
  clone(): Matrix3D {
    return new Matrix3D().copyFrom(this);
  }

  /** A new array of the top left `size` × `size` numbers (default 4), column by column. */
  toArray(size: 2 | 3 | 4 = 4): number[] {
    if (size !== 2 && size !== 3 && size !== 4) refuse('size', '2, 3 or 4', size);
    return this.data.filter((_, i) => (i & 3) < size && i >> 2 < size);
  }

  /** The product that applies `other` first and then this, as in `projection.times(view)`. */
  times(other: Matrix3DLike, out: Matrix3D = new Matrix3D()): Matrix3D {
    multiply(this.data, dataOf(other), out.data);
    return out;
  }

  /** The matrix that undoes this one. Throws a RangeError, leaving `out` alone, if the determinant is 0 or not finite. */
  inverted(out: Matrix3D = new Matrix3D()): Matrix3D {
    if (!invert(this.data, out.data)) rejectSingular(this);
    return out;
  }

  /** Rows and columns swapped. For a pure rotation this is the inverse. */
  transposed(out: Matrix3D = new Matrix3D()): Matrix3D {
    for (let row = 0; row < 4; row++) {
      for (let column = row; column < 4; column++) {
        const value = this.data[column * 4 + row];
        out.data[column * 4 + row] = this.data[row * 4 + column];
        out.data[row * 4 + column] = value;
      }
    }
    return out;
  }

  /** The product with a vector of two, three or four components; a missing `z` is 0 and a missing `w` is 1. Nothing is divided. */
  transform(
    { x, y, z = 0, w = 1 }: PointLike & Partial<Vector4Like>,
    out: Vector3D = new Vector3D(),
  ): Vector3D {
    const m = this.data;
    return setXYZW(
      out,
      m[0] * x + m[4] * y + m[8] * z + m[12] * w,
      m[1] * x + m[5] * y + m[9] * z + m[13] * w,
      m[2] * x + m[6] * y + m[10] * z + m[14] * w,
      m[3] * x + m[7] * y + m[11] * z + m[15] * w,
    );
  }

  /** Where a point lands, after dividing by w. Under a perspective, a point level with the camera lands at no finite place. */
  transformPoint({ x, y, z }: Vector3Like, out: Vector3 = new Vector3()): Vector3 {
    const m = this.data;
    const k = 1 / (m[3] * x + m[7] * y + m[11] * z + m[15]);
    return setXYZ(
      out,
      (m[0] * x + m[4] * y + m[8] * z + m[12]) * k,
      (m[1] * x + m[5] * y + m[9] * z + m[13]) * k,
      (m[2] * x + m[6] * y + m[10] * z + m[14]) * k,
    );
  }

  /** What becomes of a direction or an offset: only the top left 3×3 applies, and the result is not normalised. */
  transformVector({ x, y, z }: Vector3Like, out: Vector3 = new Vector3()): Vector3 {
    const m = this.data;
    return setXYZ(
      out,
      m[0] * x + m[4] * y + m[8] * z,
      m[1] * x + m[5] * y + m[9] * z,
      m[2] * x + m[6] * y + m[10] * z,
    );
  }

  /** Whether all 16 numbers are exactly the same. */
  equals(other: Matrix3DLike): boolean {
    return this.isAlmostEquals(other, 0);
  }

  /** Whether none of the 16 numbers differs by more than `epsilon` (default 0.00001). */
  isAlmostEquals(other: Matrix3DLike, epsilon: number = EPSILON): boolean {
    const data = dataOf(other);
    return this.data.every((value, i) => near(value, data[i], epsilon));
  }

  /** `Matrix3D(…)` around the numbers of `data`, which is also a valid CSS `transform`. */
  toString(): string {
    return format('Matrix3D', ...this.data);
  }
}

function indexOf(row: number, column: number): number {
  return checkIndex('row', row, 4) + checkIndex('column', column, 4) * 4;
}

/** The signed distance between two planes of a projection, which must be apart. */
function span(fromName: string, from: number, toName: string, to: number): number {
  return (
    checkFinite(toName, to) - checkFinite(fromName, from) || refuse(toName, `different from ${fromName}`, to)
  );
}
