import type { PointLike } from '@inlay2d/korma-geom';
import {
  addLateUpdater,
  announce,
  focusedView,
  focusView,
  getAccessible,
  getTimeScale,
  onFocus,
  onKeyDown,
  onPointerDown,
  setAccessible,
  type View,
  type ViewKeyEvent,
} from '@inlay2d/view-tree';
import { guarded } from '../guarded';
import type { DragSession } from './drag-session';
import type { DragMessages } from './drag-types';
import { targetsOn } from './drop-targets';
import { findStops, globalPointOf, stopTowards, tryStop, type Stop } from './stops';

const ENGLISH: DragMessages = {
  pickedUp: (piece) => `Picked up ${piece}. Arrow keys choose a place, Enter drops, Escape cancels.`,
  nowhere: (piece) => `There is no place for ${piece}.`,
  place: (place, count) => `Place ${place} of ${count}.`,
  dropped: (piece, target) => `Dropped ${piece} on ${target}.`,
  cancelled: (piece) => `Put back ${piece}.`,
};

const DIRECTIONS: Record<string, readonly [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Milliseconds in which the pictures cover 63% of their way to a stop. */
const FOLLOW_TIME = 45;

/** Starts a drag that the focus steers. Returns false, with the drag not started, if it could be dropped nowhere. */
export function steerByKeyboard(drag: DragSession, source: View, custom?: Partial<DragMessages>): boolean {
  const { stage } = drag;
  const messages = { ...ENGLISH, ...custom };
  const say = (message: () => string): unknown => guarded(stage, () => announce(stage, message()));
  const pieceLabel = getAccessible(source)?.label ?? source.name ?? 'piece';
  let shown = drag.point;
  const stops = findStops(drag);
  if (stops.length === 0) {
    say(() => messages.nowhere(pieceLabel));
    return false;
  }

  const targets = [...new Set(stops.map(({ target }) => target))];
  const labels = new Map<View, string>();
  const withdrawals = new Map<View, () => void>();
  // Again at each visit, since the label may depend on how the piece has been turned meanwhile.
  const offer = (target: View): void => {
    withdrawals.get(target)?.();
    labels.set(target, labelOf(drag, target));
    withdrawals.set(
      target,
      offerAsButton(target, labels.get(target)!, () => dropOn(target)),
    );
  };
  const firstIn = (target: View): Stop => stops.find((stop) => stop.target === target)!;
  let current = stops.find(({ target }) => target !== drag.from) ?? stops[0];
  const goTo = (stop: Stop): void => {
    current = stop;
    drag.enter(tryStop(drag, stop) ? stop.target : null);
    if (!drag.open) return;
    // Input carries on in a pause, so the pictures must show where they are, though they have no time to get there.
    if (getTimeScale(drag.piece) === 0) follow(Infinity);
    offer(stop.target);
    focusView(stop.target);
    const places = stops.filter(({ target }) => target === stop.target);
    if (places.length > 1) say(() => messages.place(places.indexOf(stop) + 1, places.length));
  };
  const dropOn = (target: View): void => {
    if (target !== current.target) current = firstIn(target);
    drag.hold(globalPointOf(current));
    drag.enter(tryStop(drag, current) ? target : null);
    drag.drop();
  };
  const press = (event: ViewKeyEvent): void => {
    const { key } = event;
    const direction = DIRECTIONS[key];
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    if (direction) goTo(stopTowards(stops, current, ...direction));
    else if (key === 'Tab') {
      const next = targets.indexOf(current.target) + (event.shiftKey ? -1 : 1);
      goTo(firstIn(targets.at(next % targets.length)!));
    } else if (key === 'Escape') drag.cancel();
    else if (key !== 'Enter' && key !== ' ') return;
    else if (!event.repeat) dropOn(current.target);
    event.preventDefault();
    event.stopPropagation();
  };
  const follow = (milliseconds: number): void => {
    const goal = globalPointOf(current);
    if (goal.x === shown.x && goal.y === shown.y) return;
    shown = approach(shown, goal, milliseconds);
    drag.hold(shown);
  };

  // The place may have been covered, hidden or made inert, or opened again, since the focus went there.
  const review = (): void => {
    if (!drag.isIntact()) return;
    const target = tryStop(drag, current) ? current.target : null;
    if (target !== drag.target) drag.enter(target);
  };

  const undo = [
    addLateUpdater(stage, review),
    onKeyDown(stage, press),
    onPointerDown(stage, drag.cancel),
    addLateUpdater(drag.piece, follow),
    ...targets.map((target) =>
      onFocus(target, (focused) => focused === target && current.target !== target && goTo(firstIn(target))),
    ),
  ];
  targets.forEach(offer);
  let hadFocus = false;
  drag.release = () => {
    hadFocus = targets.includes(focusedView(stage)!);
    for (const remove of [...undo, ...withdrawals.values()]) remove();
  };
  drag.conclude = (dropped) => {
    const { target } = current;
    // Unless the game has put the focus somewhere, it follows the piece.
    const focused = focusedView(stage);
    const free = focused === null || (hadFocus && targets.includes(focused));
    if (free) (dropped ? [drag.piece, target, source] : [source]).some(focusView);
    say(() => (dropped ? messages.dropped(pieceLabel, labels.get(target)!) : messages.cancelled(pieceLabel)));
  };
  drag.point = shown;
  drag.start();
  if (drag.open) say(() => messages.pickedUp(pieceLabel));
  if (drag.open) goTo(current);
  return true;
}

function labelOf(drag: DragSession, target: View): string {
  const given = targetsOn(drag.stage).get(target)?.label;
  let label = getAccessible(target)?.label ?? target.name ?? 'target';
  guarded(target, () => {
    label = `${typeof given === 'function' ? given(drag) : (given ?? label)}`;
  });
  return label;
}

/** Describes a target as a button for a while. The function returned brings back its own description, unless that was replaced. */
function offerAsButton(target: View, label: string, onActivate: () => void): () => void {
  const own = getAccessible(target);
  const offered = getAccessible(setAccessible(target, { label, onActivate }));
  return () => {
    if (getAccessible(target) === offered) setAccessible(target, own);
  };
}

function approach(from: PointLike, goal: PointLike, milliseconds: number): PointLike {
  const left = Math.exp(-milliseconds / FOLLOW_TIME);
  const [x, y] = [(from.x - goal.x) * left, (from.y - goal.y) * left];
  return Math.hypot(x, y) > 0.05 ? { x: goal.x + x, y: goal.y + y } : goal;
}
