import type { View } from '@inlay2d/view-tree';

/** The way on screen that each arrow key points. */
export const ARROWS: Readonly<Record<string, readonly [x: number, y: number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The candidate that is next from `view` in a direction: near, and above all in line with it. */
export function neighbour(
  view: View,
  candidates: View[],
  [dx, dy]: readonly [number, number],
): View | undefined {
  const from = view.getGlobalBounds();
  let best: View | undefined;
  let bestCost = Infinity;
  for (const candidate of candidates) {
    const to = candidate.getGlobalBounds();
    const x = to.x + to.width / 2 - (from.x + from.width / 2);
    const y = to.y + to.height / 2 - (from.y + from.height / 2);
    const along = x * dx + y * dy;
    const cost = along + 3 * Math.abs(x * dy - y * dx);
    if (along > 1e-6 && cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best;
}
