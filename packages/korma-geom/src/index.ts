/**
 * Angles, vectors, matrices, rectangles, rays, rotations and vector paths, in doubles and with no dependencies.
 *
 * @packageDocumentation
 */
export type {
  AABB3DLike,
  AnchorLike,
  DOMMatrixLike,
  LineLike,
  Matrix3DLike,
  MatrixInput,
  MatrixLike,
  PointLike,
  RectangleLike,
  SizeLike,
  Sphere3DLike,
  Vector3Like,
  Vector4Like,
  WritableRectangle,
} from './values/shapes';

export { Angle } from './plane/angle';
export { Line } from './plane/line';
export { Matrix, type Transform } from './plane/matrix';
export { Orientation, orientationOf } from './plane/orientation';
export { Ray } from './plane/ray';
export { Rectangle } from './plane/rectangle';
export { Size } from './plane/size';
export { cos, sin, tan } from './plane/trigonometry';
export { Vector2, Vector2 as Point } from './plane/vector2';

export { Anchor } from './fitting/anchor';
export { applyScaleMode } from './fitting/apply-scale-mode';
export { ScaleMode } from './fitting/scale-mode';

export { BoundsBuilder } from './points/bounds-builder';
export { PointArrayList, PointIntArrayList } from './points/point-array-list';

export { AABB3D } from './space/aabb3d';
export { Matrix3D } from './space/matrix3d';
export { intersectRayAABox1, Ray3D } from './space/ray3d';
export { Sphere3D } from './space/sphere3d';
export { Vector3 } from './space/vector3';
export { Vector3D } from './space/vector3d';

export type { EulerOrder } from './rotation/conversions';
export { decomposeMatrix3D } from './rotation/decompose';
export { EulerRotation, Quaternion } from './rotation/rotations';

export { pathBounds } from './path/bounds';
export { pathContains } from './path/contains';
export { flattenPath, type Polyline } from './path/flatten';
export { type FillRule, type PathData, PathVerb } from './path/path-data';
export { buildVectorPath, VectorPath } from './path/vector-path';

export { formatSvgPath } from './svg/format-svg-path';
export { parseSvgPath } from './svg/parse-svg-path';
export { SvgPathError } from './svg/path-scanner';
