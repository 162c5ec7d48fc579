import { checkLength, checkNumber } from '@inlay2d/internal';
import type { View } from '../tree/view';

/** Sets `x` and `y` in one call, and returns the view. */
export function position<T extends View>(view: T, x: number, y: number): T {
  checkNumber('y', y);
  view.x = x;
  view.y = y;
  return view;
}

/**
 * Makes a view this large, and returns it. One that owns a size gets that `width` and `height` and keeps its scale;
 * any other is scaled to fit, along each axis on which it has content.
 */
export function size<T extends View>(view: T, width: number, height: number): T {
  checkLength('width', width);
  checkLength('height', height);
  if (!Reflect.set(view, 'width', width)) view.scaledWidth = width;
  if (!Reflect.set(view, 'height', height)) view.scaledHeight = height;
  return view;
}
