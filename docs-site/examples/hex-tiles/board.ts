import {
  CompoundVisual,
  CoordinateSystem,
  hexagonGrid,
  HexagonView,
  offsetToAxial,
  type Hex,
  type HexagonGrid,
  type Visual,
} from '@inlay2d/containers-boardgame';
import { cameraPane, type CameraPane } from '@inlay2d/layouts';
import { text, type BitmapFont } from '@inlay2d/text-bitmapfont';
import { Container, Easing, tween } from '@inlay2d/view-tree';
import { cellFace, RADIUS, tileFace } from './art';
import { REACH, turned, type Edges } from './rules';

export class Tile extends HexagonView {
  /** Clockwise sixths of a turn. It only grows, so that the picture always turns the same way. */
  turns = 0;
  private readonly face: Visual;

  constructor(private readonly printed: Edges) {
    super({ radius: RADIUS });
    this.face = tileFace(printed);
    this.visual = this.face;
  }

  get edges(): Edges {
    return turned(this.printed, this.turns);
  }

  turn(steps = 1, time = 180): void {
    this.turns += steps;
    tween<HexagonView>(this, { rotationDegrees: 60 * this.turns }, { time, easing: Easing.EASE_OUT_QUAD });
  }

  decorate(...layers: Visual[]): void {
    this.visual = new CompoundVisual(this.face, ...layers);
  }
}

export class Cell extends HexagonView {
  starred = false;

  constructor(readonly hex: Hex) {
    super({ radius: RADIUS, name: `cell ${hex.q},${hex.r}` });
  }
}

/** Two grids with one origin, in a window that pans and zooms: the empty cells below, and the tiles on them. */
export class Board {
  readonly camera: CameraPane;
  readonly cells: HexagonGrid<Cell>;
  readonly tiles: HexagonGrid<Tile>;
  private readonly world = new Container();

  constructor(
    parent: Container,
    private readonly font: BitmapFont,
  ) {
    const lattice = { coordinateSystem: CoordinateSystem.AXIAL, radius: RADIUS, fixedOrigin: true };
    this.cells = hexagonGrid<Cell>(this.world, { ...lattice, name: 'cells' });
    this.tiles = hexagonGrid<Tile>(this.world, { ...lattice, name: 'tiles' });
    for (let row = -REACH.row; row <= REACH.row; row++) {
      for (let column = -REACH.column; column <= REACH.column; column++) {
        const hex = offsetToAxial({ column, row });
        this.cells.set(hex.q, hex.r, new Cell(hex));
      }
    }
    this.camera = cameraPane(parent, { name: 'camera', target: this.world, interactive: true, maxZoom: 2 });
  }

  reset(stars: Hex[]): void {
    for (const tile of this.tiles.clear()) tile.destroy();
    for (const cell of this.cells) cell.starred = false;
    for (const hex of stars) this.cells.at(hex)!.starred = true;
    for (const cell of this.cells) this.paint(cell, 'far');
    this.camera.pan(0, 0, { time: 300 });
  }

  /** `points` is what the chosen tile would earn there. */
  paint(cell: Cell, state: 'far' | 'open' | 'aimed', points = 0): void {
    cell.visual = cellFace(state, cell.starred, points, this.font);
  }

  /** Pans just far enough to show a cell and its neighbours. */
  reveal({ hex }: Cell): void {
    const { x, y } = this.cells.centerOf(hex);
    const { width, height, zoom, panX, panY } = this.camera;
    const beyond = (offset: number, size: number) =>
      Math.sign(offset) * Math.max(Math.abs(offset) - Math.max(size / 2 / zoom - 2.6 * RADIUS, 0), 0);
    const [dx, dy] = [beyond(x - panX, width), beyond(y - panY, height)];
    if (dx || dy) this.camera.panBy(dx, dy, { time: 300 });
  }

  /** Lets the points float up from a cell. */
  celebrate({ hex }: Cell, points: number, color: string): void {
    const { x, y } = this.cells.centerOf(hex);
    const format = { outline: { color: '#1b2a35', thickness: 3 } };
    const label = text(this.world, {
      text: `+${points}`,
      font: this.font,
      textSize: 44,
      color,
      format,
      y: y - 40,
    });
    label.x = x - label.width / 2;
    const remove = () => label.destroy();
    tween(label, { y: y - 100, alpha: 0 }, { time: 1100, easing: Easing.EASE_IN_CUBIC }).then(remove, remove);
  }
}
