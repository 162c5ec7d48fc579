import { axesOf } from '../state/axes';
import { HAS_AXES, PLAIN_QUAD, ROTATED_QUAD } from '../state/flags';
import type { Node } from '../state/node';

/**
 * Writes new corners for a `QUAD` node: the whole cost of a moving sprite. It takes and returns no
 * doubles, which a call would have to box. False, with nothing written, if the corners are not finite.
 */
export function moveQuad(node: Node): boolean {
  let a = 1;
  let b = 0;
  let c = 0;
  let d = 1;
  if (node.flags & HAS_AXES) {
    const axes = axesOf(node);
    a = axes[0];
    b = axes[1];
    c = axes[2];
    d = axes[3];
  }
  const parent = node.parent!;
  let { tx, ty } = node;
  if (parent.transformed) {
    const { world } = parent;
    const localA = a;
    const localC = c;
    a = world.a * a + world.c * b;
    b = world.b * localA + world.d * b;
    c = world.a * c + world.c * d;
    d = world.b * localC + world.d * d;
    tx = world.a * tx + world.c * ty + world.tx;
    ty = world.b * node.tx + world.d * ty + world.ty;
  }
  const { left, top, right, bottom } = node.edges!;
  const x = a * left + c * top + tx;
  const y = b * left + d * top + ty;
  if ((x + y) * 0 !== 0) return false;

  const page = node.page!;
  const { positions } = page;
  const at = node.start * 8;
  const turn = node.flags & ROTATED_QUAD ? 2 : 0;
  positions[at + turn] = x;
  positions[at + turn + 1] = y;
  positions[at + turn + 2] = a * right + c * top + tx;
  positions[at + turn + 3] = b * right + d * top + ty;
  positions[at + turn + 4] = a * right + c * bottom + tx;
  positions[at + turn + 5] = b * right + d * bottom + ty;
  positions[at + ((turn + 6) & 7)] = a * left + c * bottom + tx;
  positions[at + ((turn + 7) & 7)] = b * left + d * bottom + ty;
  const isPlain = a === 1 && b === 0 && c === 0 && d === 1;
  if (isPlain && node.flags & PLAIN_QUAD) page.markShifted(node.start);
  else {
    page.markMoved(node.start);
    node.flags = isPlain ? node.flags | PLAIN_QUAD : node.flags & ~PLAIN_QUAD;
  }
  parent.group!.touch(node);
  return true;
}
