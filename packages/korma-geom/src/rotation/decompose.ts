import { Vector3 } from '../space/vector3';
import type { Matrix3DLike } from '../values/shapes';
import { dataOf } from '../values/spellings';
import { matrixToQuaternion, splitScale } from './conversions';
import { Quaternion } from './rotations';

/**
 * Splits a matrix into the arguments of {@link Matrix3D.compose}. A mirror gives a negative `scale.x`.
 * Shear and perspective are lost. Throws a RangeError if the matrix flattens space, as its rotation is then unknown.
 */
export function decomposeMatrix3D(matrix: Matrix3DLike): {
  position: Vector3;
  rotation: Quaternion;
  scale: Vector3;
} {
  const data = dataOf(matrix);
  const { scale, rotation } = splitScale(data);
  return {
    position: new Vector3(data[12], data[13], data[14]),
    rotation: matrixToQuaternion(rotation, new Quaternion()),
    scale: new Vector3(...scale),
  };
}
