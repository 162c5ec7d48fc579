import { checkFinite } from '@inlay2d/internal';
import {
  type AnchorLike,
  applyScaleMode,
  type PointLike,
  type Rectangle,
  ScaleMode,
  type SizeLike,
  Vector2,
} from '@inlay2d/korma-geom';
import type { Viewport } from './viewport';

/**
 * The virtual point at `anchor` of the window, moved by `offset` virtual units (default none).
 * It follows the window, not the content, so with `clipBorders` on it can lie in a hidden bar.
 */
export function dockPosition(
  viewport: Viewport,
  anchor: AnchorLike,
  offset: PointLike = Vector2.ZERO,
  out: Vector2 = new Vector2(),
): Vector2 {
  checkFinite('anchor.sx', anchor?.sx);
  checkFinite('anchor.sy', anchor.sy);
  checkFinite('offset.x', offset?.x);
  checkFinite('offset.y', offset.y);
  out.x = viewport.virtualLeft + viewport.actualVirtualWidth * anchor.sx + offset.x;
  out.y = viewport.virtualTop + viewport.actualVirtualHeight * anchor.sy + offset.y;
  return out;
}

/**
 * The virtual box of an item that is sized against the whole window by `scaleMode` (default `ScaleMode.NO_SCALE`) and
 * placed with its own `anchor` on the window's. `ScaleMode.COVER` gives a background that reaches into the bars.
 */
export function dockRectangle(
  viewport: Viewport,
  size: SizeLike,
  anchor: AnchorLike,
  scaleMode: ScaleMode = ScaleMode.NO_SCALE,
  out?: Rectangle,
): Rectangle {
  const { virtualLeft: x, virtualTop: y, actualVirtualWidth: width, actualVirtualHeight: height } = viewport;
  return applyScaleMode(size, { x, y, width, height }, scaleMode, anchor, out);
}
