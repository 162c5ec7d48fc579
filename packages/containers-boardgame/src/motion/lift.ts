import type { Matrix } from '@inlay2d/korma-geom';
import { raiseView, whileOnStage, type View } from '@inlay2d/view-tree';
import type { BoardView } from './board-view';
import { getShownMatrix } from './shown-matrix';

/**
 * The picture of a view, drawn above its table while the view itself stays in its place.
 * Since the tree is not touched, no mishap in a drag or an animation can lose or double a piece.
 */
export interface Lift {
  /** Where the picture is held or sets out from, in global coordinates. */
  from(): Matrix;
  /** The share of the way from there to the view. */
  progress: number;
  /** While a drag holds it: the view's local matrix when that began. */
  readonly heldAs: Matrix | null;
  /** Says that `from` or `progress` has changed. */
  repaint(): void;
  /** Puts the picture back on the view. Safe to repeat. */
  land(): void;
}

/**
 * Lifts a view that is on a stage, taking over from any lift it has. A drag gives `lost`, which is called when the lift
 * ends in whatever way: also when it is taken over, or the view leaves the stage.
 */
export function lift(view: BoardView, above: () => View, from: () => Matrix, lost?: () => void): Lift {
  // Twice at most: a drag that is told of its loss sets off a glide of its own.
  while (view._lift) view._lift.land();
  const heldAs = lost ? view.localMatrix : null;
  if (!view.stage) return { from, progress: 0, heldAs, repaint() {}, land() {} };

  // What the player holds passes over what glides.
  const raised = raiseView(view, { above, matrix: () => getShownMatrix(view), zIndex: lost ? 1 : 0 });
  const lifted: Lift = {
    from,
    progress: 0,
    heldAs,
    repaint: raised.invalidate,
    land() {
      if (view._lift !== lifted) return;
      view._lift = null;
      raised.lower();
      untie();
      lost?.();
    },
  };
  view._lift = lifted;
  const untie = whileOnStage(view, () => lifted.land);
  return lifted;
}
