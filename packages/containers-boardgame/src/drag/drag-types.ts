import type { PointLike } from '@inlay2d/korma-geom';
import type { Container, Playback, View } from '@inlay2d/view-tree';
import type { BoardView } from '../motion/board-view';
import type { MoveOptions } from '../motion/transfer';
import type { GameComponentView } from '../pieces/game-component-view';

/** One drag, by pointer or keyboard, from its start to its end. Only pictures follow it: the pieces stay where they were. */
export interface PieceDrag<T extends BoardView = GameComponentView> {
  /** The first of `pieces`. */
  readonly piece: T;
  /** What is carried, from the bottom to the top. */
  readonly pieces: readonly T[];
  /** The parent that `piece` had at the start. */
  readonly from: Container;
  /** The accepting target that the drag is over or was dropped on, or null. */
  readonly target: View | null;
  /** The global point that it aims at. */
  readonly point: PointLike;
  /** Whether it began with {@link pickUp}, and not with a pointer. */
  readonly byKeyboard: boolean;
  /**
   * For `onDrop`: moves the pieces into a container, all or nothing, at the index, cell or position where they were let
   * go, unless `options` names another. Into a plain `Container` they go with their middles where their pictures are.
   */
  moveTo(container: Container, options?: MoveOptions): Playback;
  /** Sends the pictures back, as Escape does. Does nothing once the drop has begun or the drag is over. */
  cancel(): void;
}

/** What is said to a screen reader during a keyboard drag. The arguments are labels. The defaults are in English. */
export interface DragMessages {
  /** The piece was picked up. */
  pickedUp(piece: string): string;
  /** The piece was not picked up, because no target accepts it. */
  nowhere(piece: string): string;
  /** It is over one of several places in a target, counted from 1. */
  place(place: number, count: number): string;
  /** It was dropped. */
  dropped(piece: string, target: string): string;
  /** It went back. */
  cancelled(piece: string): string;
}

/** How a view is dragged. An exception in any of these functions goes to `stage.onError`. */
export interface DraggableOptions<T extends BoardView = GameComponentView> {
  /** Asked at each press, and again as the drag starts. If false, the pointer is left to what is further out. Default: always. */
  canDrag?: () => boolean;
  /** What to carry in place of the view itself: a run of cards, or a piece out of a bag. With none, there is no drag. */
  carry?: () => Iterable<T>;
  /** What finds the target: the pointer (the default), or the middle of the first piece and failing that the pointer. */
  aim?: 'pointer' | 'center';
  /** Magnifies the pictures while they are held; above 0. Default 1. */
  scale?: number;
  /** Milliseconds that the pictures take to snap back, or to settle after a drop. Default 250. */
  time?: number;
  /** How far the pointer must go for a press to become a drag, in CSS pixels. Default 4, or 8 for a finger. */
  threshold?: number;
  /** Makes the view a button of this name that calls {@link pickUp}. For a name that changes, use `setAccessible` yourself. */
  label?: string;
  /** Replaces some or all of what is announced. */
  messages?: Partial<DragMessages>;
  /** The pictures were lifted. An exception cancels the drag. */
  onStart?: (drag: PieceDrag<T>) => void;
  /** They moved, and `target` is up to date. */
  onMove?: (drag: PieceDrag<T>) => void;
  /** Called exactly once for each drag, last of all. `dropped` is false if they went back. */
  onEnd?: (drag: PieceDrag<T>, dropped: boolean) => void;
}

/** What a view takes, and what happens then. An exception in any of these functions goes to `stage.onError`. */
export interface DropTargetOptions<T extends BoardView = GameComponentView> {
  /** Whether it would take the drag as it is now. It is asked often, and must change nothing. Default: always. */
  accepts?: (drag: PieceDrag<T>) => boolean;
  /**
   * Acts on an accepted drop; pieces that it does not move go back. Default `drag.moveTo(view)`, and then drags that could
   * not be moved there are refused. If it throws, the pieces, and all those of their containers and the target's, are put back.
   */
  onDrop?: (drag: PieceDrag<T>) => void;
  /** A drag that it accepts has come over it. */
  onEnter?: (drag: PieceDrag<T>) => void;
  /** That drag has moved on, was cancelled, or is about to be dropped. Every `onEnter` gets one. */
  onLeave?: (drag: PieceDrag<T>) => void;
  /** What a screen reader calls it during a keyboard drag. Default: its accessible label, or else its `name`. */
  label?: string | ((drag: PieceDrag<T>) => string);
  /**
   * The points, in the view's coordinates, at which the keyboard can drop; the first is tried first. Default: each gap of a
   * {@link LinearLayout}, each empty cell beside a filled one of a {@link HexagonGrid}, or else the middle.
   */
  points?: (drag: PieceDrag<T>) => readonly PointLike[];
}
