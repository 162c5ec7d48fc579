import type { BitmapFont } from '@inlay2d/text-bitmapfont';
import { darkTheme, setTheme, showDialog } from '@inlay2d/ui';
import { setInert, type Stage, type View } from '@inlay2d/view-tree';
import { Game, RIVAL, YOU } from './game';
import { showLog, showOptions, showPause, showPlayers, showTitle } from './menus';
import { play } from './play';
import { load, save } from './saving';
import { buildScreen } from './screen';
import { nameOf } from './settings';

const THEME = {
  ...darkTheme,
  controlHeight: 42,
  surface: '#1d303e',
  control: '#2f4a5d',
  field: '#14222c',
  line: '#416178',
  border: '#6f90a6',
  selection: '#38566b',
  accent: '#f2cf63',
  onAccent: '#1b2a35',
  focus: '#f29d12',
  backdrop: '#0b131999',
};

/** Leads from the title menu through games and back, and saves after every change. */
export function run(stage: Stage, font: BitmapFont, seed: number): void {
  setTheme(stage, THEME);
  const saved = load();
  const { settings } = saved;
  let { game } = saved;
  let title: View | null = null;
  const screen = buildScreen(stage, font, settings);
  const table = play(screen, settings, { moved: () => save(settings, game), ended, paused });

  const settingsChanged = () => {
    save(settings, game);
    table.applySettings();
  };
  const settingsActions = {
    Players: () => showPlayers(stage, settings, settingsChanged),
    Options: () => showOptions(stage, settings, settingsChanged),
  };
  const isUnderWay = () => !!game && !game.isOver;

  function goToTitle(note = 'Match the edges, and outscore the rival.'): void {
    table.show(game ?? new Game(seed, settings.rounds));
    screen.showControls(false);
    setInert(screen.table, true);
    title = showTitle(stage, note, {
      ...(isUnderWay() && { Continue: enter }),
      'New game': askForNewGame,
      ...settingsActions,
    });
  }

  function enter(): void {
    title?.destroy();
    screen.showControls(true);
    setInert(screen.table, false);
    table.resume();
  }

  function newGame(): void {
    game = new Game(seed++, settings.rounds);
    save(settings, game);
    table.show(game);
    enter();
  }

  async function askForNewGame(): Promise<void> {
    const question = {
      title: 'Start a new game?',
      message: 'The saved game will be lost.',
      buttons: ['Keep it', 'Start anew'],
    };
    const hasMoves = isUnderWay() && game!.moves.length > 0;
    if (!hasMoves || (await showDialog(stage, question)) === 'Start anew') newGame();
  }

  function paused(): void {
    const menu = showPause(stage, {
      ...settingsActions,
      'Save and quit'() {
        menu.close();
        goToTitle();
      },
    });
  }

  async function ended(): Promise<void> {
    const [yours, theirs] = [YOU, RIVAL].map((player) => game!.scoreOf(player).total);
    const answer = await showDialog(stage, {
      title: yours === theirs ? 'A draw' : `${nameOf(settings, yours > theirs ? YOU : RIVAL)} won!`,
      message: `${nameOf(settings, YOU)} ${yours}, ${nameOf(settings, RIVAL)} ${theirs}.`,
      buttons: ['Play again', 'Title menu'],
    });
    if (answer === 'Play again') newGame();
    else if (answer) goToTitle();
  }

  screen.menuButton.onPress(paused);
  screen.movesButton.onPress(() => showLog(stage, settings, game!));
  goToTitle(saved.damaged ? 'The saved game could not be read.' : undefined);
}
