import type { MatrixLike, PointLike } from '@inlay2d/korma-geom';
import { ownGroup } from '../state/container-state';
import type { NodeGroup } from '../state/groups/node-group';
import { rectangleHolds } from '../state/measure';
import type { Node } from '../state/node';
import { currentMatrixOf, isInvertible } from '../state/transforms';
import type { View } from '../tree/view';

/** The topmost view at a point given in the coordinates of `group`. */
export function pick(group: NodeGroup, point: PointLike, accept?: (view: View) => boolean): View | null {
  const { x, y } = point;
  // Boxes come from single-precision corners; the views have the last word, in doubles.
  const slack = (Math.abs(x) + Math.abs(y)) * 1e-6 + 1e-6 + group.slack;
  const nodes = group.search(Float64Array.of(x - slack, y - slack, x + slack, y + slack));
  for (const node of nodes.reverse()) {
    const matrix = currentMatrixOf(node);
    const local = untransform(node.parent?.world.times(matrix, matrix) ?? matrix, point);
    if (!local) continue;
    const inner = ownGroup(node);
    if (inner && (!passesClips(node, local) || node.container!.effect?.admits(local) === false)) continue;
    const child = inner && pick(inner, local, accept);
    if (child) return child;
    if (node.view.hitTestLocal(local) && (!accept || accept(node.view))) return node.view;
  }
  return null;
}

function untransform(matrix: MatrixLike, { x, y }: PointLike): PointLike | null {
  if (!isInvertible(matrix)) return null;
  // Subtracting first keeps a point on a view's edge exactly on it.
  const { a, b, c, d, tx, ty } = matrix;
  const determinant = a * d - b * c;
  return { x: (d * (x - tx) - c * (y - ty)) / determinant, y: (a * (y - ty) - b * (x - tx)) / determinant };
}

export function passesClips(node: Node, point: PointLike): boolean {
  const { clipRect, clipPath, layerSize } = node.container!;
  return (
    (!clipRect || rectangleHolds(clipRect, point)) &&
    (!layerSize || rectangleHolds({ x: 0, y: 0, ...layerSize }, point)) &&
    (!clipPath || clipPath.path.containsPoint(point, clipPath.rule))
  );
}
