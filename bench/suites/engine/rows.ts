import type { WorkloadName } from './workloads';

/** One workload at one size, and what it is held to. */
export interface Row {
  workload: WorkloadName;
  count: number;
  /** The sides that are measured. Default: both WebGL backends. */
  ours?: string[];
  /** What every side of the row is set up with: `'antialias'` for multisampling, `'game'` for the smaller canvas. */
  settings?: string[];
  /** Ways to set up the peer, of which the fastest counts. Default `['pixi']`. */
  peers?: string[];
  /** Sides that are shown for scale, and held to nothing. */
  beside?: string[];
  /** Ratios to the peer above these are flagged: for the main thread, and for the whole frame. */
  main?: number;
  whole?: number;
  /** Frames per turn. Each side takes three turns, in alternation. Default 10. */
  frames?: number;
  /** Untimed frames before that. Default 200. */
  warmUp?: number;
}

const SCALING: WorkloadName[] = ['moving', 'nested', 'few', 'churn', 'blink', 'reorder', 'hit', 'create'];

/** Scenes that each stress one mechanism. */
export const rows: Row[] = [
  { workload: 'moving', count: 50_000, main: 0.4, whole: 0.9, beside: ['bare', 'particles'], frames: 15 },
  { workload: 'nested', count: 50_000, main: 0.5, warmUp: 100 },
  { workload: 'few', count: 50_000, main: 0.5, frames: 25 },
  { workload: 'churn', count: 50_000, main: 0.15, frames: 8 },
  { workload: 'blink', count: 50_000, main: 0.15, frames: 8 },
  { workload: 'reorder', count: 50_000, main: 0.15, frames: 8 },
  { workload: 'camera', count: 500_000, peers: ['pixi', 'pixi?culled'], frames: 5, warmUp: 10 },
  // The least that the camera's 5,000 visible sprites can cost.
  { workload: 'moving', count: 5000, peers: ['bare'] },
  { workload: 'hit', count: 50_000, main: 0.05, warmUp: 20 },
  {
    workload: 'shapes',
    count: 1000,
    main: 0.7,
    settings: ['antialias'],
    warmUp: 60,
  },
  { workload: 'labels', count: 2000, main: 0.5, warmUp: 60 },
  { workload: 'layout', count: 100_000, main: 0.5, warmUp: 40 },
  { workload: 'create', count: 50_000, main: 0.5 },
  { workload: 'moving', count: 5000, ours: ['inlay-canvas'], peers: ['konva'], warmUp: 40 },
];

const GAME_SCENES: Row[] = [
  { workload: 'sorted', count: 10_000, main: 0.5 },
  { workload: 'fading', count: 20_000, main: 0.7 },
  { workload: 'animated', count: 20_000, main: 0.7 },
  { workload: 'units', count: 3000, main: 0.7 },
  { workload: 'cards', count: 1000, main: 0.7 },
  { workload: 'dragged', count: 1000, main: 0.7 },
  { workload: 'circles', count: 5000, main: 0.7 },
  { workload: 'clipped', count: 100, main: 0.7 },
  { workload: 'faded', count: 50, main: 0.7 },
  { workload: 'zoom', count: 600, main: 4, frames: 20 },
  { workload: 'swarm', count: 50_000, main: 0.35, frames: 5 },
  { workload: 'bullets', count: 10_000, main: 0.15 },
  { workload: 'additions', count: 1000, warmUp: 0, frames: 40 },
];

/** The frames of real games, without multisampling and with it. */
export const gameRows: Row[] = GAME_SCENES.flatMap((row) =>
  [['game'], ['game', 'antialias']].map((settings) => ({ whole: 0.9, warmUp: 100, ...row, settings })),
);

/** The same work in smaller and larger scenes. */
export const scalingRows: Row[] = [
  ...SCALING.flatMap((workload) => [
    { workload, count: 5000, frames: 15 },
    { workload, count: 500_000, frames: 2, warmUp: 8 },
  ]),
  { workload: 'camera', count: 50_000, peers: ['pixi', 'pixi?culled'], warmUp: 60 },
];
