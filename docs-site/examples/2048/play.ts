import { text, type BitmapFont, type Text } from '@inlay2d/text-bitmapfont';
import {
  announce,
  centerOn,
  centerXOn,
  container,
  onKeyDown,
  onSwipe,
  setAccessible,
  tween,
  type Stage,
  type View,
} from '@inlay2d/view-tree';
import { showBanner } from './banner';
import { recordScore } from './best-score';
import { SIDE, type Cells, type Direction, type Game } from './rules';
import type { buildScreen } from './screen';
import { Tiles } from './tiles';

/** Joins the rules to the screen and to the player. */
export function play(
  stage: Stage,
  screen: ReturnType<typeof buildScreen>,
  font: BitmapFont,
  game: Game,
): void {
  const { field, cellSize } = screen;
  const tiles = new Tiles(container(stage, { x: field.x, y: field.y }), cellSize, font);
  const hint = 'Join equal tiles with the arrow keys or a swipe.';
  centerXOn(text(stage, { text: hint, y: 598, textSize: 17, color: '#776e65', font }), field);
  let best = 0;
  let banner: View | null = null;

  const showNumber = (label: Text, value: number): void => {
    label.text = String(value);
    label.textSize = cellSize * Math.min(0.36, 2.2 / label.text.length);
  };
  const showVerdict = (): View | null => {
    if (game.status === 'playing') return null;
    const won = game.status === 'won';
    announce(stage, won ? 'You win!' : 'Game over.');
    return showBanner(stage, field, {
      title: won ? 'You win!' : 'Game over',
      color: won ? '#f6dc7dd9' : '#eee4dad9',
      font,
      choices: won ? { 'Keep going': keepGoing, 'New game': restart } : { 'Try again': restart },
    });
  };
  const refresh = (): void => {
    best = recordScore(Math.max(best, game.score));
    showNumber(screen.score, game.score);
    showNumber(screen.best, best);
    screen.undo.disabled = !game.canUndo;
    setAccessible(field, { label: `Score ${game.score}, best ${best}. ${describe(game.cells)}` });
    banner?.destroy();
    banner = showVerdict();
  };
  const showPoints = (points: number): void => {
    const label = centerOn(
      text(stage, { text: `+${points}`, textSize: 24, color: '#776e65', font }),
      screen.score,
    );
    tween(label, { y: [label.y - 24, label.y - 64], alpha: 0 }, { time: 600 }).then(
      () => label.destroy(),
      () => {},
    );
  };

  // #region actions
  const move = (direction: Direction): void => {
    const made = game.move(direction);
    if (!made) return;
    tiles.play(made, game.cells);
    if (made.points) showPoints(made.points);
    announce(stage, `Score ${game.score}. ${describe(game.cells)}`);
    refresh();
  };
  const undo = (): void => {
    game.undo();
    tiles.show(game.cells);
    refresh();
  };
  // #endregion actions
  const deal = (): void => {
    tiles.show(game.cells, () => 0.2);
    refresh();
  };
  const restart = (): void => {
    game.restart();
    deal();
  };
  const keepGoing = (): void => {
    game.keepGoing();
    refresh();
  };

  // #region input
  onKeyDown(stage, ['ArrowLeft', 'KeyA'], () => move('left'));
  onKeyDown(stage, ['ArrowRight', 'KeyD'], () => move('right'));
  onKeyDown(stage, ['ArrowUp', 'KeyW'], () => move('up'));
  onKeyDown(stage, ['ArrowDown', 'KeyS'], () => move('down'));
  onKeyDown(stage, 'u', undo);
  // Swipes start on the field, so a finger anywhere else can still scroll a page that embeds the game.
  onSwipe(stage, ({ direction }) => move(direction), {
    accept: (event) => field.getGlobalBounds().contains(event),
  });
  screen.undo.onPress(undo);
  screen.restart.onPress(restart);
  // #endregion input
  deal();
}

/** The board in words, for screen readers. */
function describe(cells: Cells): string {
  const words = cells.map((value) => value || 'empty');
  const row = (i: number): string => `Row ${i + 1}: ${words.slice(i * SIDE, (i + 1) * SIDE).join(', ')}.`;
  return Array.from({ length: SIDE }, (_, i) => row(i)).join(' ');
}
