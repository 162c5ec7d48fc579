/**
 * Alignment
 *
 * Labels aligned again in every frame to a card that turns and grows. Alignment uses the upright box around the card,
 * drawn here as an outline.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import {
  addUpdater,
  alignBottomToTopOf,
  alignLeftToRightOf,
  alignRightToLeftOf,
  alignTopToBottomOf,
  centerOn,
  centerXOn,
  centerYOn,
  position,
  roundRect,
  size,
  Stage,
} from '@inlay2d/view-tree';

export default function (canvas: HTMLCanvasElement): MountedStage {
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });
  const outline = roundRect(stage, { rx: 0, fill: null, stroke: '#8f7bd8', strokeThickness: 1.5 });
  const card = roundRect(stage, {
    x: 320,
    y: 200,
    width: 170,
    height: 110,
    rx: 14,
    anchorX: 0.5,
    color: '#e5678a',
  });
  const [left, right, above, below, middle] = [
    'alignRightToLeftOf',
    'alignLeftToRightOf',
    'alignBottomToTopOf',
    'alignTopToBottomOf',
    'centerOn',
  ].map((name) => text(stage, { text: name, textSize: 18 }));

  let time = 0;
  addUpdater(stage, (milliseconds) => {
    time += milliseconds;
    card.rotationDegrees = 35 * Math.sin(time / 1300);
    card.scale = 1.1 + 0.15 * Math.sin(time / 900);
    const { x, y, width, height } = card.getBounds();
    size(position(outline, x, y), width, height);
    centerYOn(alignRightToLeftOf(left, card, 12), card);
    centerYOn(alignLeftToRightOf(right, card, 12), card);
    centerXOn(alignBottomToTopOf(above, card, 8), card);
    centerXOn(alignTopToBottomOf(below, card, 8), card);
    centerOn(middle, card);
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
