import { checkFunction, checkLength, refuse } from '@inlay2d/internal';
import { checkHex, type Hex } from './hex';
import { MinHeap } from './min-heap';
import { hexDistance, hexNeighbors } from './shapes';

/** The terrain of a search. */
export interface HexSearchOptions {
  /** What a step into `to` from its neighbour `from` costs: 0 or more, or Infinity for walls and off the board. Default 1. */
  cost?: (to: Hex, from: Hex) => number;
  /** Dearer routes are not followed. Default Infinity. */
  maxCost?: number;
  /** A search that meets more cells than this throws a RangeError, as it may be on an endless board. Default 500,000. */
  maxCells?: number;
}

/** The terrain of {@link findHexPath}. */
export interface HexPathOptions extends HexSearchOptions {
  /**
   * A promise that no step costs less, which lets the search head for the goal (A*). A cheaper step throws a RangeError.
   * Default 0, or 1 if there is no `cost`.
   */
  minCost?: number;
}

/** A cheapest route. */
export interface HexPath {
  /** From the start to the goal, both included. */
  readonly cells: Hex[];
  /** The sum of its steps. The start costs nothing. */
  readonly cost: number;
}

/** A cell that can be reached. */
export interface ReachableHex extends Hex {
  /** The cost of the cheapest route to it. */
  readonly cost: number;
}

interface Visit extends ReachableHex {
  readonly rank: number;
  readonly previous: Visit | null;
}

/** A cheapest route from `start` to `goal`, or null if there is none. The same input always gives the same route. */
export function findHexPath(start: Hex, goal: Hex, options: HexPathOptions = {}): HexPath | null {
  const { q, r } = checkHex('goal', goal);
  const minCost = checkLength('minCost', options.minCost ?? (options.cost ? 0 : 1));
  for (const visit of explore(start, options, minCost, goal)) {
    if (visit.q !== q || visit.r !== r) continue;
    const cells: Hex[] = [];
    for (let at: Visit | null = visit; at; at = at.previous) cells.push({ q: at.q, r: at.r });
    return { cells: cells.reverse(), cost: visit.cost };
  }
  return null;
}

/** Every cell that can be reached from `start` for at most `maxCost`, cheapest first, beginning with `start`. */
export function reachableHexes(start: Hex, options: HexSearchOptions): ReachableHex[] {
  return Array.from(explore(start, options, 0, start), ({ q, r, cost }) => ({ q, r, cost }));
}

/** Yields each cell once, when its cheapest route is known. */
function* explore(start: Hex, options: HexSearchOptions, minCost: number, goal: Hex): Generator<Visit> {
  const { cost: stepCost = () => 1, maxCost = Infinity, maxCells = 500_000 } = options;
  checkFunction('cost', stepCost);
  if (!(maxCost >= 0)) refuse('maxCost', '0 or more', maxCost);
  if (!(maxCells >= 1)) refuse('maxCells', '1 or more', maxCells);
  const best = new Map<string, Visit>();
  const open = new MinHeap<Visit>();
  const offer = (hex: Hex, cost: number, previous: Visit | null): void => {
    const key = `${hex.q},${hex.r}`;
    if (cost > maxCost || cost >= (best.get(key)?.cost ?? Infinity)) return;
    // A hair more weight on the way left settles ties towards the goal, or open ground would be searched in full.
    const rank = minCost ? cost + minCost * hexDistance(hex, goal) * (1 + 1e-12) : cost;
    const visit = { q: hex.q, r: hex.r, cost, rank, previous };
    best.set(key, visit);
    open.push(visit);
    if (best.size > maxCells) {
      throw new RangeError(
        `The search met more than maxCells (${maxCells}) cells: give a maxCost, or a cost of Infinity off the board`,
      );
    }
  };
  offer(checkHex('start', start), 0, null);
  for (let visit = open.pop(); visit; visit = open.pop()) {
    if (best.get(`${visit.q},${visit.r}`) !== visit) continue;
    yield visit;
    const from = { q: visit.q, r: visit.r };
    for (const to of hexNeighbors(from)) {
      const step = stepCost(to, from);
      if (typeof step !== 'number' || !(step >= minCost))
        refuse(`the cost of (${to.q}, ${to.r})`, `a number of ${minCost} or more`, step);
      offer(to, visit.cost + step, visit);
    }
  }
}
