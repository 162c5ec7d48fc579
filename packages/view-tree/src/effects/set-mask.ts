import { refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import { checkView } from '../tree/check-view';
import { checkEditable } from '../tree/edit-tree';
import type { View } from '../tree/view';
import { effectOf } from './edit-effect';
import { checkNoCycle, Mask } from './mask';

/** How {@link setMask} applies a mask. */
export interface MaskOptions {
  /** Shows the view where the mask is not, which cuts a hole. Default false. */
  inverted?: boolean;
}

/**
 * Shows a view, with all that it holds, only as far as `mask` is opaque, or with null lifts its mask. Outside the
 * mask's shapes it takes no hits; its bounds stay as they were. The mask comes after the view's filters.
 *
 * While a view is a mask it is neither drawn nor hit, and its `visible` does not matter. A mask in the tree masks where
 * it stands. One with no parent is placed in the coordinates of `view`; while that is on a stage, a hidden container
 * there holds the mask, so that its tweens run. Destroying either view lifts the mask. Returns the view.
 *
 * @throws Error if the mask is the view, contains it, or is masked by it.
 */
export function setMask<T extends View>(view: T, mask: View | null, options: MaskOptions = {}): T {
  checkEditable(checkView(view)._node);
  warnOfUnknownOptions('setMask', options, ['inverted']);
  const { inverted = false } = options;
  if (typeof inverted !== 'boolean') refuse('inverted', 'true or false', inverted);
  const current = maskOf(view);
  if (mask === null) {
    current?.lift();
    return view;
  }
  checkEditable(checkView(mask, 'mask')._node);
  if (view.destroyed || mask.destroyed) throw new Error('A destroyed view cannot mask, or be masked');
  if (mask.stage === mask) throw new Error('A Stage cannot be a mask');
  checkNoCycle(view, mask);
  if (current?.mask === mask && current.inverted === inverted) return view;
  current?.lift();
  new Mask(view, mask, inverted).apply();
  return view;
}

/** The mask that {@link setMask} gave a view, or null. */
export function getMask(view: View): View | null {
  return maskOf(checkView(view))?.mask ?? null;
}

function maskOf(view: View): Mask | null {
  return (effectOf(view)?.masking ?? null) as Mask | null;
}
