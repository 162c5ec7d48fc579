import { expect, test } from 'vitest';
import { seeded } from '../../packages/view-tree/test/support/random';
import { Game, YOU } from '../examples/hex-tiles/game';
import { decode, encode } from '../examples/hex-tiles/saving';
import { defaultSettings } from '../examples/hex-tiles/settings';

function playAtRandom(seed, moves) {
  const random = seeded(seed);
  const game = new Game(seed, 6);
  while (game.moves.length < moves) {
    const tile = game.player === YOU ? random.pick(game.hand) : game.rivalsTile;
    game.play({ tile, turns: random.int(12), ...random.pick(game.openCells()) });
  }
  return game;
}

test('a game comes back as it was, after any move', () => {
  for (let moves = 0; moves <= 12; moves++) {
    const game = playAtRandom(moves, moves);
    const settings = { ...defaultSettings(), level: 'Hard', hints: false };
    expect(decode(encode(settings, game))).toEqual({ settings, game, damaged: false });
  }
});

test('a game that version 1 stored still loads, with the same tiles and scores', () => {
  const stored = `{"version":1,"settings":{"players":[{"name":"Ada","color":"#ffffff"},{"name":"Rival","color":"#ff7ab8"}],
    "level":"Normal","rounds":14,"hints":true},
    "game":{"seed":7,"rounds":4,"moves":[{"tile":1,"turns":2,"q":1,"r":0},{"tile":4,"turns":2,"q":0,"r":1},
    {"tile":3,"turns":0,"q":-1,"r":0},{"tile":5,"turns":2,"q":-1,"r":1}]}}`;
  const { settings, game } = decode(stored);
  expect([settings.players[0].name, game.hand, game.moves.map(({ score }) => score.total)]).toEqual([
    'Ada',
    [0, 2],
    [0, 1, 0, 3],
  ]);
});

test.each([
  '',
  '{oops',
  'null',
  '7',
  '[]',
  '{"best":4096}',
  '{"version":2,"settings":{"rounds":5},"game":null}',
])('the foreign data %j gives a fresh start, and says so', (text) =>
  expect(decode(text)).toEqual({ settings: defaultSettings(), game: null, damaged: true }),
);

test('whatever value is spoilt, the settings are usable, and the game is either legal or refused', () => {
  const stored = encode(defaultSettings(), playAtRandom(1, 5));
  const pathsIn = (value) =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
      : [];
  for (const path of pathsIn(JSON.parse(stored))) {
    for (const junk of [undefined, null, -1e9, 0.5, 'constructor', [], {}]) {
      const data = JSON.parse(stored);
      path.slice(0, -1).reduce((at, key) => at[key], data)[path.at(-1)] = junk;
      const { settings, game, damaged } = decode(JSON.stringify(data));
      const anyName = {
        ...settings,
        players: settings.players.map((player) => ({ ...player, name: typeof player.name })),
      };
      expect(anyName, `${path}`).toEqual({
        ...defaultSettings(),
        players: defaultSettings().players.map((player) => ({ ...player, name: 'string' })),
      });
      if (path[0] === 'settings') expect([game.moves.length, damaged]).toEqual([5, false]);
      else if (game) expect(decode(encode(settings, game)).game).toEqual(game);
      else expect(damaged || junk === null, `${path}`).toBe(true);
    }
  }
});
