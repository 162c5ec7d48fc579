import { blur } from '@inlay2d/effects';
import { column, row, setFlex, type Column } from '@inlay2d/layouts';
import {
  button,
  checkBox,
  colorPicker,
  comboBox,
  label,
  listView,
  passwordField,
  progressBar,
  radioGroup,
  setTooltip,
  showDialog,
  showMenu,
  slider,
  tableView,
  textArea,
  textField,
  toggleButton,
  toggleSwitch,
} from '@inlay2d/ui';
import { announce } from '@inlay2d/view-tree';

const GAMES = [
  'Backgammon',
  'Checkers',
  'Chess',
  'Dominoes',
  'Go',
  'Halma',
  'Ludo',
  'Mahjong',
  'Mancala',
  'Reversi',
];
const RANKS = Array.from({ length: 100_000 }, (_, index) => index + 1);

/** Fills a card with one of each widget, in two columns where there is room. */
export function addSampler(card: Column, name: string): void {
  label(card, { text: `${name} theme`, heading: true });
  const halves = row(card, { gap: 20, wrap: true });
  const half = () => setFlex(column(halves, { width: 270, gap: 10, align: 'stretch' }), { grow: 1 });
  addControls(half());
  addInputs(half());
}

function addControls(parent: Column): void {
  row(parent, { gap: 8 }, (line) => {
    button(line, { text: 'Dialog', primary: true, onPress: ask });
    setTooltip(
      button(line, { text: 'Menu', onPress: () => openMenu(parent) }),
      'Opens a menu over a blurred page',
    );
    toggleButton(line, { text: 'Mute' });
  });
  const status = label(parent, { text: 'No question has been asked yet.' });
  async function ask() {
    const answer = await showDialog(parent, {
      title: 'Give up this game?',
      message: 'Your moves so far will be lost, and the game will count as a defeat.',
      buttons: ['Keep playing', 'Give up'],
    });
    status.text = answer ? `You chose “${answer}”.` : 'You dismissed the dialog.';
    announce(status, status.text);
  }

  const all = checkBox(parent, { text: 'All sounds', mixed: true });
  const sounds = row(parent, { gap: 18, padding: { left: 29 } });
  const parts = [checkBox(sounds, { text: 'Music', checked: true }), checkBox(sounds, { text: 'Effects' })];
  all.onChange((checked) => parts.forEach((part) => (part.checked = checked)));
  for (const part of parts) {
    part.onChange(() => {
      all.checked = parts.every(({ checked }) => checked);
      all.mixed = !all.checked && parts.some(({ checked }) => checked);
    });
  }
  row(parent, { gap: 18 }, (line) => {
    toggleSwitch(line, { text: 'Hints', checked: true });
    toggleSwitch(line, { text: 'Timer' });
  });
  radioGroup(parent, {
    label: 'Level',
    items: ['Easy', 'Normal', 'Hard'],
    selectedItem: 'Normal',
    direction: 'row',
  });
  const volume = slider(parent, { label: 'Volume', max: 10, value: 6 });
  const meter = progressBar(parent, { label: 'Loudness', max: 10, value: 6 });
  volume.onChange((value) => (meter.value = value));

  column(parent, { gap: 8, padding: { top: 12 }, align: 'stretch' }, (faded) => {
    label(faded, { text: 'Disabled', textSize: 14 });
    row(faded, { gap: 8 }, (line) => {
      button(line, { text: 'Save', primary: true, disabled: true });
      button(line, { text: 'Load', disabled: true });
      colorPicker(line, { label: 'Table colour', color: '#46a758', disabled: true });
    });
    row(faded, { gap: 18 }, (line) => {
      checkBox(line, { text: 'Online', checked: true, disabled: true });
      toggleSwitch(line, { text: 'Chat', disabled: true });
    });
    slider(faded, { label: 'Speed', value: 30, disabled: true });
    textField(faded, { label: 'Server', text: 'None nearby', disabled: true });
    comboBox(faded, { label: 'Room', items: ['Lobby'], selectedIndex: 0, disabled: true });
  });
}

function addInputs(parent: Column): void {
  row(parent, { gap: 8 }, (line) => {
    setFlex(textField(line, { label: 'Name', placeholder: 'Your name', width: 0 }), { grow: 1 });
    setFlex(passwordField(line, { label: 'Password', text: 'open sesame', width: 0 }), { grow: 1 });
  });
  textArea(parent, { label: 'Notes', text: 'Any script works:\nΓεια, привет, שלום, مرحبا', height: 64 });
  row(parent, { gap: 8 }, (line) => {
    setFlex(comboBox(line, { label: 'Game', items: GAMES, placeholder: 'Choose a game', width: 0 }), {
      grow: 1,
    });
    colorPicker(line, { label: 'Piece colour', color: '#f5882b' });
  });
  listView(parent, {
    label: 'Favourites',
    items: GAMES,
    selectionMode: 'multiple',
    selectedItems: ['Checkers'],
    height: 152,
  });
  tableView(parent, {
    label: 'Ranking',
    items: RANKS,
    selectedIndex: 2,
    height: 216,
    columns: [
      { title: 'Player', format: (rank) => `Player ${rank}` },
      {
        title: 'Points',
        format: (rank) => (200_000 - 2 * rank).toLocaleString('en'),
        width: 96,
        align: 'right',
      },
    ],
  });
}

function openMenu(owner: Column): void {
  showMenu(owner, { title: 'Paused', pause: true, filters: [blur({ radius: 4 })] }, ({ content, close }) => {
    button(content, { text: 'Resume', primary: true, onPress: close });
    comboBox(content, { label: 'Next game', items: GAMES, selectedItem: 'Go' });
    toggleSwitch(content, { text: 'Full screen' });
    button(content, {
      text: 'About',
      onPress: () => showDialog(owner, { title: 'About', message: 'Menus and dialogs can be stacked.' }),
    });
  });
}
