import { Game, SIDE } from './rules';

/** A linear congruential generator: plenty for placing tiles. */
function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** A game from a query string: `seed=7` makes it repeatable, and `tiles=2,2,0,4` opens on those tiles, row by row. */
export function gameFromQuery(query: string): Game {
  const parameters = new URLSearchParams(query);
  const seed = parameters.get('seed');
  const tiles = parameters.get('tiles')?.split(',').map(Number) ?? [];
  const cells = Array.from({ length: SIDE * SIDE }, (_, place) => tiles[place] ?? 0);
  const valid =
    cells.some(Boolean) && cells.every((value) => value === 0 || (value > 1 && Math.log2(value) % 1 === 0));
  return new Game(seed === null ? Math.random : seededRandom(Number(seed)), valid ? cells : undefined);
}
