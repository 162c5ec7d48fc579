import { checkChoice, checkLength, checkPositive, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import type { PointLike } from '@inlay2d/korma-geom';
import {
  addLateUpdater,
  getAccessible,
  isInert,
  onDrag,
  setAccessible,
  View,
  type Stage,
} from '@inlay2d/view-tree';
import { checkCallbacks, checkList } from '../check';
import { GameComponentContainer } from '../containers/game-component-container';
import { guarded } from '../guarded';
import type { BoardView } from '../motion/board-view';
import { centerOf, getShownMatrix } from '../motion/shown-matrix';
import { GameComponentView } from '../pieces/game-component-view';
import { DragSession } from './drag-session';
import type { DraggableOptions } from './drag-types';
import { steerByKeyboard } from './keyboard-drag';
import { handles } from './target-search';

interface Draggable {
  readonly options: DraggableOptions<BoardView>;
  readonly remove: () => void;
  drag?: DragSession;
}

const DRAGGABLE_OPTIONS = [
  'canDrag',
  'carry',
  'aim',
  'scale',
  'time',
  'threshold',
  'label',
  'messages',
  'onStart',
  'onMove',
  'onEnd',
];

const draggables = /* @__PURE__ */ new WeakMap<View, Draggable>();
const keyboardDrags = /* @__PURE__ */ new WeakMap<Stage, DragSession>();

/**
 * Lets a piece or a whole container be dragged to a {@link makeDropTarget | drop target}, in place of any earlier options.
 * Its picture follows the pointer above its table, keeping its size and angle on screen, while the view stays in its
 * place until a drop moves it. A miss, Escape, `setInert` or a cancelled pointer lets the picture glide back.
 *
 * @returns A function that ends this, and cancels a drag in progress.
 */
export function makeDraggable<T extends BoardView>(
  view: T,
  options?: DraggableOptions<T> & { carry?: undefined },
): () => void;
/** Lets a press on any view drag the pieces that `carry` gives: a run from one card, or a piece from a bag. Returns a function that ends this. */
export function makeDraggable<T extends BoardView>(
  view: View,
  options: DraggableOptions<T> & { carry: () => Iterable<T> },
): () => void;
export function makeDraggable<T extends BoardView>(view: View, given: DraggableOptions<T> = {}): () => void {
  checkCallbacks(given, 'canDrag', 'carry', 'onStart', 'onMove', 'onEnd');
  const options = { ...given } as DraggableOptions<BoardView>;
  const { label, threshold } = options;
  if (!options.carry) checkBoardView('view', view);
  else if (!(view instanceof View)) refuse('view', 'a View', view);
  if (label !== undefined && typeof label !== 'string') refuse('label', 'a string', label);
  checkChoice('aim', options.aim ?? 'pointer', 'pointer', 'center');
  checkPositive('scale', options.scale ?? 1);
  checkLength('time', options.time ?? 0);
  checkLength('threshold', threshold ?? 0);
  warnOfUnknownOptions('makeDraggable', options, DRAGGABLE_OPTIONS);
  draggables.get(view)?.remove();

  let drag: DragSession | undefined;
  let pointer: PointLike;
  const stopPointer = onDrag(view, {
    threshold,
    accept: ({ button }) => button === 0 && mayDrag(view, options),
    onStart({ stage, startX, startY, cancel }) {
      drag = prepare(view, stage, { x: startX, y: startY });
      if (!drag) return false;
      pointer = { x: startX, y: startY };
      // What a target accepts may also change with nothing to show for it on the screen.
      const stopAsking = addLateUpdater(stage, () => drag!.review(pointer));
      drag.release = () => {
        stopAsking();
        cancel();
      };
      drag.start();
      return true;
    },
    onMove(event) {
      pointer = event;
      drag!.steer(event);
    },
    onSceneChange: (event) => drag!.review(event),
    onEnd(event) {
      drag!.steer(event);
      drag!.drop();
    },
    onCancel: () => drag?.cancel(),
  });
  const described =
    label !== undefined && getAccessible(setAccessible(view, { label, onActivate: () => pickUp(view) }));
  const entry: Draggable = {
    options,
    remove() {
      if (draggables.get(view) !== entry) return;
      draggables.delete(view);
      handles.delete(view);
      stopPointer();
      entry.drag?.cancel();
      if (getAccessible(view) === described) setAccessible(view, null);
    },
  };
  draggables.set(view, entry);
  handles.add(view);
  return entry.remove;
}

/**
 * Starts dragging a {@link makeDraggable | draggable} view by keyboard; call it from the view's `onActivate`. Each target that
 * accepts becomes a button and the first gets the focus. Arrow keys go from place to place, Tab from target to target, Enter
 * or Space drops, and Escape or a press of the pointer cancels. A stage has one such drag: an earlier one is cancelled.
 *
 * @returns False if it cannot be dragged now, if no target accepts it, or if it was held and has been put back.
 */
export function pickUp(view: View): boolean {
  const entry = draggables.get(view) ?? refuse('view', 'a view that was given to makeDraggable', view);
  const { stage } = view;
  if (!stage || isInert(view)) return false;
  const earlier = keyboardDrags.get(stage);
  const again = earlier?.open && earlier === entry.drag;
  earlier?.cancel();
  const drag = again ? undefined : prepare(view, stage);
  if (!drag) return false;
  if (steerByKeyboard(drag, view, entry.options.messages)) keyboardDrags.set(stage, drag);
  else drag.open = false;
  return drag.open;
}

function mayDrag(view: View, { canDrag }: DraggableOptions<BoardView>): boolean {
  let allowed = !canDrag;
  if (canDrag)
    guarded(view, () => {
      allowed = !!canDrag();
    });
  return allowed;
}

/** A drag that has yet to start, if there may be one. With no `grip` it is for the keyboard. */
function prepare(view: View, stage: Stage, grip?: PointLike): DragSession | undefined {
  const entry = draggables.get(view)!;
  const { options } = entry;
  let pieces: BoardView[] = [];
  if (entry.drag?.open || isInert(view) || !mayDrag(view, options)) return undefined;
  guarded(view, () => {
    const carried = new Set(checkList<View>('the result of carry', options.carry ? options.carry() : [view]));
    pieces = [...carried].map((piece) => checkBoardView('each piece to carry', piece));
  });
  const isFree = (piece: BoardView): boolean =>
    piece.stage === stage &&
    !isInert(piece) &&
    !piece._lift?.heldAs &&
    !(piece as GameComponentView).container?._lift?.heldAs;
  if (pieces.length === 0 || !pieces.every(isFree)) return undefined;
  const middle = getShownMatrix(pieces[0]).transform(centerOf(pieces[0]));
  entry.drag = new DragSession(stage, Object.freeze(pieces), grip ?? middle, !grip, options);
  return entry.drag;
}

function checkBoardView(name: string, view: View): BoardView {
  return view instanceof GameComponentView || view instanceof GameComponentContainer
    ? view
    : refuse(name, 'a piece or a container of pieces', view);
}
