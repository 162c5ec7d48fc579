import { checkFinite, checkFunction, warnOfUnknownOptions } from '@inlay2d/internal';
import { ScaleMode, type AnchorLike, type PointLike } from '@inlay2d/korma-geom';
import type { Viewport } from '@inlay2d/resolution';
import { reportRejection } from '../events/report-rejection';
import { whileOnStage } from '../tree/lifecycle';
import type { View } from '../tree/view';
import { position } from './place';

/**
 * Calls `listener` when the window or the resolution of the view's stage changes, and each time the view joins a
 * stage, so at once if it is on one. The stage keeps nothing of a view that has left. Returns the listener's remover.
 */
export function onReshape(view: View, listener: (viewport: Viewport) => void): () => void {
  checkFunction('listener', listener);
  return whileOnStage(view, (stage) => {
    reportRejection(listener(stage.viewport), stage.reportError);
    return stage._reshapes.add(listener);
  });
}

/** How {@link dockedTo} places a view. */
export interface DockOptions {
  /** Scales the view's own size to the visible area. The default, `ScaleMode.NO_SCALE`, leaves its scale alone. */
  scaleMode?: ScaleMode;
  /** Added to the position, in virtual units. Default none. */
  offset?: PointLike;
}

/**
 * Keeps a view's origin at a point of the window, such as `Anchor.TOP_RIGHT`, as that is resized. With bars, it is a
 * point of the area between them. The transforms of its ancestors count as they are at each resize.
 *
 * @returns A function that undocks the view, leaving it where it is.
 */
export function dockedTo(view: View, anchor: AnchorLike, options: DockOptions = {}): () => void {
  warnOfUnknownOptions('dockedTo', options, ['scaleMode', 'offset']);
  const { scaleMode = ScaleMode.NO_SCALE, offset = { x: 0, y: 0 } } = options;
  checkFinite('anchor.sx', anchor?.sx);
  checkFinite('anchor.sy', anchor.sy);
  checkFinite('offset.x', offset.x);
  checkFinite('offset.y', offset.y);
  return onReshape(view, (viewport) => {
    const at = (point: AnchorLike): PointLike => {
      const { x, y, width, height } = viewport.clip;
      const global = viewport.toVirtual({ x: x + width * point.sx, y: y + height * point.sy }).plus(offset);
      return view.parent?.globalToLocal(global) ?? global;
    };
    const { x, y } = at(anchor);
    position(view, x, y);
    if (scaleMode === ScaleMode.NO_SCALE) return;
    const corner = at({ sx: 0, sy: 0 });
    const reach = (to: PointLike): number => Math.hypot(to.x - corner.x, to.y - corner.y);
    const room = { width: reach(at({ sx: 1, sy: 0 })), height: reach(at({ sx: 0, sy: 1 })) };
    const { width, height } = scaleMode({ width: view.width, height: view.height }, room);
    view.scaledWidth = width;
    view.scaledHeight = height;
  });
}
