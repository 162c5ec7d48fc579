/** Cells per side. */
export const SIDE = 4;
const GOAL = 2048;

export type Direction = 'left' | 'right' | 'up' | 'down';

/** The number on each cell, row by row; 0 is empty. */
export type Cells = readonly number[];

/** What one move did, in enough detail to animate it. Places are indices into the cells. */
export interface Move {
  /** Every tile that was on the board, also those that stayed where they were. */
  readonly slides: { value: number; from: number; to: number }[];
  readonly merges: number[];
  readonly cells: Cells;
  readonly points: number;
}

// #region slide
/** The places of one row or column, starting at the wall that the tiles slide to. */
function line(direction: Direction, lane: number): number[] {
  const across = direction === 'left' || direction === 'right';
  const places = Array.from({ length: SIDE }, (_, i) => (across ? lane * SIDE + i : i * SIDE + lane));
  return direction === 'left' || direction === 'up' ? places : places.reverse();
}

/** Slides every tile as far as it goes, merging each at most once. Null if nothing can move that way. */
export function slide(before: Cells, direction: Direction): Move | null {
  const cells = before.map(() => 0);
  const slides: Move['slides'] = [];
  const merges: number[] = [];
  for (let lane = 0; lane < SIDE; lane++) {
    const places = line(direction, lane);
    let filled = 0;
    for (const from of places.filter((place) => before[place])) {
      const value = before[from];
      const last = places[filled - 1];
      const merging = cells[last] === value && !merges.includes(last);
      const to = merging ? last : places[filled++];
      if (merging) merges.push(to);
      cells[to] += value;
      slides.push({ value, from, to });
    }
  }
  const points = merges.reduce((sum, place) => sum + cells[place], 0);
  return slides.some(({ from, to }) => from !== to) ? { slides, merges, cells, points } : null;
}
// #endregion slide

interface Position {
  readonly cells: Cells;
  readonly score: number;
  /** Whether the player has won and chosen to go on. */
  readonly endless: boolean;
}

/** A game in progress. It knows nothing of views. */
export class Game {
  private history: Position[] = [];

  /** `random` gives numbers from 0 up to 1. Without `cells`, the game opens with two random tiles. */
  constructor(
    private readonly random: () => number,
    cells?: Cells,
  ) {
    this.restart(cells);
  }

  get cells(): Cells {
    return this.now.cells;
  }

  get score(): number {
    return this.now.score;
  }

  get canUndo(): boolean {
    return this.history.length > 1;
  }

  get status(): 'playing' | 'won' | 'lost' {
    const { cells, endless } = this.now;
    if (!endless && cells.some((value) => value >= GOAL)) return 'won';
    return cells.includes(0) || slide(cells, 'left') || slide(cells, 'up') ? 'playing' : 'lost';
  }

  /** Slides the tiles, then adds one. Null, with nothing changed, if they cannot move or the game has ended. */
  move(direction: Direction): Move | null {
    const move = this.status === 'playing' ? slide(this.cells, direction) : null;
    if (move)
      this.history.push({
        ...this.now,
        cells: this.withNewTile(move.cells),
        score: this.score + move.points,
      });
    return move;
  }

  undo(): void {
    if (this.canUndo) this.history.pop();
  }

  /** Carries on after a win. */
  keepGoing(): void {
    this.history.push({ ...this.history.pop()!, endless: true });
  }

  restart(cells = this.withNewTile(this.withNewTile(Array<number>(SIDE * SIDE).fill(0)))): void {
    this.history = [{ cells, score: 0, endless: false }];
  }

  private get now(): Position {
    return this.history[this.history.length - 1];
  }

  private withNewTile(cells: Cells): Cells {
    const empty = [...cells.keys()].filter((place) => !cells[place]);
    const chosen = empty[Math.floor(this.random() * empty.length)];
    const value = this.random() < 0.9 ? 2 : 4;
    return cells.map((old, place) => (place === chosen ? value : old));
  }
}
