import { setSize, Size } from '../plane/size';
import type { SizeLike } from '../values/shapes';

/**
 * A rule that gives an item its size in a container. Any function of this shape is a custom mode.
 *
 * @example
 * ```ts
 * import type { ScaleMode } from '@inlay2d/korma-geom';
 *
 * const fitWidth: ScaleMode = (item, container) => ({
 *   width: container.width,
 *   height: (item.height * container.width) / item.width,
 * });
 * ```
 */
export type ScaleMode = (item: SizeLike, container: SizeLike) => SizeLike;

/** The built-in scale modes. Each can be called directly, and writes to `out` if given one. */
export const ScaleMode = /* @__PURE__ */ Object.freeze({
  /** The largest size that fits inside the container and keeps the aspect ratio. */
  SHOW_ALL: (item: SizeLike, container: SizeLike, out: Size = new Size()): Size =>
    keepAspect(item, container, false, out),
  /** The smallest size that covers the container and keeps the aspect ratio. */
  COVER: (item: SizeLike, container: SizeLike, out: Size = new Size()): Size =>
    keepAspect(item, container, true, out),
  /** The container's size: the item is stretched. */
  EXACT: (_item: SizeLike, container: SizeLike, out: Size = new Size()): Size =>
    setSize(out, container.width, container.height),
  /** The item's own size. */
  NO_SCALE: (item: SizeLike, _container: SizeLike, out: Size = new Size()): Size =>
    setSize(out, item.width, item.height),
});

/** Takes one side from the container as it is, so that it matches to the last digit. A zero side of the item stays zero. */
function keepAspect({ width, height }: SizeLike, container: SizeLike, cover: boolean, out: Size): Size {
  const isWider = width * container.height > height * container.width;
  if (width && (!height || isWider !== cover))
    return setSize(out, container.width, (height * container.width) / width);
  return height ? setSize(out, (width * container.height) / height, container.height) : setSize(out, 0, 0);
}
