import { checkView } from '../../tree/check-view';
import type { View } from '../../tree/view';
import type { Pointer } from './pointer';
import { pointerRouter } from './router';

export function findPointer(view: View, pointerId: number): Pointer | undefined {
  const { stage } = checkView(view);
  return stage ? pointerRouter(stage).pointers.get(pointerId) : undefined;
}

/**
 * Sends a pressed pointer's moves and release to `view`, wherever it goes, and keeps gestures from taking it. Views
 * that lose it get a cancel. It lasts until the last button's release, and survives a change of parent within the stage.
 *
 * @returns False, having done nothing, if that pointer is not down on the view's stage, or the view is inert.
 */
export function capturePointer(view: View, pointerId: number): boolean {
  const pointer = findPointer(view, pointerId);
  if (!pointer?.press || !pointer.reaches(view)) return false;
  pointer.hold({ view });
  return true;
}

/** Ends a {@link capturePointer} early. Does nothing unless `view` has captured that pointer. */
export function releasePointer(view: View, pointerId: number): void {
  const press = findPointer(view, pointerId)?.press;
  if (press?.holder?.view === view && !press.holder.move) press.holder = null;
}
