/** The ways up that the rival tries its tile, at each level. */
export const LEVELS = { Easy: [0], Normal: [0, 2, 4], Hard: [0, 1, 2, 3, 4, 5] };
export type Level = keyof typeof LEVELS;

export const ROUNDS = { min: 4, max: 20 };
export const MAX_NAME_LENGTH = 20;

export interface Player {
  name: string;
  /** As `#rrggbb`. */
  color: string;
}

export interface Settings {
  players: Player[];
  level: Level;
  /** The length of the next game. */
  rounds: number;
  /** Whether open cells show what the chosen tile would earn. */
  hints: boolean;
}

export const defaultSettings = (): Settings => ({
  players: [
    { name: 'You', color: '#ffffff' },
    { name: 'Rival', color: '#ff7ab8' },
  ],
  level: 'Normal',
  rounds: 14,
  hints: true,
});

/** What to call a player, whose name may be blank. */
export const nameOf = ({ players }: Settings, player: number) =>
  players[player].name.trim() || defaultSettings().players[player].name;
