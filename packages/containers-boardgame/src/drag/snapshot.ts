import type { Container, View } from '@inlay2d/view-tree';
import { batchChanges } from '../containers/changes';
import { GameComponentContainer } from '../containers/game-component-container';
import { guarded } from '../guarded';
import type { Hex } from '../hex/hex';
import { GameComponentView } from '../pieces/game-component-view';

interface Slot {
  readonly view: View;
  readonly parent: Container;
  readonly index: number;
  readonly position: object;
  readonly cell: Hex | undefined;
}

/**
 * Notes where the carried views are, and every piece of their containers and of the target's.
 * Returns a function that puts them all back, except any that were destroyed.
 */
export function snapshot(carried: readonly View[], target: View): () => void {
  const boards = new Set<View | null>([...carried.map(({ parent }) => parent), target, target.parent]);
  const slots = [
    ...[...boards].flatMap((board) =>
      board instanceof GameComponentContainer ? board.children.map(slotOf) : [],
    ),
    ...carried
      .filter(({ parent }) => !(parent instanceof GameComponentContainer))
      .map((view) => slotOf(view, view.index))
      .sort((a, b) => a.index - b.index),
  ];
  return () =>
    batchChanges(() => {
      const alive = slots.filter(({ view, parent }) => !view.destroyed && !parent.destroyed);
      for (const slot of alive) guarded(slot.parent, () => restore(slot));
      // Apart, since reading a position between two moves would run a layout each time.
      for (const { view, position } of alive) Object.assign(view, position);
    });
}

function slotOf(view: View, index: number): Slot {
  const offset = view instanceof GameComponentView && {
    layoutOffsetX: view.layoutOffsetX,
    layoutOffsetY: view.layoutOffsetY,
  };
  return {
    view,
    parent: view.parent!,
    index,
    position: { x: view.x, y: view.y, ...offset },
    cell: cellOf(view),
  };
}

function cellOf(view: View): Hex | undefined {
  const { parent } = view;
  return (
    (parent instanceof GameComponentContainer && parent._cellOf?.(view as GameComponentView)) || undefined
  );
}

function restore({ view, parent, index, cell }: Slot): void {
  const now = cellOf(view);
  if (cell && (view.parent !== parent || now?.q !== cell.q || now.r !== cell.r)) {
    const grid = parent as GameComponentContainer<GameComponentView>;
    grid.removeChild(grid._pieceAt!(cell));
    grid._receive([view as GameComponentView], { cell });
  }
  const last = parent.numChildren - (view.parent === parent ? 1 : 0);
  if (view.parent !== parent || view.index !== index) parent.addChildAt(view, Math.min(index, last));
}
