import { tableView, type TableView } from '@inlay2d/ui';
import type { Container } from '@inlay2d/view-tree';
import type { Game, PlayedMove } from './game';
import { nameOf, type Settings } from './settings';

/** An empty table of moves. */
export const moveLog = (parent: Container, settings: Settings): TableView<PlayedMove> =>
  tableView<PlayedMove>(parent, {
    label: 'Moves',
    columns: [
      { title: 'Player', format: ({ player }) => nameOf(settings, player) },
      { title: 'Cell', format: ({ q, r }) => `${q}, ${r}`, width: 72 },
      { title: 'Points', format: ({ score }) => score.total, width: 72, align: 'right' },
    ],
  });

/** Fills a log with the moves of a game, the latest on top. */
export function showMoves(log: TableView<PlayedMove>, game: Game): void {
  log.items = [...game.moves].reverse();
}
