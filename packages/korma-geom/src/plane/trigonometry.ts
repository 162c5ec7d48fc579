import { checkAngle } from '../values/checks';
import type { PointLike } from '../values/shapes';
import type { Angle } from './angle';

/** 1 where 90° points to +y, and -1 where it points to -y. */
export function upSign(up: PointLike | undefined): number {
  if (!up) return 1;
  if (up.x === 0 && Math.abs(up.y) === 1) return up.y;
  throw new RangeError(`up must be (0, 1) or (0, -1), got (${up.x}, ${up.y})`);
}

/** The x of the unit vector at `angle`. It is the same for `Vector2.UP` (the default) and `Vector2.UP_SCREEN`. */
export function cos(angle: Angle, up?: PointLike): number {
  checkAngle('angle', angle);
  upSign(up);
  return angle.cosine;
}

/** The y of the unit vector at `angle`, where 90° points along `up`: `Vector2.UP` (the default) or `Vector2.UP_SCREEN`. */
export function sin(angle: Angle, up?: PointLike): number {
  checkAngle('angle', angle);
  return angle.sine * upSign(up) + 0;
}

/** The slope y / x at `angle`, where 90° points along `up`: `Vector2.UP` (the default) or `Vector2.UP_SCREEN`. */
export function tan(angle: Angle, up?: PointLike): number {
  return sin(angle, up) / angle.cosine + 0;
}
