import {
  Matrix,
  type MatrixLike,
  type PointLike,
  type Rectangle,
  type RectangleLike,
} from '@inlay2d/korma-geom';
import { runDueLayout } from './lazy-layout';
import type { Node } from './node';
import { localMatrixOf } from './transforms';

/** Minimum x and y, then maximum x and y. Inverted infinities mean empty, so a union needs no special case. */
export type Box = Float64Array;

export function emptyBox(box: Box = new Float64Array(4)): Box {
  box[0] = Infinity;
  box[1] = Infinity;
  box[2] = -Infinity;
  box[3] = -Infinity;
  return box;
}

/** Grows `box` around a transformed rectangle, unless that is not finite. */
export function addRectangle(
  box: Box,
  { x, y, width, height }: RectangleLike,
  { a, b, c, d, tx, ty }: MatrixLike,
): void {
  const { min, max } = Math;
  const x0 = a * x;
  const x1 = a * (x + width);
  const x2 = c * y;
  const x3 = c * (y + height);
  const y0 = b * x;
  const y1 = b * (x + width);
  const y2 = d * y;
  const y3 = d * (y + height);
  if (!Number.isFinite(x1 + x3 + y1 + y3 + tx + ty)) return;
  box[0] = min(box[0], min(x0, x1) + min(x2, x3) + tx);
  box[1] = min(box[1], min(y0, y1) + min(y2, y3) + ty);
  box[2] = max(box[2], max(x0, x1) + max(x2, x3) + tx);
  box[3] = max(box[3], max(y0, y1) + max(y2, y3) + ty);
}

/** Half-open, so that of two abutting rectangles just one holds a point on their edge. */
export function rectangleHolds(rect: RectangleLike, { x, y }: PointLike): boolean {
  return x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;
}

/** The bounds that a view declares for itself, or null if it has only those of its children. */
export function ownBounds(node: Node): RectangleLike | null {
  runDueLayout(node.container);
  return node.view._declaredBounds();
}

/** The box around a subtree under `matrix`. Each leaf is transformed only once, so nested turns do not inflate it. */
export function measure(root: Node, matrix: MatrixLike, out: Rectangle): Rectangle {
  const box = emptyBox();
  const pending: [Node, Matrix][] = [];
  const scratch = new Matrix();
  const add = (node: Node, transform: MatrixLike): void => {
    const bounds = ownBounds(node);
    if (bounds) addRectangle(box, bounds, transform);
    else if (node.container) pending.push([node, new Matrix().copyFrom(transform)]);
  };
  add(root, matrix);
  for (const [parent, transform] of pending) {
    for (let child = parent.container!.first; child; child = child.next) {
      add(child, transform.times(localMatrixOf(child), scratch));
    }
  }
  return box[0] <= box[2]
    ? out.setTo(box[0], box[1], box[2] - box[0], box[3] - box[1])
    : out.setTo(matrix.tx, matrix.ty, 0, 0);
}
