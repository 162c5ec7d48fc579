import { checkFinite, refuse } from '@inlay2d/internal';
import { Rectangle, setRectangle } from '../plane/rectangle';
import { checkRectangle, checkSize } from '../values/checks';
import type { AnchorLike, RectangleLike, SizeLike } from '../values/shapes';
import type { ScaleMode } from './scale-mode';

/**
 * Sizes an item by `mode` and places it so that its `anchor` lies on the same anchor of `container`.
 * Nothing is rounded. Throws for NaN or a negative side, also in what a custom mode returns.
 */
export function applyScaleMode(
  size: SizeLike,
  container: RectangleLike,
  mode: ScaleMode,
  anchor: AnchorLike,
  out: Rectangle = new Rectangle(),
): Rectangle {
  checkSize('size', size);
  checkRectangle('container', container);
  if (typeof mode !== 'function') refuse('mode', 'a ScaleMode', mode);
  const scaled = mode(size, container);
  checkSize('mode(size, container)', scaled);
  const { width, height } = scaled;
  const x = container.x + (container.width - width) * checkFinite('anchor.sx', anchor?.sx);
  const y = container.y + (container.height - height) * checkFinite('anchor.sy', anchor.sy);
  return setRectangle(out, x, y, width, height);
}
