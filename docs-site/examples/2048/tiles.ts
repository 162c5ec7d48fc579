import { text, type BitmapFont } from '@inlay2d/text-bitmapfont';
import {
  addTimeout,
  centerOn,
  container,
  Easing,
  roundRect,
  tween,
  type Container,
} from '@inlay2d/view-tree';
import { SIDE, type Cells, type Move } from './rules';

/** In milliseconds. */
export const SLIDE_TIME = 100;
const GAP = 10;

/** For 2, 4, 8 and so on. Greater tiles keep the last. */
const COLORS =
  '#eee4da #ede0c8 #f2b179 #f59563 #f67c5f #f65e3b #edcf72 #edcc61 #edc850 #edc53f #edc22e #3c3a32'.split(
    ' ',
  );

/** The numbered tiles on the field. */
export class Tiles {
  private layer: Container | null = null;

  /** `board` has its origin at the corner of the field. */
  constructor(
    private readonly board: Container,
    private readonly cellSize: number,
    private readonly font: BitmapFont,
  ) {}

  // #region animate
  /** Plays a move that led to `cells`. Whatever was still playing is cut short, so no key ever has to wait. */
  play(move: Move, cells: Cells): void {
    const layer = this.clear();
    for (const { value, from, to } of move.slides) {
      tween(this.add(layer, value, from), this.centre(to), {
        time: SLIDE_TIME,
        easing: Easing.EASE_OUT_QUAD,
      });
    }
    addTimeout(layer, SLIDE_TIME, () =>
      this.show(cells, (place) => (move.merges.includes(place) ? 1.2 : move.cells[place] ? 1 : 0.2)),
    );
  }

  /** Shows `cells` where they lie, each settling from the scale given for its place. */
  show(cells: Cells, scaleAt: (place: number) => number = () => 1): void {
    const layer = this.clear();
    cells.forEach((value, place) => {
      if (!value) return;
      const tile = this.add(layer, value, place);
      tile.scale = scaleAt(place);
      if (tile.scale !== 1) tween(tile, { scale: 1 }, { time: 140, easing: Easing.EASE_OUT_QUAD });
    });
  }

  /** Destroying a view ends the tweens and timers of everything in it. */
  private clear(): Container {
    this.layer?.destroy();
    this.layer = container(this.board);
    return this.layer;
  }
  // #endregion animate

  private centre(place: number): { x: number; y: number } {
    const along = (index: number): number => GAP + (GAP + this.cellSize) * index + this.cellSize / 2;
    return { x: along(place % SIDE), y: along(Math.floor(place / SIDE)) };
  }

  // #region tile
  /** A tile's origin is its centre, so that it grows from there. */
  private add(layer: Container, value: number, place: number): Container {
    const { cellSize, font } = this;
    const label = String(value);
    return container(layer, this.centre(place), (tile) => {
      const color = COLORS[Math.min(Math.log2(value), COLORS.length) - 1];
      const face = roundRect(tile, {
        width: cellSize,
        height: cellSize,
        anchorX: 0.5,
        anchorY: 0.5,
        rx: 5,
        color,
      });
      const textSize = cellSize * Math.min(0.52, 1.36 / label.length);
      centerOn(text(tile, { text: label, textSize, color: value > 4 ? '#fff' : '#776e65', font }), face);
    });
  }
  // #endregion tile
}
