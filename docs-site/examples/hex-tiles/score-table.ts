import { Anchor } from '@inlay2d/korma-geom';
import { gridPane, type GridPane } from '@inlay2d/layouts';
import { getDefaultFont, Text, type BitmapFont } from '@inlay2d/text-bitmapfont';
import { circle, setAccessible, type Circle, type Container } from '@inlay2d/view-tree';
import { RIVAL, YOU, type Game } from './game';
import { nameOf, type Settings } from './settings';

const KINDS = ['edges', 'combos', 'stars', 'total'] as const;

/** A row for each player, and a column for each way to score. */
export class ScoreTable {
  private readonly grid: GridPane<Text>;
  private readonly discs: Circle[];

  constructor(parent: Container, font: BitmapFont) {
    const grid = gridPane<Text>(parent, {
      name: 'scores',
      x: 18,
      columns: 5,
      rows: 3,
      layoutFromCenter: false,
    });
    this.grid = grid;
    grid.setColumnWidths([76, 42, 58, 46, 46]);
    grid.setRowHeights([18, 26, 26]);
    grid.setCenterMode(Anchor.MIDDLE_RIGHT);
    grid.setColumnCenterMode(0, Anchor.MIDDLE_LEFT);
    KINDS.forEach((kind, i) =>
      grid.set(i + 1, 0, new Text({ text: kind.toUpperCase(), font, textSize: 11, color: '#8fb0c5' })),
    );
    // The game's font has only English letters, and a name may be in any script.
    const nameFormat = { font, fallbackFonts: [getDefaultFont()], maxWidth: 90, wrap: false, ellipsis: true };
    this.discs = [YOU, RIVAL].map((player) => {
      grid.set(0, player + 1, new Text({ format: nameFormat }));
      KINDS.forEach((kind, i) =>
        grid.set(i + 1, player + 1, new Text({ font, textSize: kind === 'total' ? 21 : 16 })),
      );
      return circle(parent, { y: 25 + 26 * player, radius: 6, stroke: '#8fb0c5' });
    });
  }

  show(game: Game, settings: Settings): void {
    const totals = [YOU, RIVAL].map((player) => {
      const score = game.scoreOf(player);
      const name = nameOf(settings, player);
      [name, ...KINDS.map((kind) => `${score[kind]}`)].forEach((text, column) => {
        this.grid.get(column, player + 1)!.text = text;
      });
      this.discs[player].color = settings.players[player].color;
      return `${name} ${score.total}`;
    });
    setAccessible(this.grid, { label: `Score: ${totals.join(', ')}` });
  }
}
