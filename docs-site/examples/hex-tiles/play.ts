import { makeDraggable, makeDropTarget, pickUp, seededRandom } from '@inlay2d/containers-boardgame';
import type { BitmapFont } from '@inlay2d/text-bitmapfont';
import {
  addTimeout,
  announce,
  focusView,
  onClick,
  onFocus,
  onKeyDown,
  setAccessible,
  setCursor,
  type Stage,
} from '@inlay2d/view-tree';
import { showEnding } from '../klondike/controls';
import { chosenRim, marker } from './art';
import { Cell, Tile } from './board';
import { CENTER, HAND_SIZE, randomStars, randomTile, turned, TURNS } from './rules';
import { PLAYERS } from './score-table';
import { buildScreen } from './screen';

const [YOU, RIVAL] = [0, 1];

/** Runs the turns. You choose among three tiles; the rival must lay the one it draws, and tries it only three ways up. */
export function play(stage: Stage, font: BitmapFont, seed: number): void {
  const { board, bag, count, hand, advice, scores } = buildScreen(stage, font, newGame);
  const markers = PLAYERS.map(({ color }) => marker(color));
  let chosen: Tile | null = null;
  let aimed: Cell | null = null;
  /** Calls off what the game is doing by itself. Null while it is your turn. */
  let interrupt: (() => void) | null = null;

  function refresh(): void {
    for (const cell of board.openCells())
      board.paint(cell, cell === aimed ? 'aimed' : 'open', interrupt ? null : chosen);
    hand.components.forEach((tile, i) => {
      tile.decorate(...(tile === chosen ? [chosenRim] : []));
      const label = `tile ${i + 1}: ${tile.edges.join(', ')}`;
      setAccessible(tile, {
        label,
        description: 'Edges clockwise from the right. R turns it.',
        onActivate: () => pickUp(tile),
      });
    });
  }

  function choose(tile: Tile | null): void {
    chosen = tile;
    refresh();
  }

  function turn(): void {
    if (!chosen) return;
    chosen.turn();
    refresh();
    if (aimed) announce(stage, describe(aimed));
  }

  function describe(cell: Cell): string {
    const points = chosen ? board.score(cell, chosen.edges).total : 0;
    return `${cell.name}${cell.starred ? ', star' : ''}, scores ${points}`;
  }

  function lay(player: number, tile: Tile, cell: Cell, time: number): void {
    const score = board.score(cell, tile.edges);
    const { name, color } = PLAYERS[player];
    setAccessible(setCursor(tile, null), null).decorate(markers[player]);
    tile.moveTo(board.tiles, { cell: cell.hex, time });
    board.paint(cell, 'far');
    board.reveal(cell);
    scores.add(player, score);
    if (score.total > 0) addTimeout(tile, time, () => board.celebrate(cell, score.total, color));
    announce(stage, `${name} scored ${score.total} on ${cell.name}.`);
  }

  function yourMove(tile: Tile, cell: Cell, byKeyboard = false): void {
    const { index } = tile;
    interrupt = addTimeout(stage, 650, rivalsMove);
    lay(YOU, tile, cell, 220);
    // What is left in the bag beyond the rival's share is yours.
    const rivalsShare = TURNS - (board.tiles.numberOfComponents() - 2) / 2;
    if (bag.numberOfComponents() > rivalsShare) bag.pick().moveTo(hand, { index, delay: 150, time: 350 });
    choose(hand.components[index] ?? hand.components[0] ?? null);
    if (byKeyboard && chosen) focusView(chosen);
    advice.text = 'The rival is thinking…';
  }

  function rivalsMove(): void {
    const tile = bag.pick();
    const options = board.openCells().flatMap((cell) =>
      [0, 2, 4].map((steps) => ({
        cell,
        steps,
        points: board.score(cell, turned(tile.edges, steps)).total,
      })),
    );
    const best = options.reduce((a, b) => (b.points > a.points ? b : a));
    tile.turn(best.steps);
    lay(RIVAL, tile, best.cell, 500);
    interrupt = hand.isEmpty() ? addTimeout(stage, 1300, end) : null;
    advise();
    refresh();
  }

  function advise(): void {
    const played = (board.tiles.numberOfComponents() - 1) / 2;
    const lessons = [
      'Drag a tile beside another. Tap it to turn it.',
      'Matching edges score 1, 3, 6, 10, 15 or 21.',
      'A star doubles the score. The rival wants it too.',
    ];
    advice.text = lessons[played] ?? (played < TURNS ? `Turn ${played + 1} of ${TURNS}` : '');
  }

  function end(): void {
    const [yours, theirs] = scores.totals;
    const title = yours > theirs ? 'You won!' : yours < theirs ? 'The rival won' : 'A draw';
    const ending = showEnding(stage, font, {
      title,
      detail: `${yours} to ${theirs}.`,
      won: yours > theirs,
      again: newGame,
    });
    interrupt = () => ending.destroy();
  }

  function makeTile(): Tile {
    const tile = setCursor(new Tile(randomTile(bag.random)), 'grab');
    const inHand = () => hand.contains(tile);
    makeDraggable(tile, { canDrag: inHand, aim: 'center', scale: 0.85, onStart: () => choose(tile) });
    onClick(tile, () => inHand() && (tile === chosen ? turn() : choose(tile)));
    onFocus(tile, () => choose(tile));
    return tile;
  }

  function newGame(): void {
    interrupt?.();
    interrupt = null;
    bag.random = seededRandom(seed++);
    for (const tile of [...hand, ...bag]) tile.destroy();
    board.reset(randomStars(bag.random));
    scores.reset();
    bag.addAll(Array.from({ length: 2 * TURNS }, makeTile));
    board.tiles.set(CENTER.q, CENTER.r, new Tile(['forest', 'forest', 'field', 'water', 'water', 'town']));
    for (let i = 0; i < HAND_SIZE; i++) bag.pick().moveTo(hand, { delay: 120 * i, time: 400 });
    choose(hand.components[0]);
    advise();
  }

  const canLay = (cell: Cell) => !interrupt && board.isOpen(cell);
  const aimAt = (cell: Cell | null) => {
    aimed = cell;
    refresh();
  };
  for (const cell of board.cells) {
    makeDropTarget<Tile>(cell, {
      accepts: () => canLay(cell),
      onDrop: ({ piece, byKeyboard }) => yourMove(piece, cell, byKeyboard),
      onEnter: () => aimAt(cell),
      onLeave: () => aimAt(null),
      label: () => describe(cell),
    });
  }
  onClick(
    board.cells,
    ({ target }) => target instanceof Cell && chosen && canLay(target) && yourMove(chosen, target),
  );
  onFocus(board.cells, (cell) => board.reveal(cell as Cell));
  onKeyDown(stage, 'r', turn);
  bag.addComponentsListener(() => {
    count.text = `${bag.numberOfComponents()}`;
  });
  newGame();
}
