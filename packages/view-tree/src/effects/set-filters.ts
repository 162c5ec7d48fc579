import { checkLength, refuse } from '@inlay2d/internal';
import { checkView } from '../tree/check-view';
import { checkEditable } from '../tree/edit-tree';
import type { View } from '../tree/view';
import { editEffect, effectOf } from './edit-effect';
import type { Filter } from './filter';
import { FilterChain } from './filter-chain';

const NONE: readonly Filter[] = /* @__PURE__ */ Object.freeze([]);

/**
 * Draws a view, with all that it holds, through filters, each working on the result of the one before. They replace
 * any that it had, and `[]` or null removes those. The array is copied, but a change to a filter in it shows in the next
 * frame. Bounds and hits stay as they were. Alpha, tint and blend mode apply to the result as one. Returns the view.
 */
export function setFilters<T extends View>(view: T, filters: readonly Filter[] | null): T {
  checkEditable(checkView(view)._node);
  if (filters !== null && !Array.isArray(filters)) refuse('filters', 'an array of filters, or null', filters);
  const wanted = Object.freeze([...(filters ?? [])]);
  wanted.forEach((filter, i) => {
    if (typeof filter?.plan !== 'function')
      refuse(`filters[${i}]`, 'a filter, such as blur({ radius: 4 })', filter);
    checkLength(`filters[${i}].reach`, filter.reach);
  });
  const current = getFilters(view);
  if (wanted.length === current.length && wanted.every((filter, i) => filter === current[i])) return view;
  editEffect(view, (effect) => {
    effect.filtering = wanted.length > 0 ? new FilterChain(wanted) : null;
    effect.invalidate(true);
  });
  return view;
}

/** The filters that {@link setFilters} gave a view, in a frozen array. Empty if it has none. */
export function getFilters(view: View): readonly Filter[] {
  return (effectOf(checkView(view))?.filtering as FilterChain | null)?.filters ?? NONE;
}
