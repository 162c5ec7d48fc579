import { refuse } from '@inlay2d/internal';
import type { Container } from './container';
import type { View } from './view';

/**
 * The common part of every builder, for writing your own: adds `view` to `parent`, then calls `init`, which can
 * therefore align it, and returns it. If `init` throws, the view is taken out again.
 */
export function build<T extends View>(parent: Container, view: T, init?: (view: T) => void): T {
  if (!parent?.addChild) refuse('parent', 'a Container', parent);
  parent.addChild(view);
  try {
    init?.(view);
  } catch (error) {
    view.removeFromParent();
    throw error;
  }
  return view;
}
