import { linearLayout, satchel } from '@inlay2d/containers-boardgame';
import { Anchor } from '@inlay2d/korma-geom';
import { column } from '@inlay2d/layouts';
import { text, type BitmapFont } from '@inlay2d/text-bitmapfont';
import { button, label, setTheme } from '@inlay2d/ui';
import { container, onReshape, type Stage } from '@inlay2d/view-tree';
import { bagFace } from '../shared/bag-art';
import { Board, type Tile } from './board';
import { moveLog } from './move-log';
import { ScoreTable } from './score-table';
import type { Settings } from './settings';

const LOG_WIDTH = 270;

export type Screen = ReturnType<typeof buildScreen>;

/** The board, with the scores above and the hand below; or in a low window, both at its side. A wide one also has the log. */
export function buildScreen(stage: Stage, font: BitmapFont, settings: Settings) {
  // One container for the whole game, which a menu pauses and blurs as one.
  const table = container(stage);
  const board = new Board(table, font);
  const controls = container(table);
  const tray = container(controls);
  const bag = satchel<Tile>(tray, { name: 'bag', y: 46, width: 64, height: 72, visual: bagFace });
  const count = text(tray, {
    font,
    align: Anchor.MIDDLE_CENTER,
    textSize: 24,
    color: '#3a230e',
    textBounds: { x: 0, y: 76, width: 64, height: 32 },
  });
  const hand = linearLayout<Tile>(tray, {
    name: 'hand',
    x: 76,
    y: 32,
    width: 290,
    height: 104,
    spacing: 12,
    alignment: Anchor.MIDDLE_CENTER,
  });
  const advice = label(tray, { width: 366, height: 30, align: 'center', textSize: 15, color: '#b9d2e1' });
  const header = container(controls);
  const scores = new ScoreTable(header, font);
  const buttons = setTheme(column(header, { x: 298, width: 68, gap: 4, align: 'stretch' }), {
    controlHeight: 34,
  });
  const menuButton = button(buttons, { text: 'Menu' });
  const movesButton = button(buttons, { text: 'Moves' });
  const log = moveLog(controls, settings);
  board.camera.backgroundColor = '#1a2a36';

  let fitted = false;
  const arrange = () => {
    const { virtualWidth: width, virtualHeight: height } = stage;
    const beside = width > 1.3 * height && height < 560;
    const scale = beside
      ? Math.min((width * 0.42) / 390, height / 260, 1)
      : Math.min(width / 390, height / 640, 1.15);
    const left = beside ? width - 378 * scale : (width - 366 * scale) / 2;
    Object.assign(header, { scale, x: left, y: 6 * scale });
    Object.assign(tray, { scale, x: left, y: height - 146 * scale });
    log.visible = !beside && width >= 900;
    movesButton.visible = !log.visible;
    buttons.y = log.visible ? 19 : 0;
    const box = beside
      ? { y: 0, width: width - 390 * scale, height }
      : { y: 84 * scale, width: log.visible ? width - LOG_WIDTH - 24 : width, height: height - 232 * scale };
    Object.assign(log, { x: box.width + 12, y: box.y, width: LOG_WIDTH, height: box.height });
    Object.assign(board.camera, controls.visible ? box : { y: 0, width, height });
    if (!fitted && width > 0)
      board.camera.zoom = Math.min(Math.max(Math.min(box.width, box.height) / 620, 0.6), 0.9);
    fitted ||= width > 0;
  };
  onReshape(stage, arrange);

  /** Without its controls, the board fills the window. */
  const showControls = (shown: boolean) => {
    controls.visible = shown;
    arrange();
  };
  return { table, board, bag, count, hand, advice, scores, menuButton, movesButton, log, showControls };
}
