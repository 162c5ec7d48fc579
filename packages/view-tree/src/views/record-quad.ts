import type { BitmapSlice, RGBA } from '@inlay2d/bitmap';
import type { QuadStyle, Recorder } from '@inlay2d/render-commands';
import { FULL_QUAD, QUAD, ROTATED_QUAD } from '../state/flags';
import { quadEdges } from '../state/quad-edges';
import type { SizedView } from './sized-view';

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
  const { _node: node, _width: width, _height: height } = view;
  const full = slice.trimWidth === slice.width && slice.trimHeight === slice.height;
  const w = full ? width : (slice.trimWidth * width) / slice.width;
  const h = full ? height : (slice.trimHeight * height) / slice.height;
  if (!(w > 0 && h > 0 && slice.right > slice.left && slice.bottom > slice.top)) return;
  const left = (slice.trimX * width) / slice.width - view._anchorX * width;
  const top = (slice.trimY * height) / slice.height - view._anchorY * height;
  recorder.quad(slice, left, top, w, h, color, style);
  if (all && !view._drawsEveryFrame() && node.page!.commands[node.start]?.kind === 'quad') {
    node.edges = slice.upsideDown
      ? quadEdges(node.edges, left + w, top + h, left, top)
      : quadEdges(node.edges, left, top, left + w, top + h);
    node.flags |= QUAD | (slice.rotated ? ROTATED_QUAD : 0) | (full ? FULL_QUAD : 0);
  }
}
