import { linearLayout, satchel } from '@inlay2d/containers-boardgame';
import { Anchor } from '@inlay2d/korma-geom';
import { text, type BitmapFont } from '@inlay2d/text-bitmapfont';
import { container, onReshape, type Stage } from '@inlay2d/view-tree';
import { button } from '../klondike/controls';
import { bagFace } from './art';
import { Board, type Tile } from './board';
import { ScoreTable } from './score-table';

/** The board, with the scores above and the hand below; or in a low window, both at its side. */
export function buildScreen(stage: Stage, font: BitmapFont, newGame: () => void) {
  const board = new Board(stage, font);
  const tray = container(stage);
  const bag = satchel<Tile>(tray, { name: 'bag', y: 46, width: 64, height: 72, visual: bagFace });
  const centred = { font, align: Anchor.MIDDLE_CENTER };
  const count = text(tray, {
    ...centred,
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
  const advice = text(tray, {
    ...centred,
    name: 'advice',
    textSize: 14,
    color: '#b9d2e1',
    textBounds: { x: 0, y: 2, width: 366, height: 28 },
  });
  const header = container(stage);
  const scores = new ScoreTable(header, font);
  Object.assign(button(header, font, 'New', newGame, { width: 68 }), { x: 298, y: 14 });
  board.camera.backgroundColor = '#1a2a36';

  let fitted = false;
  onReshape(stage, ({ virtualWidth: width, virtualHeight: height }) => {
    const beside = width > 1.3 * height && height < 560;
    const scale = beside
      ? Math.min((width * 0.42) / 390, height / 260, 1)
      : Math.min(width / 390, height / 640, 1.15);
    const left = beside ? width - 378 * scale : (width - 366 * scale) / 2;
    Object.assign(header, { scale, x: left, y: 8 * scale });
    Object.assign(tray, { scale, x: left, y: height - 146 * scale });
    const box = beside
      ? { y: 0, width: width - 390 * scale, height }
      : { y: 84 * scale, width, height: height - 232 * scale };
    Object.assign(board.camera, box);
    if (!fitted && width > 0)
      board.camera.zoom = Math.min(Math.max(Math.min(box.width, box.height) / 620, 0.6), 0.9);
    fitted ||= width > 0;
  });
  return { board, bag, count, hand, advice, scores };
}
