import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slide } from '../examples/2048/rules';
import { gameFromQuery } from '../examples/2048/setup';

/** The textbook form: drop the gaps, then join neighbours from the front. */
function squash(row) {
  const tiles = row.filter(Boolean);
  for (let i = 0; i < tiles.length; i++) if (tiles[i] === tiles[i + 1]) tiles.splice(i, 2, tiles[i] * 2);
  return row.map((_, i) => tiles[i] ?? 0);
}

test('every direction slides as squashing its rows or columns does', () => {
  const walls = { left: [0, 4, 1], right: [3, 4, -1], up: [0, 1, 4], down: [12, 1, -4] };
  const boards = fc.array(fc.constantFrom(0, 2, 2, 4, 8), { minLength: 16, maxLength: 16 });
  fc.assert(
    fc.property(boards, fc.constantFrom(...Object.keys(walls)), (cells, direction) => {
      const [corner, nextLane, step] = walls[direction];
      const expected = [];
      for (let lane = 0; lane < 4; lane++) {
        const places = [0, 1, 2, 3].map((i) => corner + lane * nextLane + i * step);
        squash(places.map((place) => cells[place])).forEach((value, i) => (expected[places[i]] = value));
      }
      expect(slide(cells, direction)?.cells ?? null).toEqual(`${expected}` === `${cells}` ? null : expected);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('merges score their sum, a blocked move adds nothing, and undo takes back both', () => {
  const game = gameFromQuery('seed=1&tiles=2,2,4,4');
  const opening = game.cells;
  expect([game.move('up'), game.canUndo]).toEqual([null, false]);
  game.move('left');
  expect([game.score, game.cells.filter(Boolean).length]).toEqual([12, 3]);
  game.undo();
  game.undo();
  expect([game.score, game.cells]).toEqual([0, opening]);
});

test('a win waits for the player, and a full board with a pair is not lost', () => {
  const game = gameFromQuery('seed=1&tiles=1024,1024');
  game.move('left');
  expect([game.status, game.move('right')]).toEqual(['won', null]);
  game.keepGoing();
  expect(game.status).toBe('playing');
  expect(gameFromQuery('tiles=2,4,2,4,4,2,4,2,2,4,2,4,4,2,4,2').status).toBe('lost');
  expect(gameFromQuery('tiles=2,4,2,4,4,2,4,2,2,4,2,8,4,2,4,8').status).toBe('playing');
  expect(gameFromQuery('tiles=3,x').cells.filter(Boolean)).toHaveLength(2);
});
