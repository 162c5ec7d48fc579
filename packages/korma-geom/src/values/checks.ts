import type { PointLike, RectangleLike, SizeLike, Vector3Like } from './shapes';

/** Throws a RangeError for a number that is out of range, and a TypeError for any other value. */
export function reject(name: string, expected: string, value: unknown): never {
  throw new (typeof value === 'number' ? RangeError : TypeError)(
    `${name} must be ${expected}, got ${typeof value === 'string' ? `"${value}"` : String(value)}`,
  );
}

export function checkFinite(name: string, value: number): number {
  return Number.isFinite(value) ? value : reject(name, 'a finite number', value);
}

export function checkLength(name: string, value: number): number {
  return Number.isFinite(value) && value >= 0 ? value : reject(name, 'a finite number of 0 or more', value);
}

export function checkIndex(name: string, index: number, count: number): number {
  return Number.isInteger(index) && index >= 0 && index < count
    ? index
    : reject(name, `an integer of 0 or more and below ${count}`, index);
}

/** Returns the angle's ratio. */
export function checkAngle(name: string, angle: { readonly ratio: number }): number {
  if (typeof angle?.ratio !== 'number') {
    throw new TypeError(`${name} must be an Angle, such as Angle.fromDegrees(90), got ${String(angle)}`);
  }
  return checkFinite(name, angle.ratio);
}

// The checks of whole values build a field's name only once they have found a fault.

export function checkPoint(name: string, point: PointLike): void {
  if (Number.isFinite(point?.x) && Number.isFinite(point.y)) return;
  checkFinite(`${name}.x`, point?.x);
  checkFinite(`${name}.y`, point.y);
}

export function checkVector3(name: string, vector: Vector3Like): void {
  checkPoint(name, vector);
  if (!Number.isFinite(vector.z)) checkFinite(`${name}.z`, vector.z);
}

export function checkSize(name: string, size: SizeLike): void {
  if (Number.isFinite(size?.width) && Number.isFinite(size.height) && size.width >= 0 && size.height >= 0)
    return;
  checkLength(`${name}.width`, size?.width);
  checkLength(`${name}.height`, size.height);
}

export function checkRectangle(name: string, rect: RectangleLike): void {
  checkPoint(name, rect);
  checkSize(name, rect);
}

export function checkInterval(minName: string, min: number, maxName: string, max: number): void {
  if (typeof min !== 'number' || min !== min) reject(minName, 'a number', min);
  if (typeof max !== 'number' || !(max >= min)) reject(maxName, `at least ${minName} (${min})`, max);
}

export function checkPositive(name: string, value: number): number {
  return Number.isFinite(value) && value > 0 ? value : reject(name, 'a finite number above 0', value);
}

export function rejectSingular(value: object): never {
  throw new RangeError(`${value} is singular: it has no inverse`);
}
