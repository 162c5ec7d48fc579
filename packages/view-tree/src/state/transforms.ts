import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import { axesOf } from './axes';
import { HAS_AXES } from './flags';
import { runDueLayout } from './lazy-layout';
import type { Node } from './node';

const UPRIGHT = /* @__PURE__ */ Float64Array.of(1, 0, 0, 1);
const local = /* @__PURE__ */ new Matrix();

/** A node's matrix as it stands, in an object that the next call overwrites. NaN passes through. */
export function currentMatrixOf(node: Node): Matrix {
  const axes = node.flags & HAS_AXES ? axesOf(node) : UPRIGHT;
  local.a = axes[0];
  local.b = axes[1];
  local.c = axes[2];
  local.d = axes[3];
  local.tx = node.tx;
  local.ty = node.ty;
  if (node.container) {
    const { pivotX, pivotY } = node.container;
    local.tx -= local.a * pivotX + local.c * pivotY;
    local.ty -= local.b * pivotX + local.d * pivotY;
  }
  return local;
}

/**
 * From a node's coordinates to those of the group that it is recorded in, in an object that the next call overwrites.
 * The product is written out, because a call would allocate for each double.
 */
export function matrixInGroupOf(node: Node): Matrix {
  const matrix = currentMatrixOf(node);
  if (!node.parent?.transformed) return matrix;
  const { world } = node.parent;
  const { a, b, c, d, tx, ty } = matrix;
  matrix.a = world.a * a + world.c * b;
  matrix.b = world.b * a + world.d * b;
  matrix.c = world.a * c + world.c * d;
  matrix.d = world.b * c + world.d * d;
  matrix.tx = world.a * tx + world.c * ty + world.tx;
  matrix.ty = world.b * tx + world.d * ty + world.ty;
  return matrix;
}

/** `currentMatrixOf`, once any pending layout has run. */
export function localMatrixOf(node: Node): Matrix {
  runDueLayout(node.parent);
  return currentMatrixOf(node);
}

export function isInvertible({ a, b, c, d, tx, ty }: MatrixLike): boolean {
  return Number.isFinite(1 / (a * d - b * c) + a + b + c + d + tx + ty);
}

/** From `node`'s coordinates to those of its `ancestor`, or to global ones with null. */
export function matrixUpTo(node: Node | null, ancestor: Node | null, out: Matrix): Matrix {
  out.setTo(1, 0, 0, 1, 0, 0);
  for (let at = node; at && at !== ancestor; at = at.parent?.node ?? null) localMatrixOf(at).times(out, out);
  return out;
}

/**
 * From one node's coordinates to another's; null stands for global ones. It goes no higher than their
 * common ancestor, so a scale of 0 or rounding further up does not matter.
 */
export function matrixBetween(from: Node | null, to: Node | null, out: Matrix): Matrix {
  const common = commonAncestor(from, to);
  matrixUpTo(from, common, out);
  if (to === common) return out;
  const down = matrixUpTo(to, common, new Matrix());
  if (!isInvertible(down)) {
    throw new RangeError(`The target view has no coordinates to convert to: its transform is ${down}`);
  }
  return down.inverted(down).times(out, out);
}

/** Each walker starts over from the other's node at the top, so both have gone equally far when they meet. */
function commonAncestor(first: Node | null, second: Node | null): Node | null {
  let a = first;
  let b = second;
  while (a !== b) {
    a = a ? (a.parent?.node ?? null) : second;
    b = b ? (b.parent?.node ?? null) : first;
  }
  return a;
}
