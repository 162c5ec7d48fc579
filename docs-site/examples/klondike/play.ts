import { makeDraggable, makeDropTarget, pickUp } from '@inlay2d/containers-boardgame';
import { row, setFlex } from '@inlay2d/layouts';
import type { BitmapFont } from '@inlay2d/text-bitmapfont';
import { button, label, lightTheme, setTheme, showDialog } from '@inlay2d/ui';
import {
  addInterval,
  addTimeout,
  announce,
  container,
  focusedView,
  focusView,
  onClick,
  onKeyDown,
  onReshape,
  setAccessible,
  setCursor,
  solidRect,
  type Stage,
  type View,
} from '@inlay2d/view-tree';
import { throwConfetti } from './confetti';
import * as rules from './rules';
import { STOCK, WASTE, type Game, type Move } from './rules';
import { castShadow } from './shadow';
import { Card, Table } from './table';

const BAR_HEIGHT = 60;
const ON_FELT = { control: '#ffffff26', line: '#0000', text: '#fff', focus: '#f29d12', textSize: 17 };

/** Joins the rules to the table, and gives both to the player. */
export function play(stage: Stage, font: BitmapFont, seed: number): void {
  const table = new Table(stage, font);
  // Beneath the table, so that a dragged card passes over it, but still after it for Tab.
  const bar = container(stage, { zIndex: -1 });
  const strip = solidRect(bar, { height: BAR_HEIGHT, color: '#0004' });
  setTheme(stage, {
    ...lightTheme,
    font,
    controlHeight: 44,
    radius: 14,
    accent: '#1b6b47',
    focus: '#1b6b47',
  });
  const controls = setTheme(row(bar, { height: BAR_HEIGHT, gap: 8, align: 'center' }), ON_FELT);
  const status = setFlex(label(controls, { name: 'status', width: 0, color: '#d8f0df' }), { grow: 1 });
  let history: Game[] = [];
  let game: Game;
  /** Calls off what the game is doing by itself: dealing, finishing or celebrating. Null while it is the player's turn. */
  let interrupt: (() => void) | null = null;
  /** The drags in progress, each with the function that takes its cards' shadow away. */
  const drags = new Map<{ cancel(): void }, () => void>();

  const movesMade = () => `${history.length} ${history.length === 1 ? 'move' : 'moves'}`;
  const describe = (place: number) => {
    const top = game.piles[place].at(-1);
    return `${table.piles[place].name}, ${top === undefined ? 'empty' : rules.nameOf(top)}`;
  };

  function show(next: Game, stagger?: number): void {
    for (const drag of drags.keys()) drag.cancel();
    game = next;
    table.unmark();
    table.show(game, stagger);
    status.text = movesMade();
    const left = game.piles[STOCK].length;
    setAccessible(table.piles[STOCK], {
      label: left ? `stock, ${left} left` : 'stock, turn over',
      onActivate: draw,
    });
    for (const card of table.cards) {
      const free = rules.canLift(game, card.id);
      const name = `${card.name}, ${card.container!.name}`;
      setAccessible(card, free ? { label: name, onActivate: () => pickUp(card) } : null);
      setCursor(card, free ? 'grab' : null);
    }
  }

  function make(move: Move): void {
    const before = game;
    history.push(game);
    show(rules.after(game, move));
    const turned = rules.COLUMNS.find((place) => game.hidden[place] < before.hidden[place]);
    if (turned !== undefined) announce(stage, `Turned up: ${describe(turned)}.`);
    if (rules.isDecided(game) && !interrupt) interrupt = addInterval(stage, 90, finish);
  }

  function finish(): void {
    if (!rules.isWon(game)) return make(rules.hint(game)!);
    interrupt!();
    interrupt = addTimeout(stage, 300, celebrate);
  }

  async function celebrate(): Promise<void> {
    const answer = showDialog(stage, {
      title: 'You won!',
      message: `In ${movesMade()}.`,
      buttons: ['Play again'],
    });
    throwConfetti(stage);
    if (await answer) newGame();
  }

  function draw(): void {
    if (interrupt || game.piles[STOCK].length + game.piles[WASTE].length === 0) return;
    make('draw');
    announce(stage, describe(WASTE));
  }

  function send(card: View | null): void {
    const move = card instanceof Card && !interrupt && rules.tapMove(game, card.id);
    if (!move || move === 'draw') return;
    announce(stage, `${card.name} to ${describe(move.to)}.`);
    make(move);
  }

  function undo(): void {
    if (interrupt || history.length === 0) return;
    show(history.pop()!);
    announce(stage, 'Move taken back.');
    if (!focusedView(stage)) focusView(table.piles[STOCK]);
  }

  function hint(): void {
    if (interrupt) return;
    const move = rules.hint(game);
    if (move === 'draw') table.suggest(table.piles[STOCK], STOCK);
    else if (move) table.suggest(table.cards[move.card], move.to);
    else status.text = 'Stuck? Try Undo.';
    const advice =
      move === 'draw' ? 'Draw a card.' : move && `${rules.nameOf(move.card)} to ${describe(move.to)}.`;
    announce(stage, advice ?? status.text);
  }

  function newGame(): void {
    interrupt?.();
    const dealt = rules.deal(seed++);
    const dealOut = () => {
      interrupt = null;
      show(dealt, 28);
    };
    const gathered = table.piles[STOCK].numberOfComponents() === 52;
    history = [];
    show({ piles: dealt.piles.map((_, place) => (place === STOCK ? dealt.piles.flat() : [])), hidden: [52] });
    if (gathered) dealOut();
    else interrupt = addTimeout(stage, 350, dealOut);
  }

  // #region drag
  for (const card of table.cards) {
    makeDraggable(card, {
      canDrag: () => !interrupt && rules.canLift(game, card.id),
      carry: () => card.container!.components.slice(card.index),
      aim: 'center',
      scale: 1.06,
      onStart: (drag) => drags.set(drag, castShadow(drag.pieces)),
      onEnd: (drag) => {
        drags.get(drag)?.();
        drags.delete(drag);
      },
    });
    // The second click of a double one would land on the card beneath.
    onClick(card, ({ clickCount }) => clickCount !== 2 && send(card));
  }
  table.piles.forEach((pile, place) =>
    makeDropTarget<Card>(pile, {
      accepts: ({ piece }) => rules.canMove(game, piece.id, place),
      onDrop: ({ piece }) => make({ card: piece.id, to: place }),
      onEnter: () => table.markPile(place),
      onLeave: () => table.unmark(),
      label: () => describe(place),
      points: () => [
        { x: 50, y: pile.isEmpty() || place < rules.COLUMNS[0] ? 70 : pile.components.at(-1)!.y + 112 },
      ],
    }),
  );
  // #endregion drag
  onClick(setCursor(table.piles[STOCK], 'pointer'), draw);
  onKeyDown(stage, 'd', draw);
  onKeyDown(stage, 'u', undo);
  onKeyDown(stage, 'h', hint);
  onKeyDown(stage, 's', () => send(focusedView(stage)));

  for (const [text, onPress] of Object.entries({ New: newGame, Hint: hint, Undo: undo }))
    button(controls, { text, width: 72, onPress });
  onReshape(stage, ({ virtualWidth: width, virtualHeight: height }) => {
    const margin = Math.max((width - 760) / 2, 12);
    table.fit(width, Math.max(height - BAR_HEIGHT, 1));
    bar.y = height - BAR_HEIGHT;
    strip.width = width;
    controls.width = width;
    controls.padding = { left: margin + 4, right: margin };
  });
  newGame();
}
