import type { PointLike } from '@inlay2d/korma-geom';
import type { View } from '../../tree/view';
import { checkDragOptions, onDrag, type DragOptions } from './drag';

/**
 * Lets the pointer move `view`, keeping the grabbed spot under it whatever its parents' transforms. The callbacks run
 * after the move, so `onMove` can clamp or snap it. A cancelled drag puts it back. Returns a function that ends this.
 */
export function draggable(view: View, options: DragOptions = {}): () => void {
  checkDragOptions(options);
  let grip: PointLike;
  let home: { parent: View | null; x: number; y: number; global: PointLike };
  const inParent = (point: PointLike): PointLike => view.parent?.globalToLocal(point) ?? point;
  return onDrag(view, {
    ...options,
    onStart(event) {
      const place = { x: view.x, y: view.y };
      home = { parent: view.parent, ...place, global: view.parent?.localToGlobal(place) ?? place };
      grip = view.globalToLocal({ x: event.startX, y: event.startY });
      return options.onStart?.(event);
    },
    onMove(event) {
      const wanted = inParent(event);
      const held = view.localMatrix.transform(grip);
      view.x += wanted.x - held.x;
      view.y += wanted.y - held.y;
      return options.onMove?.(event);
    },
    onCancel(event) {
      const { x, y } = view.parent === home.parent || !view.parent ? home : inParent(home.global);
      view.x = x;
      view.y = y;
      return options.onCancel?.(event);
    },
  });
}
