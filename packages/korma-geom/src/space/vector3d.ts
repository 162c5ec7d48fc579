import { format } from '../values/format';
import { EPSILON, mix, near } from '../values/scalar';
import { checkIndex } from '../values/checks';
import type { PointLike, Vector4Like } from '../values/shapes';

export function setXYZW<T extends Record<keyof Vector4Like, number>>(
  out: T,
  x: number,
  y: number,
  z: number,
  w: number,
): T {
  out.x = x;
  out.y = y;
  out.z = z;
  out.w = w;
  return out;
}

export function componentAt(vector: Vector4Like, index: number): number {
  return [vector.x, vector.y, vector.z, vector.w][checkIndex('index', index, 4)];
}

export function dot4(a: Vector4Like, b: Vector4Like): number {
  return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;
}

export function near4(a: Vector4Like, b: Vector4Like, epsilon: number): boolean {
  return (
    near(a.x, b.x, epsilon) && near(a.y, b.y, epsilon) && near(a.z, b.z, epsilon) && near(a.w, b.w, epsilon)
  );
}

/**
 * A mutable vector of four components, for homogeneous coordinates: `w` is 1 for a point and 0 for a direction.
 * Its arithmetic treats all four alike; for lengths and cross products in space, use `Vector3`.
 * Operations write to `out`: a new vector by default, and it may be an operand.
 */
export class Vector3D implements Vector4Like {
  /** The first component. */
  x: number;
  /** The second component. */
  y: number;
  /** The third component. */
  z: number;
  /** The homogeneous component. */
  w: number;

  /** `w` defaults to 1 and the others to 0, so two or three arguments give a point. */
  constructor(x: number = 0, y: number = 0, z: number = 0, w: number = 1) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
  }

  /** A copy of a vector of two, three or four components. A missing `z` is 0 and a missing `w` is 1. */
  static from(vector: PointLike & Partial<Vector4Like>): Vector3D {
    return new Vector3D(vector.x, vector.y, vector.z, vector.w);
  }

  /** The length over all four components. */
  get length(): number {
    return Math.sqrt(dot4(this, this));
  }

  /** The sum of the squares of all four components. */
  get lengthSquared(): number {
    return dot4(this, this);
  }

  /** x, y, z or w for an index from 0 to 3. Throws for any other. */
  get(index: number): number {
    return componentAt(this, index);
  }

  /** Changes this vector and returns it. `w` defaults to 1. */
  setTo(x: number, y: number, z: number, w: number = 1): this {
    return setXYZW(this, x, y, z, w);
  }

  /** Takes the components of `other`, filled in as by {@link Vector3D.from}, and returns this vector. */
  copyFrom(other: PointLike & Partial<Vector4Like>): this {
    return this.setTo(other.x, other.y, other.z ?? 0, other.w);
  }

  /** An independent copy. */
  clone(): Vector3D {
    return Vector3D.from(this);
  }

  /** The sum. A point plus a direction is a point. */
  plus(other: Vector4Like, out: Vector3D = new Vector3D()): Vector3D {
    return setXYZW(out, this.x + other.x, this.y + other.y, this.z + other.z, this.w + other.w);
  }

  /** The difference. A point minus a point is a direction. */
  minus(other: Vector4Like, out: Vector3D = new Vector3D()): Vector3D {
    return setXYZW(out, this.x - other.x, this.y - other.y, this.z - other.z, this.w - other.w);
  }

  /** All four components multiplied by `factor`. */
  times(factor: number, out: Vector3D = new Vector3D()): Vector3D {
    return setXYZW(out, this.x * factor, this.y * factor, this.z * factor, this.w * factor);
  }

  /** The dot product over all four components. */
  dot(other: Vector4Like): number {
    return dot4(this, other);
  }

  /** Scaled to length 1 over all four components. The zero vector stays zero. */
  normalized(out: Vector3D = new Vector3D()): Vector3D {
    return this.times(1 / (this.length || 1), out);
  }

  /** The vector a share `t` of the way to `other`. `t` is not clamped. */
  lerp(other: Vector4Like, t: number, out: Vector3D = new Vector3D()): Vector3D {
    return setXYZW(
      out,
      mix(this.x, other.x, t),
      mix(this.y, other.y, t),
      mix(this.z, other.z, t),
      mix(this.w, other.w, t),
    );
  }

  /** Whether all four components are exactly the same. */
  equals(other: Vector4Like): boolean {
    return near4(this, other, 0);
  }

  /** Whether no component differs by more than `epsilon` (default 0.00001). */
  isAlmostEquals(other: Vector4Like, epsilon: number = EPSILON): boolean {
    return near4(this, other, epsilon);
  }

  /** As in `Vector3D(1, 2, 3, 1)`. */
  toString(): string {
    return format('Vector3D', this.x, this.y, this.z, this.w);
  }
}
