import { checkFinite, checkLength, refuse, refuseType } from '@inlay2d/internal';
import type { PointLike, RectangleLike, SizeLike, Vector3Like } from './shapes';

export function checkIndex(name: string, index: number, count: number): number {
  return Number.isInteger(index) && index >= 0 && index < count
    ? index
    : refuse(name, `an integer of 0 or more and below ${count}`, index);
}

/** Returns the angle's ratio. */
export function checkAngle(name: string, angle: { readonly ratio: number }): number {
  if (typeof angle?.ratio !== 'number') refuseType(name, 'an Angle, such as Angle.fromDegrees(90)', angle);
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
  if (typeof min !== 'number' || min !== min) refuse(minName, 'a number', min);
  if (typeof max !== 'number' || !(max >= min)) refuse(maxName, `at least ${minName} (${min})`, max);
}

/** For tests that answer false about NaN, yet must not do so about an array or some other shape that lacks the field. */
export function checkHas(name: string, value: object, field: unknown, fields: string): void {
  if (field === undefined) refuse(name, `an object with ${fields}`, value);
}

export function rejectSingular(value: object): never {
  throw new RangeError(`${value} is singular: it has no inverse`);
}
