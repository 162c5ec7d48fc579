// Other libraries keep the same numbers under other names. These read either.
import type {
  DOMMatrixLike,
  Matrix3DLike,
  MatrixInput,
  MatrixLike,
  Sphere3DLike,
  Vector3Like,
} from './shapes';

export function txOf(matrix: MatrixInput): number {
  return (matrix as MatrixLike).tx ?? (matrix as DOMMatrixLike).e;
}

export function tyOf(matrix: MatrixInput): number {
  return (matrix as MatrixLike).ty ?? (matrix as DOMMatrixLike).f;
}

export function dataOf(matrix: Matrix3DLike): ArrayLike<number> {
  type Both = Record<'data' | 'elements', ArrayLike<number>>;
  return (matrix as Both).data ?? (matrix as Both).elements;
}

export function originOf(sphere: Sphere3DLike): Vector3Like {
  return 'origin' in sphere ? sphere.origin : sphere.center;
}
