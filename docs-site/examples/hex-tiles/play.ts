import { makeDraggable, makeDropTarget, pickUp } from '@inlay2d/containers-boardgame';
import {
  addTimeout,
  announce,
  focusView,
  onClick,
  onFocus,
  onKeyDown,
  setAccessible,
  setCursor,
} from '@inlay2d/view-tree';
import { chosenRim, marker } from './art';
import { Cell, Tile } from './board';
import { RIVAL, type Game, type Move, type PlayedMove } from './game';
import { showMoves } from './move-log';
import { CENTER, FIRST_TILE } from './rules';
import type { Screen } from './screen';
import { LEVELS, nameOf, type Settings } from './settings';

const LESSONS = [
  'Drag a tile beside another. Tap it to turn it.',
  'Matching edges score 1, 3, 6, 10, 15 or 21.',
  'A star doubles the score. The rival wants it too.',
];

export interface PlayEvents {
  moved(): void;
  ended(): void;
  /** Escape was pressed, with no drag for it to cancel. */
  paused(): void;
}

/** Joins a game to the screen and to the player, and moves for the rival. */
export function play(screen: Screen, settings: Settings, events: PlayEvents) {
  const { table, board, bag, count, hand, advice, scores, log } = screen;
  let game: Game;
  /** The view of each of the game's tiles. */
  let tiles: Tile[] = [];
  let chosen: Tile | null = null;
  let aimed: Cell | null = null;
  let drags = 0;
  /** Calls off what the game is about to do by itself. */
  let callOff: (() => void) | undefined;

  const isYourTurn = () => !game.isOver && game.player !== RIVAL;
  const canLay = (cell: Cell) => isYourTurn() && game.isOpen(cell.hex);
  const pointsOn = (cell: Cell) =>
    chosen && settings.hints && isYourTurn() ? game.score(cell.hex, chosen.edges).total : 0;
  const describe = (cell: Cell) =>
    `${cell.name}${cell.starred ? ', star' : ''}${settings.hints ? `, scores ${pointsOn(cell)}` : ''}`;

  function showChoices(): void {
    for (const hex of game.openCells()) {
      const cell = board.cells.at(hex)!;
      board.paint(cell, cell === aimed ? 'aimed' : 'open', pointsOn(cell));
    }
    hand.components.forEach((tile, i) => {
      tile.decorate(...(tile === chosen ? [chosenRim] : []));
      setAccessible(tile, {
        label: `tile ${i + 1}: ${tile.edges.join(', ')}`,
        description: 'Edges clockwise from the right. R turns it.',
        onActivate: () => pickUp(tile),
      });
    });
  }

  function showProgress(): void {
    scores.show(game, settings);
    showMoves(log, game);
    if (game.isOver) advice.text = 'The game is over.';
    else if (game.player === RIVAL) advice.text = `${nameOf(settings, RIVAL)} is thinking…`;
    else advice.text = LESSONS[game.round] ?? `Turn ${game.round + 1} of ${game.rounds}`;
    showChoices();
  }

  function choose(tile: Tile | null): void {
    chosen = tile;
    showChoices();
  }

  function turn(): void {
    if (!chosen) return;
    chosen.turn();
    showChoices();
    if (aimed) announce(table, describe(aimed));
  }

  function mark({ tile, player }: PlayedMove): void {
    tiles[tile].decorate(marker(settings.players[player].color));
  }

  function putDown(move: PlayedMove, time: number): void {
    const tile = setAccessible(setCursor(tiles[move.tile], null), null);
    if (tile.turns % 6 !== move.turns) tile.turn(move.turns, time / 2);
    tile.moveTo(board.tiles, { cell: { q: move.q, r: move.r }, time });
    mark(move);
    board.paint(board.cells.at(move)!, 'far');
  }

  function make(wanted: Move, time: number): void {
    const move = game.play(wanted);
    const cell = board.cells.at(move)!;
    const { total } = move.score;
    putDown(move, time);
    board.reveal(cell);
    if (total > 0)
      addTimeout(tiles[move.tile], time, () =>
        board.celebrate(cell, total, settings.players[move.player].color),
      );
    announce(table, `${nameOf(settings, move.player)} scored ${total} on ${cell.name}.`);
    events.moved();
    carryOn();
  }

  function yourMove(tile: Tile, cell: Cell, byKeyboard = false): void {
    const { index } = tile;
    make({ tile: tiles.indexOf(tile), turns: tile.turns, ...cell.hex }, 220);
    const drawn = tiles[game.hand[index]];
    if (drawn && !hand.contains(drawn)) drawn.moveTo(hand, { index, delay: 150, time: 350 });
    choose(hand.components[index] ?? hand.components[0] ?? null);
    if (byKeyboard) focusView(chosen ?? screen.menuButton);
  }

  /** The timers are the table's, so that they stop while it is paused. */
  function carryOn(): void {
    showProgress();
    if (game.isOver) callOff = addTimeout(table, 1300, events.ended);
    else if (game.player === RIVAL)
      callOff = addTimeout(table, 650, () => make(game.bestForRival(LEVELS[settings.level]), 500));
  }

  function makeTile(tile: Tile): Tile {
    const inHand = () => hand.contains(tile);
    makeDraggable(tile, {
      canDrag: inHand,
      aim: 'center',
      scale: 0.85,
      onStart() {
        drags++;
        choose(tile);
      },
      onEnd: () => drags--,
    });
    onClick(tile, () => inHand() && (tile === chosen ? turn() : choose(tile)));
    onFocus(tile, () => choose(tile));
    return setCursor(tile, 'grab');
  }

  const aimAt = (cell: Cell | null) => {
    aimed = cell;
    showChoices();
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
  onKeyDown(table, 'r', turn);
  onKeyDown(table, 'Escape', ({ repeat }) => drags === 0 && !repeat && events.paused());
  log.onChange((move) => move && board.reveal(board.cells.at(move)!));
  bag.addComponentsListener(() => {
    count.text = `${bag.numberOfComponents()}`;
  });

  return {
    /** Lays out a game, new or under way. It waits for `resume`. */
    show(next: Game): void {
      callOff?.();
      game = next;
      for (const tile of [...hand, ...bag]) tile.destroy();
      board.reset(game.stars);
      board.tiles.set(CENTER.q, CENTER.r, new Tile(FIRST_TILE));
      tiles = game.tiles.map((edges) => makeTile(new Tile(edges)));
      bag.addAll(tiles);
      for (const move of game.moves) putDown(move, 0);
      chosen = null;
      showProgress();
    },
    /** Deals the hand, and lets the game go on. */
    resume(): void {
      game.hand.forEach((tile, i) => tiles[tile].moveTo(hand, { delay: 120 * i, time: 400 }));
      choose(hand.components[0] ?? null);
      focusView(chosen ?? screen.menuButton);
      carryOn();
    },
    /** Shows changed names, colours and options. */
    applySettings(): void {
      game.moves.forEach(mark);
      showProgress();
    },
  };
}
