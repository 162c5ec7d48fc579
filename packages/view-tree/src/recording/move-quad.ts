import { ROTATED_QUAD, STALE_AXES } from '../state/flags';
import type { Node } from '../state/node';

/**
 * Writes new corners for a `QUAD` node: the whole cost of a moving sprite. It takes and returns no
 * doubles, which a call would have to box. False, with nothing written, if the corners are not finite.
 */
export function moveQuad(node: Node): boolean {
  if (node.flags & STALE_AXES) node.updateAxes();
  const up = node.up!;
  const { left, top, right, bottom } = node;
  let { a, b, c, d, tx, ty } = node;
  if (up.transformed) {
    const { world } = up;
    a = world.a * node.a + world.c * node.b;
    b = world.b * node.a + world.d * node.b;
    c = world.a * node.c + world.c * node.d;
    d = world.b * node.c + world.d * node.d;
    tx = world.a * node.tx + world.c * node.ty + world.tx;
    ty = world.b * node.tx + world.d * node.ty + world.ty;
  }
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
  page.markMoved(node.start);
  up.space!.touch(node);
  return true;
}
