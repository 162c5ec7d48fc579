/** Any 2D point or vector: a `Vector2`, a `DOMPoint`, a PixiJS `Point`, a three.js `Vector2` or a literal. */
export interface PointLike {
  /** The horizontal coordinate. */
  readonly x: number;
  /** The vertical coordinate. */
  readonly y: number;
}

/** Anything with a width and a height, such as a `Size`, a rectangle, a canvas or an image. */
export interface SizeLike {
  /** The extent along x. */
  readonly width: number;
  /** The extent along y. */
  readonly height: number;
}

/** Any axis-aligned box given by its smallest corner and its size, such as a `Rectangle` or a `DOMRect`. */
export interface RectangleLike extends PointLike, SizeLike {}

/** A box that a function may write its result into. */
export type WritableRectangle = { -readonly [Field in keyof RectangleLike]: number };

/** Any 2D affine transform, `x' = a·x + c·y + tx` and `y' = b·x + d·y + ty`, such as a PixiJS `Matrix`. */
export interface MatrixLike {
  /** The x of the transformed x axis. */
  readonly a: number;
  /** The y of the transformed x axis. */
  readonly b: number;
  /** The x of the transformed y axis. */
  readonly c: number;
  /** The y of the transformed y axis. */
  readonly d: number;
  /** The x of the transformed origin. */
  readonly tx: number;
  /** The y of the transformed origin. */
  readonly ty: number;
}

/** A 2D affine transform that calls its translation `e` and `f`, as `DOMMatrix` and SVG do. */
export interface DOMMatrixLike extends Omit<MatrixLike, 'tx' | 'ty'> {
  /** The x of the transformed origin. */
  readonly e: number;
  /** The y of the transformed origin. */
  readonly f: number;
}

/** A 2D affine transform in either spelling. */
export type MatrixInput = MatrixLike | DOMMatrixLike;

/** A place in a box, as shares of its size. */
export interface AnchorLike {
  /** 0 is the left edge and 1 the right edge. */
  readonly sx: number;
  /** 0 is the top edge and 1 the bottom edge. */
  readonly sy: number;
}

/** Any 3D point or vector, such as a `Vector3` of this package or of three.js. */
export interface Vector3Like extends PointLike {
  /** The depth coordinate. */
  readonly z: number;
}

/** Any four components: a `Vector3D`, a `DOMPoint`, or a quaternion of this package or of three.js. */
export interface Vector4Like extends Vector3Like {
  /** The homogeneous coordinate of a vector, or the real part of a quaternion. */
  readonly w: number;
}

/** 16 numbers in column-major order, under `data` as in a `Matrix3D` or `elements` as in a three.js `Matrix4`. */
export type Matrix3DLike = { readonly data: ArrayLike<number> } | { readonly elements: ArrayLike<number> };

/** Any 3D axis-aligned box, such as an `AABB3D` or a three.js `Box3`. */
export interface AABB3DLike {
  /** The corner with the smallest coordinates. */
  readonly min: Vector3Like;
  /** The corner with the largest coordinates. */
  readonly max: Vector3Like;
}

/** A ball with its centre under `origin`, as in a `Sphere3D`, or `center`, as in a three.js `Sphere`. */
export type Sphere3DLike =
  | { readonly origin: Vector3Like; readonly radius: number }
  | { readonly center: Vector3Like; readonly radius: number };

/** Any segment between two points. */
export interface LineLike {
  /** The start. */
  readonly a: PointLike;
  /** The end. */
  readonly b: PointLike;
}
