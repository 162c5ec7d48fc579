import type { Bitmap } from '@inlay2d/bitmap';
import { Anchor } from '@inlay2d/korma-geom';
import { text, type BitmapFont } from '@inlay2d/text-bitmapfont';
import { button, setTheme } from '@inlay2d/ui';
import {
  alignRightToLeftOf,
  alignRightToRightOf,
  alignTopToBottomOf,
  alignTopToTopOf,
  centerOn,
  centerXOn,
  graphics,
  position,
  roundRect,
  type Stage,
  type View,
} from '@inlay2d/view-tree';

/** Everything that stays put: the field and its cells, the logo, the scores and the buttons. */
export function buildScreen(stage: Stage, font: BitmapFont, restartIcon: Bitmap, undoIcon: Bitmap) {
  // #region field
  const cellSize = stage.virtualWidth / 5;
  const fieldSize = 50 + 4 * cellSize;
  const left = (stage.virtualWidth - fieldSize) / 2;
  const top = 150;
  const field = roundRect(stage, { width: fieldSize, height: fieldSize, rx: 5, color: '#b9aea0' });
  position(field, left, top);
  // #endregion field

  // #region cells
  graphics(stage, { x: left, y: top }, (g) => {
    g.fill('#cec0b2', (path) => {
      for (let i = 0; i < 4; i++) {
        for (let j = 0; j < 4; j++) {
          path.roundRect(10 + (10 + cellSize) * i, 10 + (10 + cellSize) * j, cellSize, cellSize, 5);
        }
      }
    });
  });
  // #endregion cells

  // #region boxes
  const logo = roundRect(stage, {
    x: left,
    y: 30,
    width: cellSize,
    height: cellSize,
    rx: 5,
    color: '#edc403',
  });
  const box = { width: cellSize * 1.5, height: cellSize * 0.8, rx: 5, color: '#bbae9e' };
  const bestBox = alignTopToTopOf(alignRightToRightOf(roundRect(stage, box), field), logo);
  const scoreBox = alignTopToTopOf(alignRightToLeftOf(roundRect(stage, box), bestBox, 24), bestBox);
  // #endregion boxes

  // #region text
  centerOn(text(stage, { text: '2048', textSize: cellSize * 0.34, font }), logo);
  const counter = (title: string, background: View) => {
    const caption = text(stage, { text: title, textSize: cellSize * 0.18, color: '#f5ece0', font });
    alignTopToTopOf(centerXOn(caption, background), background, 7);
    return text(stage, { text: '0', textSize: cellSize * 0.36, font }, (value) => {
      value.setTextBounds({ x: 0, y: 0, width: background.width, height: cellSize - 24 });
      value.align = Anchor.MIDDLE_CENTER;
      alignTopToTopOf(centerXOn(value, background), background, 12);
    });
  };
  const best = counter('BEST', bestBox);
  const score = counter('SCORE', scoreBox);
  // #endregion text

  // #region buttons
  const brown = '#8f7a66';
  setTheme(stage, {
    font,
    textSize: 19,
    radius: 5,
    control: brown,
    line: brown,
    text: '#fff',
    focus: '#5d5249',
  });
  const undo = button(stage, { label: 'Undo', icon: undoIcon, width: 34, height: 34 });
  const restart = button(stage, { label: 'Restart', icon: restartIcon, width: 34, height: 34 });
  alignRightToRightOf(alignTopToBottomOf(restart, bestBox, 5), field);
  alignRightToLeftOf(alignTopToTopOf(undo, restart), restart, 5);
  // #endregion buttons

  return { cellSize, field, score, best, restart, undo };
}
