import { Anchor } from '@inlay2d/korma-geom';
import { gridPane, type GridPane } from '@inlay2d/layouts';
import { Text, type BitmapFont } from '@inlay2d/text-bitmapfont';
import { setAccessible, type Container } from '@inlay2d/view-tree';
import type { Score } from './rules';

export const PLAYERS = [
  { name: 'You', color: '#ffffff' },
  { name: 'Rival', color: '#ff7ab8' },
];
const KINDS = ['edges', 'combos', 'stars', 'total'] as const;

/** A row for each player, and a column for each way to score. */
export class ScoreTable {
  readonly grid: GridPane<Text>;
  private scores: Score[] = [];

  constructor(parent: Container, font: BitmapFont) {
    const grid = gridPane<Text>(parent, {
      name: 'scores',
      columns: 5,
      rows: 3,
      layoutFromCenter: false,
    });
    this.grid = grid;
    grid.setColumnWidths([46, 56, 68, 54, 54]);
    grid.setCenterMode(Anchor.MIDDLE_RIGHT);
    grid.setColumnCenterMode(0, Anchor.MIDDLE_LEFT);
    KINDS.forEach((kind, i) =>
      grid.set(i + 1, 0, new Text({ text: kind.toUpperCase(), font, textSize: 12, color: '#8fb0c5' })),
    );
    PLAYERS.forEach(({ name, color }, player) => {
      for (let column = 0; column < 5; column++)
        grid.set(column, player + 1, new Text({ text: name, font, textSize: column === 4 ? 21 : 16, color }));
    });
    this.reset();
  }

  get totals(): number[] {
    return this.scores.map(({ total }) => total);
  }

  reset(): void {
    this.scores = PLAYERS.map(() => ({ edges: 0, combos: 0, stars: 0, total: 0 }));
    this.show();
  }

  add(player: number, score: Score): void {
    for (const kind of KINDS) this.scores[player][kind] += score[kind];
    this.show();
  }

  private show(): void {
    this.scores.forEach((score, player) =>
      KINDS.forEach((kind, i) => {
        this.grid.get(i + 1, player + 1)!.text = `${score[kind]}`;
      }),
    );
    setAccessible(this.grid, { label: `Score: you ${this.totals[0]}, rival ${this.totals[1]}` });
  }
}
