import { checkFunction } from '@inlay2d/internal';
import { Listeners } from '../../events/listeners';
import { checkView } from '../../tree/check-view';
import { whileOnStage } from '../../tree/lifecycle';
import type { View } from '../../tree/view';
import type { ViewPointerEvent } from './pointer-event';
import { pointerRouter, type PointerRouter } from './router';
import { targets, type Target } from './targets';

/** The view's pointer settings, for changing. */
export function targetOf(view: View): Target {
  const router = checkView(view).stage?._input.pointers as PointerRouter | undefined;
  if (router) router.stale = true;
  if (!targets.has(view)) targets.set(view, { listeners: new Map(), cursor: '', mode: 'auto' });
  return targets.get(view)!;
}

/** Sees to it that any stage the view is on routes pointers, and follows hovering if asked. Returns the tie's end. */
export function tieToRouter(view: View, hover: boolean): () => void {
  return whileOnStage(view, (stage) => {
    const router = pointerRouter(stage);
    router.hoverTies += +hover;
    return () => {
      router.hoverTies -= +hover;
      // It may be the last, and still be owed an out.
      router.stale ||= hover;
    };
  });
}

export function listen(
  view: View,
  type: ViewPointerEvent['type'],
  listener: (event: ViewPointerEvent) => void,
): () => void {
  checkFunction('listener', listener);
  const { listeners } = targetOf(view);
  const list = listeners.get(type) ?? new Listeners();
  listeners.set(type, list);
  const remove = list.add(listener);
  const untie = tieToRouter(view, type === 'pointerover' || type === 'pointerout');
  return () => {
    remove();
    untie();
    if (list.size === 0 && listeners.get(type) === list) targetOf(view).listeners.delete(type);
  };
}
