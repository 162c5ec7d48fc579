import { Game, type Move } from './game';
import { defaultSettings, LEVELS, MAX_NAME_LENGTH, ROUNDS, type Level, type Settings } from './settings';

export const KEY = 'inlay2d.hex-tiles';
/** What could not be read is moved here before it is written over. A later version of the game may have stored it. */
export const UNREADABLE_KEY = `${KEY}.unreadable`;
/** Raise it with any change to what is stored, or to how a seed becomes tiles and stars. */
const VERSION = 1;

export interface Saved {
  settings: Settings;
  game: Game | null;
  /** Whether something was stored that could not be used in full. */
  damaged: boolean;
}

export function encode(settings: Settings, game: Game | null): string {
  const moves = game?.moves.map(({ tile, turns, q, r }) => ({ tile, turns, q, r }));
  return JSON.stringify({
    version: VERSION,
    settings,
    game: game && { seed: game.seed, rounds: game.rounds, moves },
  });
}

/** Never throws. A bad setting gets its default, and a game is kept only if every move of it can be played again. */
export function decode(text: string | null): Saved {
  const saved: Saved = { settings: defaultSettings(), game: null, damaged: false };
  if (text === null) return saved;
  try {
    const data = fieldsOf(JSON.parse(text));
    if (data.version !== VERSION) return { ...saved, damaged: true };
    saved.settings = readSettings(data.settings);
    saved.game = data.game === null ? null : replay(data.game);
  } catch {
    saved.damaged = true;
  }
  return saved;
}

/** Storage that is blocked counts as empty. */
export function load(): Saved {
  try {
    return decode(localStorage.getItem(KEY));
  } catch {
    return decode(null);
  }
}

export function save(settings: Settings, game: Game | null): void {
  try {
    const old = localStorage.getItem(KEY);
    if (decode(old).damaged) localStorage.setItem(UNREADABLE_KEY, old!);
    localStorage.setItem(KEY, encode(settings, game));
  } catch {
    // Storage is blocked or full. The game goes on, and lasts as long as the page.
  }
}

const fieldsOf = (value: unknown): Record<string, unknown> => Object(value);

const isRounds = (value: unknown): value is number =>
  Number.isInteger(value) && Number(value) >= ROUNDS.min && Number(value) <= ROUNDS.max;

function readSettings(stored: unknown): Settings {
  const { players, level, rounds, hints } = fieldsOf(stored);
  const defaults = defaultSettings();
  return {
    players: defaults.players.map((player, index) => {
      const { name, color } = fieldsOf(fieldsOf(players)[index]);
      return {
        name: typeof name === 'string' ? name.slice(0, MAX_NAME_LENGTH) : player.name,
        color: typeof color === 'string' && /^#[\da-f]{6}$/.test(color) ? color : player.color,
      };
    }),
    level: Object.keys(LEVELS).includes(level as string) ? (level as Level) : defaults.level,
    rounds: isRounds(rounds) ? rounds : defaults.rounds,
    hints: typeof hints === 'boolean' ? hints : defaults.hints,
  };
}

function replay(stored: unknown): Game {
  const { seed, rounds, moves } = fieldsOf(stored);
  if (!Number.isSafeInteger(seed) || !isRounds(rounds) || !Array.isArray(moves))
    throw new TypeError('It is not a game');
  const game = new Game(seed as number, rounds);
  for (const move of moves) game.play(move as Move);
  return game;
}
