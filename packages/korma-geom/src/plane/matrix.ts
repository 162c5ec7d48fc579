import { checkAngle, rejectSingular } from '../values/checks';
import { format } from '../values/format';
import { EPSILON, near } from '../values/scalar';
import type { MatrixInput, MatrixLike, PointLike, RectangleLike } from '../values/shapes';
import { txOf, tyOf } from '../values/spellings';
import { Angle } from './angle';
import { Rectangle, setRectangle } from './rectangle';
import { sin } from './trigonometry';
import { setXY, Vector2 } from './vector2';

/** A 2D transform in parts, which apply in this order: scale, skew and rotation, position. */
export interface Transform {
  /** Where the origin goes along x. */
  x: number;
  /** Where the origin goes along y. */
  y: number;
  /** The length of the x axis. Negative mirrors it. */
  scaleX: number;
  /** The length of the y axis. Negative mirrors it. */
  scaleY: number;
  /** Turns both axes from +x towards +y. */
  rotation: Angle;
  /** Leans the y axis towards +x, keeping its length. */
  skewX: Angle;
  /** Leans the x axis towards +y, keeping its length. */
  skewY: Angle;
}

/**
 * A mutable 2D affine transform: `x' = a·x + c·y + tx`, `y' = b·x + d·y + ty`.
 *
 * `translated`, `scaled`, `rotated` and `skewed` act after this matrix, in the outer space. Their `pre…` forms act
 * before it, in the local space, as the calls of a canvas do.
 * Operations write to `out`: a new object by default, and it may be an operand.
 */
export class Matrix implements MatrixLike {
  /** The x of the transformed x axis. */
  a: number;
  /** The y of the transformed x axis. */
  b: number;
  /** The x of the transformed y axis. */
  c: number;
  /** The y of the transformed y axis. */
  d: number;
  /** The x of the transformed origin. */
  tx: number;
  /** The y of the transformed origin. */
  ty: number;

  /** With no arguments, the identity. */
  constructor(a: number = 1, b: number = 0, c: number = 0, d: number = 1, tx: number = 0, ty: number = 0) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.tx = tx;
    this.ty = ty;
  }

  /** The transform that changes nothing, frozen. */
  static get IDENTITY(): Readonly<Matrix> {
    return IDENTITY;
  }

  /** A copy of parsed JSON, a `DOMMatrix` or a PixiJS `Matrix`. */
  static from(matrix: MatrixInput): Matrix {
    return new Matrix().copyFrom(matrix);
  }

  /** Builds the matrix that a view with these properties has. Missing scales are 1, and other missing parts 0. */
  static compose(parts: Partial<Transform>, out: Matrix = new Matrix()): Matrix {
    const {
      x = 0,
      y = 0,
      scaleX = 1,
      scaleY = 1,
      rotation = Angle.ZERO,
      skewX = Angle.ZERO,
      skewY = Angle.ZERO,
    } = parts;
    checkAngle('rotation', rotation);
    checkAngle('skewX', skewX);
    checkAngle('skewY', skewY);
    const u = skewY.plus(rotation);
    const v = skewX.minus(rotation);
    return set(
      out,
      scaleX * u.cosine + 0,
      scaleX * u.sine + 0,
      scaleY * v.sine + 0,
      scaleY * v.cosine + 0,
      x,
      y,
    );
  }

  /** `tx` under its DOM name, so that `context.setTransform(matrix)` and `DOMMatrix.fromMatrix(matrix)` work. */
  get e(): number {
    return this.tx;
  }
  /** `ty` under its DOM name. */
  get f(): number {
    return this.ty;
  }

  /** The factor by which areas grow: negative for a mirror, and 0 when there is no inverse. */
  get determinant(): number {
    return this.a * this.d - this.b * this.c;
  }

  /** Changes this matrix and returns it. */
  setTo(a: number, b: number, c: number, d: number, tx: number, ty: number): this {
    return set(this, a, b, c, d, tx, ty) as this;
  }

  /** Takes the numbers of `other` and returns this matrix. */
  copyFrom(other: MatrixInput): this {
    return this.setTo(other.a, other.b, other.c, other.d, txOf(other), tyOf(other));
  }

  /** An independent copy, which is not frozen even if this one is. */
  clone(): Matrix {
    return Matrix.from(this);
  }

  /** The product that applies `other` first and then this, as in `parent.times(child)`. */
  times(other: MatrixInput, out: Matrix = new Matrix()): Matrix {
    return before(this, other.a, other.b, other.c, other.d, txOf(other), tyOf(other), out);
  }

  /** The matrix that undoes this one. Throws a RangeError, leaving `out` alone, if the determinant is 0 or not finite. */
  inverted(out: Matrix = new Matrix()): Matrix {
    const { a, b, c, d, tx, ty } = this;
    const k = 1 / (a * d - b * c);
    if (k === 0 || !Number.isFinite(k)) rejectSingular(this);
    return set(
      out,
      d * k + 0,
      0 - b * k,
      0 - c * k,
      a * k + 0,
      (c * ty - d * tx) * k + 0,
      (b * tx - a * ty) * k + 0,
    );
  }

  /** This transform, then a move. */
  translated(x: number, y: number, out: Matrix = new Matrix()): Matrix {
    return set(out, this.a, this.b, this.c, this.d, this.tx + x, this.ty + y);
  }

  /** This transform, then a scale about the outer origin. `y` defaults to `x`. */
  scaled(x: number, y: number = x, out: Matrix = new Matrix()): Matrix {
    return new Matrix(x, 0, 0, y).times(this, out);
  }

  /** This transform, then a turn about the outer origin. */
  rotated(angle: Angle, out: Matrix = new Matrix()): Matrix {
    return IDENTITY.prerotated(angle).times(this, out);
  }

  /** This transform, then a skew as {@link Transform} defines it. */
  skewed(skewX: Angle, skewY: Angle, out: Matrix = new Matrix()): Matrix {
    return IDENTITY.preskewed(skewX, skewY).times(this, out);
  }

  /** A move in local units, then this transform. */
  pretranslated(x: number, y: number, out: Matrix = new Matrix()): Matrix {
    return before(this, 1, 0, 0, 1, x, y, out);
  }

  /** A scale about the local origin, then this transform. `y` defaults to `x`. */
  prescaled(x: number, y: number = x, out: Matrix = new Matrix()): Matrix {
    return before(this, x, 0, 0, y, 0, 0, out);
  }

  /** A turn about the local origin, then this transform. */
  prerotated(angle: Angle, out: Matrix = new Matrix()): Matrix {
    const sine = sin(angle);
    const cosine = angle.cosine;
    return before(this, cosine, sine, 0 - sine, cosine, 0, 0, out);
  }

  /** A skew as {@link Transform} defines it, then this transform. */
  preskewed(skewX: Angle, skewY: Angle, out: Matrix = new Matrix()): Matrix {
    return before(this, skewY.cosine, sin(skewY), sin(skewX), skewX.cosine, 0, 0, out);
  }

  /** Where a point lands. */
  transform({ x, y }: PointLike, out: Vector2 = new Vector2()): Vector2 {
    return setXY(out, this.a * x + this.c * y + this.tx, this.b * x + this.d * y + this.ty);
  }

  /** What becomes of a direction or an offset: the translation is left out. */
  transformVector({ x, y }: PointLike, out: Vector2 = new Vector2()): Vector2 {
    return setXY(out, this.a * x + this.c * y, this.b * x + this.d * y);
  }

  /** The smallest axis-aligned box around the four transformed corners. */
  transformRectangle({ x, y, width, height }: RectangleLike, out: Rectangle = new Rectangle()): Rectangle {
    const { a, b, c, d, tx, ty } = this;
    return setRectangle(
      out,
      a * x + c * y + tx + Math.min(a * width, 0) + Math.min(c * height, 0),
      b * x + d * y + ty + Math.min(b * width, 0) + Math.min(d * height, 0),
      Math.abs(a * width) + Math.abs(c * height),
      Math.abs(b * width) + Math.abs(d * height),
    );
  }

  /**
   * Splits the matrix into parts from which {@link Matrix.compose} builds it again, even if it is singular.
   * A mirror gives one negative scale, on the axis that leaves the smaller rotation.
   * Any skew is reported as `skewX`, so `skewY` is always zero.
   */
  decompose(): Transform {
    const { a, b, c, d, determinant } = this;
    const signX = determinant < 0 && a < d ? -1 : 1;
    const signY = determinant < 0 ? -signX : 1;
    const dot = (a * c + b * d) * signX * signY;
    const area = Math.abs(determinant);
    return {
      x: this.tx,
      y: this.ty,
      scaleX: signX * Math.hypot(a, b),
      scaleY: signY * Math.hypot(c, d),
      rotation: a || b ? Angle.atan2(signX * b, signX * a) : Angle.atan2(-c, d),
      // Rounding leaves perpendicular axes a few ulps off square, which is no skew.
      skewX: Angle.atan2(Math.abs(dot) > area * 1e-14 ? dot : 0, area),
      skewY: Angle.ZERO,
    };
  }

  /** Whether all six numbers are exactly the same. */
  equals(other: MatrixInput): boolean {
    return this.isAlmostEquals(other, 0);
  }

  /** Whether none of the six numbers differs by more than `epsilon` (default 0.00001). */
  isAlmostEquals(other: MatrixInput, epsilon: number = EPSILON): boolean {
    return (
      near(this.a, other.a, epsilon) &&
      near(this.b, other.b, epsilon) &&
      near(this.c, other.c, epsilon) &&
      near(this.d, other.d, epsilon) &&
      near(this.tx, txOf(other), epsilon) &&
      near(this.ty, tyOf(other), epsilon)
    );
  }

  /** As in `Matrix(1, 0, 0, 1, 0, 0)`, which is also a valid CSS `transform`. */
  toString(): string {
    return format('Matrix', this.a, this.b, this.c, this.d, this.tx, this.ty);
  }
}

function set(out: Matrix, a: number, b: number, c: number, d: number, tx: number, ty: number): Matrix {
  out.a = a;
  out.b = b;
  out.c = c;
  out.d = d;
  out.tx = tx;
  out.ty = ty;
  return out;
}

/** The transform given by six numbers, followed by `outer`. */
function before(
  outer: MatrixLike,
  a: number,
  b: number,
  c: number,
  d: number,
  tx: number,
  ty: number,
  out: Matrix,
): Matrix {
  const { a: oa, b: ob, c: oc, d: od } = outer;
  return set(
    out,
    oa * a + oc * b,
    ob * a + od * b,
    oa * c + oc * d,
    ob * c + od * d,
    oa * tx + oc * ty + outer.tx,
    ob * tx + od * ty + outer.ty,
  );
}

const IDENTITY: Readonly<Matrix> = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Matrix());
