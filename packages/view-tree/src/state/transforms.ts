import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import { STALE_AXES } from './flags';
import { settle } from './lazy-layout';
import type { Node } from './node';

/** The node as its own local matrix, with any pending layout and trigonometry done. */
export function localMatrixOf(node: Node): MatrixLike {
  settle(node.up);
  if (node.flags & STALE_AXES) node.updateAxes();
  return node;
}

/** `out = outer × inner`, where `out` may be either. NaN passes through, to be dealt with by the caller. */
export function multiply(outer: MatrixLike, inner: MatrixLike, out: Matrix): Matrix {
  const { a, b, c, d, tx, ty } = outer;
  const { a: a2, b: b2, c: c2, d: d2, tx: x, ty: y } = inner;
  out.a = a * a2 + c * b2;
  out.b = b * a2 + d * b2;
  out.c = a * c2 + c * d2;
  out.d = b * c2 + d * d2;
  out.tx = a * x + c * y + tx;
  out.ty = b * x + d * y + ty;
  return out;
}

export function isInvertible({ a, b, c, d, tx, ty }: MatrixLike): boolean {
  return Number.isFinite(1 / (a * d - b * c) + a + b + c + d + tx + ty);
}

/** From `node`'s coordinates to those of its `ancestor`, or to global ones with null. */
export function matrixUpTo(node: Node, ancestor: Node | null, out: Matrix): Matrix {
  out.setTo(1, 0, 0, 1, 0, 0);
  for (let at: Node | undefined = node; at && at !== ancestor; at = at.up?.node)
    multiply(localMatrixOf(at), out, out);
  return out;
}

/**
 * From one node's coordinates to another's; null stands for global ones. It goes no higher than their
 * common ancestor, so a scale of 0 or rounding further up does not matter.
 */
export function matrixBetween(from: Node | null, to: Node | null, out: Matrix): Matrix {
  const lineage = new Set<Node>();
  for (let at = to && from; at; at = at.up?.node ?? null) lineage.add(at);
  let common = to;
  while (common && !lineage.has(common)) common = common.up?.node ?? null;
  if (from) matrixUpTo(from, common, out);
  else out.setTo(1, 0, 0, 1, 0, 0);
  if (to === common) return out;
  const down = matrixUpTo(to!, common, new Matrix());
  if (!isInvertible(down)) {
    throw new RangeError(`The target view has no coordinates to convert to: its transform is ${down}`);
  }
  return multiply(down.inverted(down), out, out);
}
