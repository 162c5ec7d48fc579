import { lineage } from '@inlay2d/internal';
import type { CommandGroup } from '@inlay2d/render-commands';
import { removeSpans } from '../recording/spans';
import { updateList } from '../recording/update-list';
import type { RaisedViews } from '../recording/raised-views';
import { ContainerState } from '../state/container-state';
import { DIRTY, RAISED } from '../state/flags';
import { mark, type Node } from '../state/node';
import { settleOrders } from '../recording/settle-order';
import type { StageState } from '../state/stage-state';
import type { View } from '../tree/view';
import type { Loan } from './loan';

/**
 * Has a stage record all of a view, in the view's own coordinates and with nothing inherited, into one command group.
 * The stage's own recording does the work, so the picture has whatever a frame would have.
 */
export function isolate(view: View, state: StageState, loan: Loan): CommandGroup {
  const node = view._node;
  state.effects?.settle();
  settleOrders(state);
  // The screen's pixels are not the bitmap's.
  state.snapper?.undo();
  for (const { _node: outer } of lineage(view)) {
    const colored = outer !== node && (outer.alpha < 1 || outer.tint !== null);
    if (colored || outer.blend) redraw(outer, loan);
    loan.change(outer, colored ? { alpha: 1, tint: null, blend: null } : { blend: null });
  }
  if (view !== state.stage) lowerAll(state, loan);

  // A group holds its content whether or not its owner is shown.
  redraw(node, loan);
  if (!node.container) {
    loan.change(node, { container: new ContainerState(node) });
    loan.onEnd(() => removeSpans(node));
  }
  loan.change(node.container!, { transformGroup: true });
  updateList(state, true);

  for (const { selection, commands } of state.groups) {
    commands.showOnly(null);
    selection?.outdate();
  }
  return node.container!.group!.outer;
}

/** A raised view's picture may lie outside the group of its parent. */
function lowerAll(state: StageState, loan: Loan): void {
  const raised = state.raisedViews as RaisedViews | null;
  raised?.erase();
  loan.change(state, { raisedViews: null });
  for (const node of raised?.elevations.keys() ?? []) {
    redraw(node, loan);
    node.flags &= ~RAISED;
    loan.onEnd(() => {
      node.flags |= RAISED;
    });
  }
}

/** Now, and again once the loan has ended. */
function redraw(node: Node, loan: Loan): void {
  mark(node, DIRTY);
  loan.onEnd(() => mark(node, DIRTY));
}
