import type { Matrix } from '@inlay2d/korma-geom';
import { multiplyPacked, PACKED_WHITE, type Recorder } from '@inlay2d/render-commands';
import { View, whileOnStage, type Stage } from '@inlay2d/view-tree';
import type { BoardView } from './board-view';
import { getShownMatrix } from './shown-matrix';

/**
 * The picture of a view, drawn above everything else while the view itself stays in its place and draws nothing.
 * Since the tree is not touched, no mishap in a drag or an animation can lose or double a piece.
 */
export interface Lift {
  /** Where the picture is held or sets out from, in global coordinates. */
  from: Matrix;
  /** The share of the way from there to the view. */
  progress: number;
  /** While a drag holds it: the view's local matrix when that began. */
  readonly heldAs: Matrix | null;
  repaint(): void;
  /** Gives the drawing back to the view. Safe to repeat. */
  land(): void;
}

const overlays = /* @__PURE__ */ new WeakMap<Stage, Overlay>();

/** Draws the lifted views of one stage, of which it is a child only while there are any. */
class Overlay extends View {
  readonly lifted = new Set<BoardView>();

  repaint(): void {
    this.invalidate();
  }

  protected override record(recorder: Recorder): void {
    const { globalMatrix } = this;
    if (!Number.isFinite(1 / globalMatrix.determinant)) return;
    const base = recorder.matrix.times(globalMatrix.inverted());
    const { color, blend } = recorder;
    const paint = (view: BoardView): void => {
      let own = PACKED_WHITE;
      let mode = null;
      for (let at: View = view; at.parent; at = at.parent) {
        if (!at.visible) return;
        own = multiplyPacked(own, at.tint.premultiplied);
        own = multiplyPacked(own, Math.round(Math.min(Math.max(at.alpha, 0), 1) * 255) * 0x01010101);
        mode ??= at.blendMode;
      }
      base.times(getShownMatrix(view), recorder.matrix);
      recorder.color = multiplyPacked(color, own);
      recorder.blend = mode ?? blend;
      painting = view;
      try {
        (view as View)['record']!(recorder);
      } finally {
        painting = null;
      }
      if (!('components' in view) || view._hidesPieces) return;
      for (const piece of [...view].sort((a, b) => a.zIndex - b.zIndex)) if (!piece._lift) paint(piece);
    };
    for (const held of [false, true])
      for (const view of this.lifted) if (!!view._lift!.heldAs === held) paint(view);
  }
}

let painting: BoardView | null = null;

/** Whether `view` is being asked to record itself for the overlay, and not in its own place. */
export function isPaintingLifted(view: BoardView): boolean {
  return painting === view;
}

/**
 * Has the recorder leave out the rest of a view's drawing, that of a subclass included. The view is being recorded because
 * its transform or colour changed, so a lifted picture of it is out of date too.
 */
export function recordNothing(recorder: Recorder, lifted: Lift | null | undefined): void {
  recorder.matrix.tx = NaN;
  lifted?.repaint();
}

/**
 * Lifts a view that is on a stage, taking over from any lift it has. A drag gives `lost`, which is called when the lift
 * ends in whatever way: also when it is taken over, or the view leaves the stage.
 */
export function lift(view: BoardView, from: Matrix, lost?: () => void): Lift {
  // Twice at most: a drag that is told of its loss sets off a glide of its own.
  while (view._lift) view._lift.land();
  const stage = view.stage;
  let untie: (() => void)[] = [];
  const overlay = overlayOf(stage);
  const lifted: Lift = {
    from,
    progress: 0,
    heldAs: lost ? view.localMatrix : null,
    repaint: () => overlay.repaint(),
    land() {
      if (view._lift !== lifted) return;
      view._repaint();
      view._lift = null;
      overlay.lifted.delete(view);
      for (const stop of untie) stop();
      if (overlay.lifted.size === 0) overlay.removeFromParent();
      lost?.();
    },
  };
  if (!stage) return lifted;
  view._lift = lifted;
  overlay.lifted.add(view);
  if (overlay.parent !== stage) stage.addChild(overlay);
  untie = [view, overlay].map((tied) => whileOnStage(tied, () => lifted.land));
  view._repaint();
  return lifted;
}

function overlayOf(stage: Stage | null): Overlay {
  let overlay = stage && overlays.get(stage);
  if (!overlay || overlay.destroyed) {
    overlay = new Overlay({ zIndex: Number.MAX_VALUE });
    if (stage) overlays.set(stage, overlay);
  }
  return overlay;
}
