import { tabGroupOf, type View } from '@inlay2d/view-tree';

/** The way on screen that each arrow key points. */
export const ARROWS: Readonly<Record<string, readonly [x: number, y: number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

type Direction = readonly [number, number];

/**
 * Where an arrow key leads from `view`, among `candidates` in tree order. It goes through the view's own tab group
 * first, where views that lie on each other, as in a deck, follow in tree order.
 */
export function neighbour(
  view: View,
  candidates: View[],
  tabStops: ReadonlySet<View>,
  direction: Direction,
): View | undefined {
  const group = tabGroupOf(view);
  const members = group ? candidates.filter((candidate) => tabGroupOf(candidate) === group) : [];
  const next = members[members.indexOf(view) + direction[0] + direction[1]];
  if (next && isSamePlace(view, next)) return next;
  const found = nearest(view, members, direction) ?? nearest(view, candidates, direction);
  // A deck is entered at its top, and not at whichever card is measured first.
  const foundGroup = found && tabGroupOf(found);
  const entry = foundGroup && [...tabStops].find((stop) => tabGroupOf(stop) === foundGroup);
  return entry && isSamePlace(entry, found) ? entry : found;
}

function middleOf(view: View): { x: number; y: number } {
  const { x, y, width, height } = view.getGlobalBounds();
  return { x: x + width / 2, y: y + height / 2 };
}

function isSamePlace(first: View, second: View): boolean {
  const [a, b] = [middleOf(first), middleOf(second)];
  return Math.hypot(a.x - b.x, a.y - b.y) <= 1e-6;
}

/** The candidate that is next from `view` in a direction: near, and above all in line with it. */
function nearest(view: View, candidates: View[], [dx, dy]: Direction): View | undefined {
  const from = middleOf(view);
  let best: View | undefined;
  let bestCost = Infinity;
  for (const candidate of candidates) {
    const to = middleOf(candidate);
    const x = to.x - from.x;
    const y = to.y - from.y;
    const along = x * dx + y * dy;
    const cost = along + 3 * Math.abs(x * dy - y * dx);
    if (along > 1e-6 && cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best;
}
