import type { PointLike } from '@inlay2d/korma-geom';
import type { View } from '../../tree/view';
import { checkDragOptions, onDrag, type DragOptions, type ViewDragEvent } from './drag';

/**
 * Lets the pointer move `view`, keeping the grabbed spot under it whatever its parents' transforms. It stays there when a camera or a parent moves.
 * The callbacks run
 * after the move, so `onMove` can clamp or snap it. A cancelled drag puts it back. Returns a function that ends this.
 */
export function draggable(view: View, options: DragOptions = {}): () => void {
  checkDragOptions(options);
  let grip: PointLike;
  let home: { parent: View | null; x: number; y: number; global: PointLike };
  const inParent = (point: PointLike): PointLike => view.parent?.globalToLocal(point) ?? point;
  /** Where the pointer last was, in the parent's coordinates. */
  let held: PointLike | undefined;
  const follow = (event: ViewDragEvent): void => {
    held = inParent(event);
    const spot = view.localMatrix.transform(grip);
    view.x += held.x - spot.x;
    view.y += held.y - spot.y;
    return options.onMove?.(event);
  };
  return onDrag(view, {
    ...options,
    onStart(event) {
      const place = { x: view.x, y: view.y };
      home = { parent: view.parent, ...place, global: view.parent?.localToGlobal(place) ?? place };
      grip = view.globalToLocal({ x: event.startX, y: event.startY });
      return options.onStart?.(event);
    },
    onMove: follow,
    onSceneChange(event) {
      const { x, y } = inParent(event);
      // Only then, or a view that `onMove` clamps would be moved, and drawn again, in every frame.
      return x !== held?.x || y !== held.y ? follow(event) : options.onSceneChange?.(event);
    },
    onCancel(event) {
      const { x, y } = view.parent === home.parent || !view.parent ? home : inParent(home.global);
      view.x = x;
      view.y = y;
      return options.onCancel?.(event);
    },
  });
}
