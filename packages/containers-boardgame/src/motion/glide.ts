import type { Matrix, PointLike } from '@inlay2d/korma-geom';
import { parallel, type Motion, type Playback, type TweenOptions, type View } from '@inlay2d/view-tree';
import type { GameComponentView } from '../pieces/game-component-view';
import type { BoardView } from './board-view';
import { lift } from './lift';
import { motionThen, playPicture } from './play';

/** A picture on its way to its view. */
export interface Passage {
  readonly motion: Motion;
  readonly end: () => void;
}

/** The picture flies above everything from a global matrix to the view, and follows if that moves on meanwhile. */
export function flight(view: BoardView, from: Matrix, timing: TweenOptions): Passage {
  const lifted = lift(view, from);
  const fly = (ratio: number): void => {
    lifted.progress = ratio;
    if (view._lift === lifted) lifted.repaint();
  };
  return { motion: motionThen(fly, lifted.land, timing), end: lifted.land };
}

/** The picture slides from an offset in the piece's own coordinates, keeping its place in the drawing order. */
export function slide(piece: GameComponentView, offset: PointLike, timing: TweenOptions): Passage {
  const current = { ...offset };
  piece._slide = current;
  const shift = (ratio: number): void => {
    if (piece._slide !== current) return;
    current.x = offset.x * (1 - ratio);
    current.y = offset.y * (1 - ratio);
    if (ratio === 1) piece._slide = null;
    piece._repaint();
  };
  const end = (): void => shift(1);
  return { motion: motionThen(shift, end, timing), end };
}

export function playPassages(clock: View, passages: readonly Passage[], timing: TweenOptions): Playback {
  const motions = passages.map(({ motion }) => motion);
  // In groups, since there is a limit to the number of arguments.
  const groups: Motion[] = [];
  for (let i = 0; i < motions.length; i += 1000) groups.push(parallel(...motions.slice(i, i + 1000)));
  return playPicture(clock, parallel(...groups), timing, () => passages.forEach(({ end }) => end()));
}
