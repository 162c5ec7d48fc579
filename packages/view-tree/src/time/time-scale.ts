import { checkLength } from '@inlay2d/internal';
import { checkView } from '../tree/check-view';
import type { View } from '../tree/view';

/** Made on first use, so that a program which scales no time walks no ancestors. */
let scales: WeakMap<View, number> | undefined;

/**
 * Sets how fast time passes for `view` and all below it: for their updaters, timers, tweens and sprites. 1 is the
 * default, and 0 pauses them, so that updaters are not called. Scales multiply down the tree. Drawing and input
 * carry on. Throws unless `scale` is finite and 0 or more. Returns the view.
 */
export function setTimeScale<T extends View>(view: T, scale: number): T {
  scales ??= new WeakMap();
  scales.set(checkView(view), checkLength('scale', scale));
  return view;
}

/** How fast time passes for `view`: the product of what {@link setTimeScale} set on it and on its ancestors. */
export function getTimeScale(view: View): number {
  checkView(view);
  let scale = 1;
  if (scales) for (let at: View | null = view; at; at = at.parent) scale *= scales.get(at) ?? 1;
  return scale;
}
