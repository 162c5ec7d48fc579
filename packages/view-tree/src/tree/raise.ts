import { checkFinite, checkFunction } from '@inlay2d/internal';
import type { MatrixLike } from '@inlay2d/korma-geom';
import { RaisedViews } from '../recording/raised-views';
import { DIRTY, RAISED } from '../state/flags';
import { mark, type Node } from '../state/node';
import { checkView } from './check-view';
import { whileOnStage } from './lifecycle';
import type { View } from './view';

/** Where {@link raiseView} draws a view. */
export interface RaiseOptions {
  /**
   * The picture is drawn straight after this view and all that it holds. It may be a sibling, an ancestor or any other
   * view of the stage. A function is asked in each frame that is drawn. While the answer is off the stage, or inside
   * the raised view, the picture keeps its usual turn.
   */
  above: View | (() => View);
  /**
   * Moves the picture: asked in each frame that is drawn for the matrix from the view's coordinates to global ones.
   * Call `invalidate` when the answer changes. Default: the picture is where the view is.
   */
  matrix?: () => MatrixLike;
  /** Orders the pictures above one view, the highest on top; of equals, the last raised is on top. Default 0. */
  zIndex?: number;
}

/** A view that {@link raiseView} is drawing out of its turn. */
export interface RaisedView {
  /** Asks for a frame, because `above` or `matrix` would now give another answer. Changes to views need no call. */
  invalidate(): void;
  /** Gives the view its own turn and place again. Does nothing if it has been lowered, or raised anew. */
  lower(): void;
}

const raisings = /* @__PURE__ */ new WeakMap<View, RaisedView>();

/**
 * Draws `view`, with all that it holds, above another view: for something that is dragged, or flies across the screen.
 * Only the picture changes. The view keeps its parent, index, transform and bounds, and is hit where and when it was.
 * The picture has the colour and visibility that the view inherits, but the clips and layers around `above`, and
 * not those around the view. It replaces any earlier raising of the view, and lasts until `lower` is called.
 */
export function raiseView(view: View, options: RaiseOptions): RaisedView {
  const node = checkView(view)._node;
  const { above, matrix, zIndex = 0 } = options ?? {};
  if (typeof above !== 'function') checkView(above, 'above');
  if (matrix !== undefined) checkFunction('matrix', matrix);
  checkFinite('zIndex', zIndex);
  const aboveNode = (): Node => checkView(typeof above === 'function' ? above() : above, 'above')._node;
  raisings.get(view)?.lower();

  node.flags |= RAISED;
  mark(node, DIRTY);
  const untie = whileOnStage(view, ({ _stageState: state }) => {
    state.raisedViews ??= new RaisedViews(state);
    const { elevations } = state.raisedViews as RaisedViews;
    elevations.set(node, { above: aboveNode, matrix, zIndex });
    return () => elevations.delete(node);
  });
  const raised: RaisedView = {
    invalidate() {
      if (node.queue) node.queue.stageState.changed = true;
    },
    lower() {
      if (raisings.get(view) !== raised) return;
      raisings.delete(view);
      untie();
      node.flags &= ~RAISED;
      mark(node, DIRTY);
    },
  };
  raisings.set(view, raised);
  return raised;
}
