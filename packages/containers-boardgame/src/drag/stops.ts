import type { PointLike } from '@inlay2d/korma-geom';
import type { View } from '@inlay2d/view-tree';
import { GameComponentContainer } from '../containers/game-component-container';
import { guarded } from '../guarded';
import { centerOf } from '../motion/shown-matrix';
import type { DragSession } from './drag-session';
import { isOpenToInput, targetsOn } from './drop-targets';
import { isCovered } from './target-search';

/** A place at which the keyboard can drop. */
export interface Stop {
  readonly target: View;
  /** In the target's coordinates. */
  readonly local: PointLike;
}

export function globalPointOf({ target, local }: Stop): PointLike {
  return target.localToGlobal(local);
}

/** Aims the drag at a stop, and says whether it could be dropped there. */
export function tryStop(drag: DragSession, stop: Stop): boolean {
  if (!isOpenToInput(stop.target)) return false;
  drag.point = globalPointOf(stop);
  return drag.accepts(stop.target) && !isCovered(stop.target, drag);
}

/** Every stop that accepts the drag, by target in the order in which those came onto the stage. */
export function findStops(drag: DragSession): Stop[] {
  return [...targetsOn(drag.stage)].flatMap(([target, options]) => {
    let stops: Stop[] = [];
    guarded(target, () => {
      const given = options.points?.(drag);
      const points = given ?? (target instanceof GameComponentContainer && target._dropPoints?.(drag.pieces));
      stops = (points || [centerOf(target)])
        .map((local) => ({ target, local }))
        .filter((stop) => tryStop(drag, stop));
    });
    return stops;
  });
}

/** The nearest stop in a direction, preferring those in line; with none that way, the next in the list, so that all can be reached. */
export function stopTowards(stops: readonly Stop[], current: Stop, dx: number, dy: number): Stop {
  const here = globalPointOf(current);
  let best = stops.at((stops.indexOf(current) + dx + dy) % stops.length)!;
  let lowest = Infinity;
  for (const stop of stops) {
    const { x, y } = globalPointOf(stop);
    const ahead = (x - here.x) * dx + (y - here.y) * dy;
    const effort = ahead + 2 * Math.abs(dx ? y - here.y : x - here.x);
    if (ahead <= 1e-6 || effort >= lowest) continue;
    best = stop;
    lowest = effort;
  }
  return best;
}
