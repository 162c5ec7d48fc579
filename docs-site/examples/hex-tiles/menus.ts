import { blur } from '@inlay2d/effects';
import { row, setFlex } from '@inlay2d/layouts';
import {
  button,
  colorPicker,
  label,
  panel,
  radioGroup,
  scrollBox,
  showMenu,
  slider,
  textField,
  toggleSwitch,
  type Menu,
} from '@inlay2d/ui';
import { focusView, onReshape, type Container, type Stage, type View } from '@inlay2d/view-tree';
import type { Game } from './game';
import { moveLog, showMoves } from './move-log';
import { LEVELS, MAX_NAME_LENGTH, ROUNDS, type Level, type Settings } from './settings';

/** What each button does, by its text. The first stands out. */
export type Actions = Record<string, () => void>;

function addButtons(parent: Container, actions: Actions): View[] {
  return Object.entries(actions).map(([text, onPress], i) =>
    button(parent, { text, onPress, primary: i === 0 }),
  );
}

/** A panel and not a menu, so that Tab can still leave for the rest of the page. Destroy the result to take it away. */
export function showTitle(stage: Stage, note: string, actions: Actions): View {
  const sheet = scrollBox(stage, { label: 'Title menu' });
  const middle = row(sheet.content, { justify: 'center', align: 'center' });
  const card = panel(middle, { width: 290, padding: 24 });
  label(card, { text: 'Hex tiles', heading: true, textSize: 40, align: 'center' });
  label(card, { text: note, align: 'center', color: '#b9d2e1' });
  const [first] = addButtons(card, actions);
  onReshape(sheet, ({ virtualWidth: width, virtualHeight: height }) => {
    Object.assign(sheet, { width, height });
    middle.height = Math.max(height - 24, card.getPreferredSize().height);
  });
  focusView(first);
  return sheet;
}

export function showPause(stage: Stage, actions: Actions): Menu {
  return showMenu(
    stage,
    { title: 'Paused', width: 290, pause: true, filters: [blur({ radius: 5 })] },
    (menu) => addButtons(menu.content, { Resume: menu.close, ...actions }),
  );
}

/** A menu that changes things as they are set, and has only a button to close it. */
function showSheet(stage: Stage, title: string, fill: (menu: Menu) => void): void {
  showMenu(stage, { title, pause: true }, (menu) => {
    fill(menu);
    addButtons(menu.content, { Done: menu.close });
  });
}

export function showPlayers(stage: Stage, settings: Settings, changed: () => void): void {
  showSheet(stage, 'Players', ({ content, close }) =>
    settings.players.forEach((player, i) => {
      const whose = ['Your', 'The rival’s'][i];
      label(content, { text: `${whose} name and colour` });
      const line = row(content, { gap: 8 });
      const name = textField(line, {
        label: `${whose} name`,
        text: player.name,
        width: 0,
        maxLength: MAX_NAME_LENGTH,
        onSubmit: close,
      });
      setFlex(name, { grow: 1 }).onChange((text) => {
        player.name = text;
        changed();
      });
      colorPicker(line, { label: `${whose} colour`, color: player.color }).onChange((color) => {
        player.color = color.toString().slice(0, 7);
        changed();
      });
    }),
  );
}

export function showOptions(stage: Stage, settings: Settings, changed: () => void): void {
  showSheet(stage, 'Options', ({ content }) => {
    const set = (change: Partial<Settings>) => {
      Object.assign(settings, change);
      length.text = describeLength();
      changed();
    };
    const describeLength = () => `Turns in a new game: ${settings.rounds}`;
    label(content, { text: 'The rival’s skill' });
    radioGroup(content, {
      label: 'The rival’s skill',
      direction: 'row',
      items: Object.keys(LEVELS) as Level[],
      selectedItem: settings.level,
      onChange: (level) => set({ level: level! }),
    });
    const length = label(content, { text: describeLength() });
    slider(content, {
      label: 'Turns in a new game',
      ...ROUNDS,
      value: settings.rounds,
      onChange: (rounds) => set({ rounds }),
    });
    toggleSwitch(content, {
      text: 'Show what each cell scores',
      checked: settings.hints,
      onChange: (hints) => set({ hints }),
    });
  });
}

export function showLog(stage: Stage, settings: Settings, game: Game): void {
  showSheet(stage, 'Moves', ({ content }) => {
    const log = moveLog(content, settings);
    log.selectionMode = 'none';
    showMoves(log, game);
  });
}
