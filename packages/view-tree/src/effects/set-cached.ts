import { refuse } from '@inlay2d/internal';
import { checkView } from '../tree/check-view';
import { checkEditable } from '../tree/edit-tree';
import type { View } from '../tree/view';
import { editEffect, effectOf } from './edit-effect';

/**
 * Draws a view, with all that it holds, from a picture, which pays for many shapes that seldom change. The picture is
 * painted again by itself when anything in it changes, or when it is drawn at another scale; moving, turning and fading
 * the view keep it. As with `layered`, alpha, tint and blend mode apply to the picture as one. Returns the view.
 */
export function setCached<T extends View>(view: T, cached: boolean): T {
  checkEditable(checkView(view)._node);
  if (typeof cached !== 'boolean') refuse('cached', 'true or false', cached);
  if (cached === (effectOf(view)?.cached ?? false)) return view;
  editEffect(view, (effect) => {
    effect.cached = cached;
    effect.invalidate(true);
  });
  return view;
}
