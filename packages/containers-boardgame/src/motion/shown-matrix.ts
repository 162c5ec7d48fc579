import { Angle, Matrix, type PointLike } from '@inlay2d/korma-geom';
import type { View } from '@inlay2d/view-tree';
import type { BoardView } from './board-view';
import { applySlide } from './slide';

/**
 * From a view's coordinates to the global ones of its picture. This is its `globalMatrix`, except while the picture is
 * being dragged or is gliding to where the view already is. A piece in a {@link Satchel} counts as in the middle of it.
 */
export function getShownMatrix(view: BoardView): Matrix {
  const lift = view._lift;
  if (lift?.heldAs) return turnedSince(view, lift.heldAs, lift.from());
  if (lift?.progress === 0) return lift.from().clone();
  const rest = restingMatrix(view);
  return lift ? blend(lift.from(), rest, centerOf(view), lift.progress) : rest;
}

/** The middle of a view's box, in its own coordinates. */
export function centerOf(view: View): PointLike {
  const { x, y, width, height } = view.getLocalBounds();
  return { x: x + width / 2, y: y + height / 2 };
}

function restingMatrix(view: BoardView): Matrix {
  if (!('container' in view && view.container)) return view.globalMatrix;
  const { container, localMatrix: local, _slide: slide } = view;
  if (container._hidesPieces) pin(local, centerOf(view), centerOf(container));
  if (slide) applySlide(slide, local);
  return getShownMatrix(container).times(local);
}

/** A held picture turns and grows about its middle when its view does, so a tile can be rotated in mid-drag. */
function turnedSince(view: View, then: Matrix, picture: Matrix): Matrix {
  const now = view.localMatrix;
  const same = (['a', 'b', 'c', 'd'] as const).every((key) => now[key] === then[key]);
  if (same || !Number.isFinite(1 / then.determinant)) return picture.clone();
  const center = centerOf(view);
  return pin(picture.times(then.inverted()).times(now), center, picture.transform(center));
}

/** The centre goes in a straight line, and the rest turns and grows about it. */
function blend(from: Matrix, to: Matrix, center: PointLike, ratio: number): Matrix {
  if (![from, to].every(({ determinant, tx, ty }) => Number.isFinite(determinant + tx + ty))) return to;
  const mix = (start: number, end: number): number => start + (end - start) * ratio;
  const turn = ({ ratio: start }: Angle, { ratio: end }: Angle): Angle =>
    Angle.fromRatio(mix(start, end + Math.round(start - end)));
  const [a, b] = [from.decompose(), to.decompose()];
  const [p, q] = [from.transform(center), to.transform(center)];
  const matrix = Matrix.compose({
    scaleX: mix(a.scaleX, b.scaleX),
    scaleY: mix(a.scaleY, b.scaleY),
    rotation: turn(a.rotation, b.rotation),
    skewX: turn(a.skewX, b.skewX),
  });
  return pin(matrix, center, { x: mix(p.x, q.x), y: mix(p.y, q.y) });
}

/** Shifts `matrix` so that it takes `point` to `target`. */
export function pin(matrix: Matrix, point: PointLike, target: PointLike): Matrix {
  const { x, y } = matrix.transform(point);
  return matrix.translated(target.x - x, target.y - y, matrix);
}
