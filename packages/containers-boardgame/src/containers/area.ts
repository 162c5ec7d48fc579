import type { PointLike } from '@inlay2d/korma-geom';
import { build, type Container } from '@inlay2d/view-tree';
import { checkPoint } from '../check';
import type { GameComponentView } from '../pieces/game-component-view';
import {
  GameComponentContainer,
  type GameComponentContainerOptions,
  type Placement,
} from './game-component-container';

/** A container that leaves its pieces where you put them, measured from its top left corner. By default 50 × 50. */
export class Area<T extends GameComponentView = GameComponentView> extends GameComponentContainer<T> {
  /** Makes an empty area with no parent. */
  constructor(options?: GameComponentContainerOptions<T>) {
    super(options);
  }

  /** On top, with `point` as its position. */
  override placementAt(point: PointLike): Placement {
    return { position: checkPoint('point', point) };
  }

  /** Adds no key, but defining it has unknown ones warned of. */
  protected override knownOptions(): string[] {
    return super.knownOptions();
  }

  /** @internal */
  override _checkArrival(pieces: readonly GameComponentView[], placement: Placement): void {
    super._checkArrival(pieces, placement);
    if (placement.position !== undefined) checkPoint('position', placement.position);
  }

  /** @internal */
  override _receive(pieces: readonly GameComponentView[], placement: Placement): void {
    // Read first: a layout that they are leaving may be due, and `position` may be one of the pieces.
    const points = pieces.map(({ x, y }) => ({ x, y }));
    const position = placement.position && checkPoint('position', placement.position);
    super._receive(pieces, placement);
    if (!position) return;
    pieces.forEach((piece, i) => {
      piece.x = position.x + (i && points[i].x - points[0].x);
      piece.y = position.y + (i && points[i].y - points[0].y);
    });
  }
}

/** Adds a new {@link Area} to `parent`, calls `init` with it, and returns it. */
export function area<T extends GameComponentView = GameComponentView>(
  parent: Container,
  options?: GameComponentContainerOptions<T>,
  init?: (view: Area<T>) => void,
): Area<T> {
  return build(parent, new Area(options), init);
}
