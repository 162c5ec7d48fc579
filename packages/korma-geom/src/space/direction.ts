import { checkVector3 } from '../values/checks';
import type { Vector3Like } from '../values/shapes';
import { Vector3 } from './vector3';

export function checkDirection(name: string, vector: Vector3Like): void {
  checkVector3(name, vector);
  if (!vector.x && !vector.y && !vector.z) throw new RangeError(`${name} must not be zero, got (0, 0, 0)`);
}

/** A checked argument at length 1, however long or short it was. */
export function unitDirection(name: string, vector: Vector3Like): Vector3 {
  checkDirection(name, vector);
  const { x, y, z } = vector;
  const largest = Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
  const unit = new Vector3(x / largest, y / largest, z / largest);
  return unit.normalized(unit);
}

/** Some unit vector at a right angle to a unit vector. */
export function perpendicularTo({ x, y, z }: Vector3Like): Vector3 {
  return (Math.abs(z) < 0.9 ? new Vector3(y, 0 - x, 0) : new Vector3(z, 0, 0 - x)).normalized();
}
