import { warnOfUnknownPlayOptions } from '@inlay2d/internal';
import { Angle, type Matrix, type PointLike } from '@inlay2d/korma-geom';
import type { Container, Playback, View } from '@inlay2d/view-tree';
import { batchChanges } from '../containers/changes';
import { GameComponentContainer, type Placement } from '../containers/game-component-container';
import type { BoardView } from '../motion/board-view';
import { flight } from '../motion/glide';
import { abortedPlayback, playPassages, timingOf } from '../motion/play';
import { centerOf } from '../motion/shown-matrix';
import { tableFor, type Table } from '../motion/table';
import { MOVE_OPTIONS, MOVE_TIME, transfer, type MoveOptions } from '../motion/transfer';
import { GameComponentView } from '../pieces/game-component-view';

/** What is let go, and where. */
export interface Release {
  readonly pieces: readonly BoardView[];
  /** The global matrix of each piece's picture. */
  readonly pictures: readonly Matrix[];
  /** In global coordinates. */
  readonly point: PointLike;
  /** What the pictures were held above. */
  readonly table: Table;
}

/** Whether `land` would succeed. */
export function canLand(release: Release, container: Container): boolean {
  if (!(container instanceof GameComponentContainer)) return true;
  try {
    container._checkArrival(release.pieces as GameComponentView[], placementOf(release, container));
    return true;
  } catch {
    return false;
  }
}

/** Moves the pieces to the place in `container` at which they were let go. */
export function land(release: Release, container: Container, options: MoveOptions): Playback {
  const { pieces, pictures } = release;
  if (container instanceof GameComponentContainer)
    return transfer(
      pieces as GameComponentView[],
      container,
      {
        ...placementOf(release, container),
        ...options,
      },
      release.table,
    );

  const timing = timingOf(options, MOVE_TIME);
  warnOfUnknownPlayOptions('moveTo', options, MOVE_OPTIONS);
  const positions = pieces.map((piece, i) => positionUnder(piece, pictures[i], container));
  return (
    abortedPlayback(container, timing) ??
    batchChanges(() => {
      pieces.forEach((piece, i) => Object.assign(container.addChild(piece), positions[i]));
      const table = tableFor([container], release.table);
      const flights = pieces.map((piece, i) => flight(piece, table, pictures[i], timing));
      return playPassages(container, flights, timing);
    })
  );
}

function placementOf(release: Release, container: GameComponentContainer<GameComponentView>): Placement {
  const { pieces, pictures, point } = release;
  const local = container.globalToLocal(point);
  const placement = { ...container.placementAt(local) };
  // A filled cell is named all the same, so that the error says why.
  placement.cell ??= container._cellAt?.(local);
  const { index, position } = placement;
  if (position) placement.position = positionUnder(pieces[0], pictures[0], container);
  if (index)
    placement.index =
      index - pieces.filter((piece) => piece.parent === container && piece.index < index).length;
  return placement;
}

/** The `x` and `y` in `container` that put the middle of a view under the middle of its picture. */
function positionUnder(view: View, picture: Matrix, container: Container): PointLike {
  const center = centerOf(view);
  const wanted = container.globalToLocal(picture.transform(center));
  const { pivotX, pivotY } = view instanceof GameComponentContainer ? view : { pivotX: 0, pivotY: 0 };
  const matrix = view.localMatrix;
  // A piece that leaves a fan is about to get its own rotation back.
  const unfanned = (view instanceof GameComponentView ? view._unfannedDegrees : null) ?? view.rotationDegrees;
  matrix.rotated(Angle.fromDegrees(unfanned - view.rotationDegrees), matrix);
  const arm = matrix.transformVector({ x: center.x - pivotX, y: center.y - pivotY });
  return { x: wanted.x - arm.x, y: wanted.y - arm.y };
}
