import type { SizeLike } from '@inlay2d/korma-geom';
import type { GameComponentView } from '../pieces/game-component-view';

/** The room that a layout gives a piece. Rotation is left out, or a turning piece would jostle its neighbours. */
export function footprintOf(piece: GameComponentView): SizeLike {
  const scaled = (length: number): number => Math.abs(length) || 0;
  return { width: scaled(piece.scaledWidth), height: scaled(piece.scaledHeight) };
}

/** Puts a piece's footprint with its top left corner at a point, so that the piece turns about its middle, whatever its anchor. */
export function placeFootprint(
  piece: GameComponentView,
  x: number,
  y: number,
  { width, height }: SizeLike,
): void {
  const { a, b, c, d } = piece.localMatrix;
  const middleX = (0.5 - piece.anchorX) * piece.width;
  const middleY = (0.5 - piece.anchorY) * piece.height;
  // In this order the brackets are exactly 0 for a plain piece.
  piece.x = x + (width / 2 - a * middleX - c * middleY);
  piece.y = y + (height / 2 - b * middleX - d * middleY);
}
