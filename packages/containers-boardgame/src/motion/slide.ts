import { Angle, type Matrix, type PointLike } from '@inlay2d/korma-geom';

/** Where the picture of a piece that is making room is, in the piece's own coordinates. */
export interface Slide {
  /** The middle of the piece. */
  readonly center: PointLike;
  /** From there to the middle of the picture, as it sets out. */
  readonly offset: PointLike;
  /** How far the picture is turned as it sets out, as in a fan that closes up. */
  readonly degrees: number;
  /** The share of these that is left. */
  left: number;
}

/** Changes a matrix of the piece into that of its picture. */
export function applySlide({ center, offset, degrees, left }: Slide, matrix: Matrix): void {
  matrix.pretranslated(offset.x * left, offset.y * left, matrix);
  if (degrees === 0) return;
  matrix.pretranslated(center.x, center.y, matrix).prerotated(Angle.fromDegrees(degrees * left), matrix);
  matrix.pretranslated(-center.x, -center.y, matrix);
}
