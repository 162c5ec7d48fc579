import { lineage, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import { Container, isInert, View, whileOnStage, type Stage } from '@inlay2d/view-tree';
import { checkCallbacks } from '../check';
import type { BoardView } from '../motion/board-view';
import type { GameComponentView } from '../pieces/game-component-view';
import type { DropTargetOptions } from './drag-types';

/** The options of each target on a stage. */
export type Targets = Map<View, DropTargetOptions<BoardView>>;

const targetsByStage = /* @__PURE__ */ new WeakMap<Stage, Targets>();
const removers = /* @__PURE__ */ new WeakMap<View, () => void>();

/**
 * Lets pieces be dropped on a view or anything inside it, in place of any earlier options. Of the targets under a drag, the
 * topmost that accepts gets it: one that refuses hides no other, but a panel or a button that takes the pointer does.
 * An inert target gets no drop. Returns a function that ends this.
 * Throws a TypeError if `view` is no container and there is no `onDrop`.
 */
export function makeDropTarget<T extends BoardView = GameComponentView>(
  view: View,
  options: DropTargetOptions<T> = {},
): () => void {
  if (!(view instanceof View)) refuse('view', 'a View', view);
  checkCallbacks(options, 'accepts', 'onDrop', 'onEnter', 'onLeave', 'points');
  if (typeof options.label !== 'string') checkCallbacks(options, 'label');
  if (!options.onDrop && !(view instanceof Container))
    refuse('onDrop', 'a function, for a target that is no container', options.onDrop);
  warnOfUnknownOptions('makeDropTarget', options, [
    'accepts',
    'onDrop',
    'onEnter',
    'onLeave',
    'points',
    'label',
  ]);
  const kept = { ...options } as DropTargetOptions<BoardView>;
  removers.get(view)?.();
  const remove = whileOnStage(view, (stage) => {
    const targets = targetsOn(stage).set(view, kept);
    return () => targets.delete(view);
  });
  removers.set(view, remove);
  return remove;
}

export function targetsOn(stage: Stage): Targets {
  if (!targetsByStage.has(stage)) targetsByStage.set(stage, new Map());
  return targetsByStage.get(stage)!;
}

/** Whether the player can see and reach a view. */
export function isOpenToInput(view: View): boolean {
  return lineage(view).every(({ visible }) => visible) && !isInert(view);
}
