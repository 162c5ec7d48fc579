import { checkLength, refuse, warnOfUnknownPlayOptions } from '@inlay2d/internal';
import type { Matrix } from '@inlay2d/korma-geom';
import type { Playback, TweenOptions } from '@inlay2d/view-tree';
import { batchChanges } from '../containers/changes';
import type { GameComponentContainer, Placement } from '../containers/game-component-container';
import type { GameComponentView } from '../pieces/game-component-view';
import { flight, slide, slidMatrix } from './glide';
import { abortedPlayback, playPassages, timingOf } from './play';
import { getShownMatrix } from './shown-matrix';
import { tableFor, type Table } from './table';

/** Where a `moveTo` puts its pieces, and how their pictures get there: by default in 250 ms, easing out. */
export interface MoveOptions extends Placement, TweenOptions {
  /** Milliseconds by which each piece sets out later than the one before. Default 0. */
  stagger?: number;
}

export const MOVE_TIME = 250;
export const MOVE_OPTIONS = ['index', 'position', 'cell', 'stagger', 'time', 'delay', 'easing', 'signal'];

/** Moves pieces from wherever they are. Handlers run once their pictures are under way. A drop gives the drag's table. */
export function transfer(
  pieces: readonly GameComponentView[],
  target: GameComponentContainer<GameComponentView>,
  options: MoveOptions = {},
  dragTable?: Table,
): Playback {
  if (typeof target?._checkArrival !== 'function') refuse('target', 'a GameComponentContainer', target);
  const timing = timingOf(options, MOVE_TIME);
  warnOfUnknownPlayOptions('moveTo', options, MOVE_OPTIONS);
  const stagger = checkLength('stagger', options.stagger ?? 0);
  target._checkArrival(pieces, options);
  const aborted = abortedPlayback(target, timing);
  if (aborted) return aborted;

  const { stage } = target;
  const moving = new Set(pieces);
  const animated = stage !== null && timing.time! + timing.delay! + stagger > 0;
  const starts = pieces.map((piece) => (animated && piece.stage === stage ? getShownMatrix(piece) : null));
  const sources = pieces.filter((_, i) => starts[i]).map(({ parent }) => parent!);
  const table = sources.length > 0 ? tableFor([target, ...sources], dragTable) : null;
  const bystanders = new Map<GameComponentView, { x: number; y: number; picture: Matrix }>();
  for (const container of new Set([target, ...pieces.map((piece) => piece.container)])) {
    if (!animated || !container?._makesRoom) continue;
    for (const piece of container)
      if (!moving.has(piece)) bystanders.set(piece, { x: piece.x, y: piece.y, picture: slidMatrix(piece) });
  }

  return batchChanges(() => {
    target._receive(pieces, options);
    const passages = pieces.flatMap((piece, i) => {
      const start = starts[i];
      if (start && table)
        return flight(piece, table, start, { ...timing, delay: timing.delay! + i * stagger });
      while (piece._lift) piece._lift.land();
      return [];
    });
    for (const [piece, { x, y, picture }] of bystanders) {
      if (x !== piece.x || y !== piece.y) passages.push(...slide(piece, picture, timing));
    }
    return playPassages(target, passages, timing);
  });
}
