import { checkLength } from '@inlay2d/internal';
import { checkHas, checkVector3 } from '../values/checks';
import { format } from '../values/format';
import type { Sphere3DLike, Vector3Like } from '../values/shapes';
import { originOf } from '../values/spellings';
import { Vector3 } from './vector3';

/** A solid ball. Its surface counts as inside. */
export class Sphere3D {
  /** The centre. */
  readonly origin: Vector3;
  /** The distance from the centre to the surface. */
  radius: number;

  /** Copies `origin`. Throws for a negative radius or a number that is not finite. */
  constructor(origin: Vector3Like, radius: number) {
    checkVector3('origin', origin);
    this.origin = Vector3.from(origin);
    this.radius = checkLength('radius', radius);
  }

  /** A copy of parsed JSON or a three.js `Sphere`. */
  static from(sphere: Sphere3DLike): Sphere3D {
    return new Sphere3D(originOf(sphere), sphere.radius);
  }

  /** `origin` under the name three.js reads. */
  get center(): Vector3 {
    return this.origin;
  }

  /** An independent copy. */
  clone(): Sphere3D {
    return Sphere3D.from(this);
  }

  /** Whether the point is inside or on the surface. */
  contains(point: Vector3Like): boolean {
    checkHas('point', point, point.z, 'x, y and z');
    return this.origin.distanceTo(point) <= this.radius;
  }

  /** Whether the balls overlap or touch. */
  intersectsSphere(other: Sphere3DLike): boolean {
    return this.origin.distanceTo(originOf(other)) <= this.radius + other.radius;
  }

  /** Whether centre and radius are exactly the same. */
  equals(other: Sphere3DLike): boolean {
    return this.origin.equals(originOf(other)) && this.radius === other.radius;
  }

  /** As in `Sphere3D(Vector3(0, 0, 0), 1)`. */
  toString(): string {
    return format('Sphere3D', this.origin, this.radius);
  }
}
