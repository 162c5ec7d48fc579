import { checkFinite } from '@inlay2d/internal';
import type { View } from '../tree/view';

/*
 * Alignment places a view once; it is no constraint. Both views count with their real upright boxes, anchor,
 * scale and rotation included, in the coordinates of the parent of the view that moves.
 */

type Axis = 'x' | 'y';

const EXTENT = { x: 'width', y: 'height' } as const;

/** Puts the point `own` of the way across the view's box at `target`. */
function moveTo<T extends View>(view: T, axis: Axis, own: number, target: number): T {
  const box = view.getBounds();
  view[axis] += target - (box[axis] + box[EXTENT[axis]] * own);
  return view;
}

function align<T extends View>(
  view: T,
  axis: Axis,
  own: number,
  other: View,
  theirs: number,
  padding: number,
): T {
  checkFinite('padding', padding);
  const box = other.getBounds(view.parent);
  return moveTo(view, axis, own, box[axis] + box[EXTENT[axis]] * theirs + padding * (1 - 2 * own));
}

/**
 * Moves `view` horizontally, once, to the point `ratio` of the way across `other`: 0 is its left edge and 1 its right.
 * With `inside` (the default) the same point of `view` goes there, otherwise the opposite one. `padding` (default 0) pushes
 * rightwards in full when that is the view's left edge, leftwards in full when its right edge, and in proportion between.
 */
export function alignX<T extends View>(view: T, other: View, ratio: number, inside = true, padding = 0): T {
  checkFinite('ratio', ratio);
  return align(view, 'x', inside ? ratio : 1 - ratio, other, ratio, padding);
}

/** As {@link alignX}, vertically: a `ratio` of 0 is the top edge of `other` and 1 its bottom edge. */
export function alignY<T extends View>(view: T, other: View, ratio: number, inside = true, padding = 0): T {
  checkFinite('ratio', ratio);
  return align(view, 'y', inside ? ratio : 1 - ratio, other, ratio, padding);
}

/** Moves `view` once, so its left edge meets the left edge of `other`, then `padding` (default 0) rightwards. */
export function alignLeftToLeftOf<T extends View>(view: T, other: View, padding = 0): T {
  return align(view, 'x', 0, other, 0, padding);
}

/** Moves `view` once, so its left edge meets the right edge of `other`, then `padding` (default 0) rightwards. */
export function alignLeftToRightOf<T extends View>(view: T, other: View, padding = 0): T {
  return align(view, 'x', 0, other, 1, padding);
}

/** Moves `view` once, so its right edge meets the left edge of `other`, then `padding` (default 0) leftwards. */
export function alignRightToLeftOf<T extends View>(view: T, other: View, padding = 0): T {
  return align(view, 'x', 1, other, 0, padding);
}

/** Moves `view` once, so its right edge meets the right edge of `other`, then `padding` (default 0) leftwards. */
export function alignRightToRightOf<T extends View>(view: T, other: View, padding = 0): T {
  return align(view, 'x', 1, other, 1, padding);
}

/** Moves `view` once, so its top edge meets the top edge of `other`, then `padding` (default 0) down. */
export function alignTopToTopOf<T extends View>(view: T, other: View, padding = 0): T {
  return align(view, 'y', 0, other, 0, padding);
}

/** Moves `view` once, so its top edge meets the bottom edge of `other`, then `padding` (default 0) down. */
export function alignTopToBottomOf<T extends View>(view: T, other: View, padding = 0): T {
  return align(view, 'y', 0, other, 1, padding);
}

/** Moves `view` once, so its bottom edge meets the top edge of `other`, then `padding` (default 0) up. */
export function alignBottomToTopOf<T extends View>(view: T, other: View, padding = 0): T {
  return align(view, 'y', 1, other, 0, padding);
}

/** Moves `view` once, so its bottom edge meets the bottom edge of `other`, then `padding` (default 0) up. */
export function alignBottomToBottomOf<T extends View>(view: T, other: View, padding = 0): T {
  return align(view, 'y', 1, other, 1, padding);
}

/** Moves `view` horizontally, once, so that the middles of the two boxes meet. They may have different parents. */
export function centerXOn<T extends View>(view: T, other: View): T {
  return align(view, 'x', 0.5, other, 0.5, 0);
}

/** Moves `view` horizontally, once, so that the middle of its box is halfway between two of its parent's coordinates. */
export function centerXBetween<T extends View>(view: T, x1: number, x2: number): T {
  return moveTo(view, 'x', 0.5, (checkFinite('x1', x1) + checkFinite('x2', x2)) / 2);
}

/** Centres `view` horizontally, once, in the virtual size of its stage. Throws if it is on none. */
export function centerXOnStage<T extends View>(view: T): T {
  return centerXOn(view, stageOf(view));
}

/** Moves `view` vertically, once, so that the middles of the two boxes meet. They may have different parents. */
export function centerYOn<T extends View>(view: T, other: View): T {
  return align(view, 'y', 0.5, other, 0.5, 0);
}

/** Moves `view` vertically, once, so that the middle of its box is halfway between two of its parent's coordinates. */
export function centerYBetween<T extends View>(view: T, y1: number, y2: number): T {
  return moveTo(view, 'y', 0.5, (checkFinite('y1', y1) + checkFinite('y2', y2)) / 2);
}

/** Centres `view` vertically, once, in the virtual size of its stage. Throws if it is on none. */
export function centerYOnStage<T extends View>(view: T): T {
  return centerYOn(view, stageOf(view));
}

/** Moves `view` once, so that the centre of its box is that of `other`, whatever their anchors, scales and parents. */
export function centerOn<T extends View>(view: T, other: View): T {
  return centerYOn(centerXOn(view, other), other);
}

/** Moves `view` once, so that the centre of its box is halfway between two points in its parent's coordinates. */
export function centerBetween<T extends View>(view: T, x1: number, y1: number, x2: number, y2: number): T {
  checkFinite('y1', y1);
  checkFinite('y2', y2);
  return centerYBetween(centerXBetween(view, x1, x2), y1, y2);
}

/** Centres `view`, once, in the virtual size of its stage. Throws if it is on none. */
export function centerOnStage<T extends View>(view: T): T {
  return centerOn(view, stageOf(view));
}

function stageOf({ stage }: View): View {
  if (!stage) throw new Error('view must be on a stage to be centred on it');
  return stage;
}
