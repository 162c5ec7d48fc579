import { checkFinite, checkLength, checkPositive, refuseType } from '@inlay2d/internal';
import { type PointLike, ScaleMode, Vector2 } from '@inlay2d/korma-geom';
import type { Viewport, ViewportOptions } from './viewport';

/** Relative differences below this are rounding errors. */
const NOISE = 1e-12;

/**
 * Works out how content of a virtual size lies in a window. It reads nothing but its options, so call it again
 * whenever the window's size or pixel ratio changes. A window with no area gives finite figures.
 * Throws for a negative window, a virtual size or pixel ratio of 0 or less, and any number that is not finite.
 */
export function computeViewport(options: ViewportOptions): Viewport {
  const {
    windowWidth,
    windowHeight,
    virtualWidth = windowWidth,
    virtualHeight = windowHeight,
    scaleMode = ScaleMode.SHOW_ALL,
    scaleAnchor = { sx: 0.5, sy: 0.5 },
    clipBorders = true,
    pixelRatio = 1,
    integerScale,
  } = options;
  checkLength('windowWidth', windowWidth);
  checkLength('windowHeight', windowHeight);
  if (options.virtualWidth !== undefined) checkPositive('virtualWidth', virtualWidth);
  if (options.virtualHeight !== undefined) checkPositive('virtualHeight', virtualHeight);
  checkPositive('pixelRatio', pixelRatio);
  checkFinite('scaleAnchor.sx', scaleAnchor?.sx);
  checkFinite('scaleAnchor.sy', scaleAnchor.sy);
  if (typeof scaleMode !== 'function') refuseType('scaleMode', 'a ScaleMode', scaleMode);

  const backingWidth = Math.round(windowWidth * pixelRatio);
  const backingHeight = Math.round(windowHeight * pixelRatio);
  // Whole pixels are counted in the backing store, which can be a fraction larger or smaller than the window.
  const room = integerScale
    ? { width: backingWidth / pixelRatio, height: backingHeight / pixelRatio }
    : { width: windowWidth, height: windowHeight };
  const virtual = { width: virtualWidth, height: virtualHeight };
  let { width, height } = room.width && room.height ? scaleMode(virtual, room) : virtual;
  checkLength('the width from scaleMode', width);
  checkLength('the height from scaleMode', height);

  let scaleX = width / virtualWidth || 1;
  let scaleY = height / virtualHeight || 1;
  // A mode that keeps the aspect ratio gives one scale, not two that differ in the last digit.
  if (Math.abs(scaleX - scaleY) < scaleX * NOISE) {
    if (width === room.width) scaleY = scaleX;
    else scaleX = scaleY;
  }
  if (integerScale) {
    const toWhole = (scale: number): number => {
      const pixels = scale * pixelRatio;
      const whole =
        scaleMode === ScaleMode.COVER ? Math.ceil(pixels * (1 - NOISE)) : Math.floor(pixels * (1 + NOISE));
      return whole / pixelRatio || scale;
    };
    scaleX = toWhole(scaleX);
    scaleY = toWhole(scaleY);
    width = virtualWidth * scaleX;
    height = virtualHeight * scaleY;
  }
  // Adding 0 turns -0 into 0.
  const place = (gap: number): number => (integerScale ? Math.round(gap * pixelRatio) / pixelRatio : gap) + 0;
  const offsetX = place((room.width - width) * scaleAnchor.sx);
  const offsetY = place((room.height - height) * scaleAnchor.sy);

  const [x, clipWidth] = clipBorders ? overlap(offsetX, width, room.width) : [0, room.width];
  const [y, clipHeight] = clipBorders ? overlap(offsetY, height, room.height) : [0, room.height];
  const actualVirtualLeft = offsetX / scaleX;
  const actualVirtualTop = offsetY / scaleY;
  // Along a side that the content fills, dividing by the scale could miss the virtual size by a digit.
  const actualVirtualWidth = width === windowWidth ? virtualWidth : windowWidth / scaleX;
  const actualVirtualHeight = height === windowHeight ? virtualHeight : windowHeight / scaleY;
  return Object.freeze({
    windowWidth,
    windowHeight,
    nativeWidth: windowWidth,
    nativeHeight: windowHeight,
    pixelRatio,
    backingWidth,
    backingHeight,
    virtualWidth,
    virtualHeight,
    scaleX,
    scaleY,
    offsetX,
    offsetY,
    virtualLeft: 0 - actualVirtualLeft,
    virtualTop: 0 - actualVirtualTop,
    virtualRight: actualVirtualWidth - actualVirtualLeft,
    virtualBottom: actualVirtualHeight - actualVirtualTop,
    actualVirtualLeft,
    actualVirtualTop,
    actualVirtualWidth,
    actualVirtualHeight,
    clipBorders,
    clip: Object.freeze({ x, y, width: clipWidth, height: clipHeight }),
    toWindow(point: PointLike, out = new Vector2()): Vector2 {
      out.x = point.x * scaleX + offsetX;
      out.y = point.y * scaleY + offsetY;
      return out;
    },
    toVirtual(point: PointLike, out = new Vector2()): Vector2 {
      out.x = (point.x - offsetX) / scaleX;
      out.y = (point.y - offsetY) / scaleY;
      return out;
    },
  });
}

/** The start and length of the part of a range that lies between 0 and `limit`. */
function overlap(start: number, length: number, limit: number): [number, number] {
  const clamp = (value: number): number => Math.min(Math.max(value, 0), limit);
  return [clamp(start), clamp(start + length) - clamp(start)];
}
