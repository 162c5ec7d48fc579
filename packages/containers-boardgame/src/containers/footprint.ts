import type { SizeLike } from '@inlay2d/korma-geom';
import type { GameComponentView } from '../pieces/game-component-view';

/** The room that a layout gives a piece. Rotation is left out, or a turning piece would jostle its neighbours. */
export function footprintOf(piece: GameComponentView): SizeLike {
  const scaled = (length: number): number => Math.abs(length) || 0;
  return { width: scaled(piece.scaledWidth), height: scaled(piece.scaledHeight) };
}

/**
 * Puts a piece's footprint with its top left corner at a point, so that the piece turns about its middle, whatever its
 * anchor. Then it is shifted by its own offset, along axes that a fan has turned with it.
 */
export function placeFootprint(
  piece: GameComponentView,
  x: number,
  y: number,
  { width, height }: SizeLike,
): void {
  const { a, b, c, d } = piece.localMatrix;
  const middleX = (0.5 - piece.anchorX) * piece.width;
  const middleY = (0.5 - piece.anchorY) * piece.height;
  const { cosine, sine } = piece._unfannedDegrees === null ? { cosine: 1, sine: 0 } : piece.rotation;
  const offsetX = cosine * piece._layoutOffsetX - sine * piece._layoutOffsetY;
  const offsetY = sine * piece._layoutOffsetX + cosine * piece._layoutOffsetY;
  // In this order the brackets are exactly 0 for a plain piece.
  piece.x = x + (width / 2 - a * middleX - c * middleY) + offsetX;
  piece.y = y + (height / 2 - b * middleX - d * middleY) + offsetY;
}

/** Gives a piece the rotation that it had before a fan turned it, if one has. */
export function unfan(piece: GameComponentView): void {
  if (piece._unfannedDegrees === null) return;
  piece.rotationDegrees = piece._unfannedDegrees;
  piece._unfannedDegrees = null;
}
