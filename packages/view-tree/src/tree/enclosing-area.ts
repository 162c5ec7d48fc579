import type { RectangleLike } from '@inlay2d/korma-geom';
import { ownBounds } from '../state/measure';
import type { View } from './view';

/** The bounds of the nearest ancestor that has a size of its own, in the coordinates of `view`'s parent. */
export function enclosingArea(view: View): RectangleLike | null {
  let ancestor = view.parent;
  while (ancestor && !ownBounds(ancestor._node)) ancestor = ancestor.parent;
  return ancestor && ancestor.getBounds(view.parent);
}
