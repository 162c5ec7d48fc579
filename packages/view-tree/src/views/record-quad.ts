import type { BitmapSlice, RGBA } from '@inlay2d/bitmap';
import type { QuadStyle, Recorder } from '@inlay2d/render-commands';
import {
  BOUNDS_KEPT,
  COLORED_QUAD,
  FULL_QUAD,
  IN_LAYOUT,
  MOVED,
  PLAIN_QUAD,
  QUAD,
  REFRAMED,
  ROTATED_QUAD,
} from '../state/flags';
import { mark, type Node } from '../state/node';
import { quadEdges } from '../state/quad-edges';
import type { SizedView } from './sized-view';

/** Where `measureQuad` found a slice's pixels to lie, in the view's coordinates. */
const quad = { x: 0, y: 0, width: 0, height: 0, full: false };

/**
 * Records a view as one slice over its bounds. Where that is `all` it draws, the node keeps the rectangle,
 * so that moving it rewrites four corners and does not call the view.
 */
export function recordQuad(
  view: SizedView,
  recorder: Recorder,
  slice: BitmapSlice,
  color: RGBA | undefined,
  style: QuadStyle | undefined,
  all: boolean,
): void {
  if (!measureQuad(view, slice)) return;
  recorder.quad(slice, quad.x, quad.y, quad.width, quad.height, color, style);
  const node = view._node;
  if (all && !view._drawsEveryFrame() && node.page!.commands[node.start]?.kind === 'quad') {
    keepQuad(node, slice);
    node.flags |= color ? QUAD | COLORED_QUAD : QUAD;
  }
}

/**
 * Fits a `QUAD` node to a slice of the same bitmap that has another size, trim or turn. False, with no change, where
 * the view has to be invalidated instead.
 */
export function refitQuad(view: SizedView, slice: BitmapSlice): boolean {
  const node = view._node;
  if (node.flags & IN_LAYOUT || !measureQuad(view, slice)) return false;
  node.flags &= ~(ROTATED_QUAD | FULL_QUAD | PLAIN_QUAD | BOUNDS_KEPT);
  keepQuad(node, slice);
  mark(node, MOVED | REFRAMED);
  return true;
}

/** Whether one slice can replace the other with no change to a view's size, anchor or corners. */
export function haveSameShape(a: BitmapSlice, b: BitmapSlice): boolean {
  return (
    a.width === b.width &&
    a.height === b.height &&
    a.trimX === b.trimX &&
    a.trimY === b.trimY &&
    a.trimWidth === b.trimWidth &&
    a.trimHeight === b.trimHeight &&
    a.rotated === b.rotated &&
    a.upsideDown === b.upsideDown &&
    a.anchorX === b.anchorX &&
    a.anchorY === b.anchorY &&
    hasPixels(a)
  );
}

/** Sets `quad`. False if there is nothing to draw. */
function measureQuad(view: SizedView, slice: BitmapSlice): boolean {
  const { _width: width, _height: height } = view;
  quad.full = slice.trimWidth === slice.width && slice.trimHeight === slice.height;
  quad.x = (slice.trimX * width) / slice.width - view._anchorX * width;
  quad.y = (slice.trimY * height) / slice.height - view._anchorY * height;
  quad.width = quad.full ? width : (slice.trimWidth * width) / slice.width;
  quad.height = quad.full ? height : (slice.trimHeight * height) / slice.height;
  return quad.width > 0 && quad.height > 0 && hasPixels(slice);
}

function keepQuad(node: Node, slice: BitmapSlice): void {
  const { x, y, width, height, full } = quad;
  node.edges = slice.upsideDown
    ? quadEdges(node.edges, x + width, y + height, x, y)
    : quadEdges(node.edges, x, y, x + width, y + height);
  node.flags |= (slice.rotated ? ROTATED_QUAD : 0) | (full ? FULL_QUAD : 0);
}

function hasPixels({ left, top, right, bottom }: BitmapSlice): boolean {
  return right > left && bottom > top;
}
