// Conversions between the three forms of a rotation, over plain data.
import { refuse } from '@inlay2d/internal';
import { Angle, sineOfTurns } from '../plane/angle';
import { setXYZW } from '../space/vector3d';
import { checkAngle } from '../values/checks';
import type { Vector4Like } from '../values/shapes';

/**
 * The order of the factors in a rotation's product, as three.js names it: the last letter is applied first.
 * `'ZYX'` turns about the fixed x axis (roll), then y (pitch), then z (yaw).
 */
export type EulerOrder = 'XYZ' | 'XZY' | 'YXZ' | 'YZX' | 'ZXY' | 'ZYX';

type Components = Record<keyof Vector4Like, number>;

/** The indices of the axes as they are applied, then 1 if that runs x, y, z cyclically and -1 if backwards. */
const SEQUENCES: Record<EulerOrder, readonly number[]> = {
  ZYX: [0, 1, 2, 1],
  XZY: [1, 2, 0, 1],
  YXZ: [2, 0, 1, 1],
  XYZ: [2, 1, 0, -1],
  YZX: [0, 2, 1, -1],
  ZXY: [1, 0, 2, -1],
};

export function checkOrder(order: EulerOrder): EulerOrder {
  return Object.hasOwn(SEQUENCES, order) ? order : refuse('order', 'XYZ, XZY, YXZ, YZX, ZXY or ZYX', order);
}

export function checkAngles(x: Angle, y: Angle, z: Angle): void {
  checkAngle('x (roll)', x);
  checkAngle('y (pitch)', y);
  checkAngle('z (yaw)', z);
}

/** The length of a quaternion that has to stand for a rotation. */
export function checkedLength({ x, y, z, w }: Vector4Like): number {
  const length = Math.sqrt(x * x + y * y + z * z + w * w);
  if (length > 0 && length < Infinity) return length;
  throw new RangeError(`a quaternion must be finite and not zero, got (${x}, ${y}, ${z}, ${w})`);
}

export function eulerToQuaternion<T extends Components>(
  x: Angle,
  y: Angle,
  z: Angle,
  order: EulerOrder,
  out: T,
): T {
  checkAngles(x, y, z);
  const [first, second, third, parity] = SEQUENCES[checkOrder(order)];
  const halves = [x.ratio / 2, y.ratio / 2, z.ratio / 2];
  const s1 = sineOfTurns(halves[first], 0);
  const c1 = sineOfTurns(halves[first], 1);
  const s2 = sineOfTurns(halves[second], 0);
  const c2 = sineOfTurns(halves[second], 1);
  const s3 = sineOfTurns(halves[third], 0);
  const c3 = sineOfTurns(halves[third], 1);
  const vector = [0, 0, 0];
  vector[first] = s1 * c2 * c3 - parity * c1 * s2 * s3;
  vector[second] = c1 * s2 * c3 + parity * s1 * c2 * s3;
  vector[third] = c1 * c2 * s3 - parity * s1 * s2 * c3;
  return setXYZW(out, vector[0], vector[1], vector[2], c1 * c2 * c3 + parity * s1 * s2 * s3);
}

/**
 * The angles about x, y and z, by the direct method of Bernardes and Viollet. It finds half the sum and half the
 * difference of the outer angles. Only one of those is lost at gimbal lock, so the rotation stays accurate right up to
 * it, where the usual arcsine loses half the digits.
 */
export function quaternionToEuler(quaternion: Vector4Like, order: EulerOrder): Angle[] {
  const noise = checkedLength(quaternion) * 1e-14;
  const [first, second, third, parity] = SEQUENCES[checkOrder(order)];
  const vector = [quaternion.x, quaternion.y, quaternion.z];
  const a = quaternion.w - vector[second];
  const b = parity * vector[third] + vector[first];
  const c = quaternion.w + vector[second];
  const d = parity * vector[third] - vector[first];
  const below = Math.hypot(a, b);
  const above = Math.hypot(c, d);
  const halfSum = below > noise ? Angle.atan2(b, a) : Angle.atan2(d, c);
  const halfDifference = above > noise ? Angle.atan2(d, c) : halfSum;
  const angles = [Angle.ZERO, Angle.ZERO, Angle.ZERO];
  angles[first] = halfSum.minus(halfDifference).normalizedHalf;
  angles[second] = Angle.atan2(above, below).times(2).minus(Angle.QUARTER);
  angles[third] = halfSum.plus(halfDifference).times(parity).normalizedHalf;
  return angles;
}

/** Shepperd's method, on an orthonormal top left 3×3: dividing by the largest component keeps half turns accurate. */
export function matrixToQuaternion<T extends Components>(m: ArrayLike<number>, out: T): T {
  const trace = m[0] + m[5] + m[10];
  const largest = Math.max(trace, m[0], m[5], m[10]);
  const pivot = 1 + 2 * largest - trace;
  if (largest === trace) setXYZW(out, m[6] - m[9], m[8] - m[2], m[1] - m[4], pivot);
  else if (largest === m[0]) setXYZW(out, pivot, m[1] + m[4], m[8] + m[2], m[6] - m[9]);
  else if (largest === m[5]) setXYZW(out, m[1] + m[4], pivot, m[6] + m[9], m[8] - m[2]);
  else setXYZW(out, m[8] + m[2], m[6] + m[9], pivot, m[1] - m[4]);
  const length = checkedLength(out);
  return setXYZW(out, out.x / length, out.y / length, out.z / length, out.w / length);
}

/** Divides the scale out of the top left 3×3 of a copy, with a mirror put on x. Throws if an axis is lost. */
export function splitScale(m: ArrayLike<number>): { scale: number[]; rotation: number[] } {
  const volume =
    m[0] * (m[5] * m[10] - m[6] * m[9]) +
    m[1] * (m[6] * m[8] - m[4] * m[10]) +
    m[2] * (m[4] * m[9] - m[5] * m[8]);
  if (volume === 0 || !Number.isFinite(volume)) {
    throw new RangeError(`matrix must not be singular, got a determinant of ${volume}`);
  }
  const scale = [0, 4, 8].map((i) => Math.hypot(m[i], m[i + 1], m[i + 2]));
  scale[0] *= Math.sign(volume);
  return { scale, rotation: Array.from({ length: 12 }, (_, i) => m[i] / scale[i >> 2]) };
}
