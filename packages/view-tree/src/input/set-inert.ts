import { refuse } from '@inlay2d/internal';
import { checkView } from '../tree/check-view';
import type { View } from '../tree/view';
import { reviewFocus } from './accessibility/focus';
import { registryOf } from './accessibility/registry';
import { inertRoots, isInert } from './inertness';
import type { KeyRouter } from './keys/key-router';
import type { PointerRouter } from './pointer/router';

/**
 * With true, takes `view` and all below it out of input, as HTML's `inert` does: the pointer goes through it, and it
 * gets no key, focus or drop, and is hidden from screen readers. Use it on what lies behind a dialog. What was under way
 * inside is ended: presses and drags are cancelled, hovered views get their out, held keys come up and the focus is lost.
 * Drawing and time carry on, and `stage.hitTest` ignores it. Returns `view`.
 */
export function setInert<T extends View>(view: T, inert: boolean): T {
  const { stage } = checkView(view);
  if (typeof inert !== 'boolean') refuse('inert', 'true or false', inert, TypeError);
  if (inert === inertRoots.has(view)) return view;
  const keys = stage?._input.keys as KeyRouter | undefined;
  const hearingKeys = keys?.listeningViews() ?? [];
  if (inert) inertRoots.add(view);
  else inertRoots.delete(view);
  if (!stage) return view;

  keys?.releaseFor(hearingKeys.filter(isInert));
  (stage._input.pointers as PointerRouter | undefined)?.review();
  registryOf(stage).emit({ type: 'change' });
  reviewFocus(stage);
  return view;
}
