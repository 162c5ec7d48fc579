/**
 * Camera
 *
 * Click a tile and the camera travels until it fills the frame. Click again to go back.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import {
  camera,
  centerOn,
  container,
  Easing,
  onClick,
  roundRect,
  setCursor,
  Stage,
  type View,
} from '@inlay2d/view-tree';

export default function (canvas: HTMLCanvasElement): MountedStage {
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });
  const lens = camera(stage);
  let focus: View | null = null;

  for (let i = 0; i < 12; i++) {
    const tile = container(lens, { x: 24 + (i % 4) * 151, y: 24 + Math.floor(i / 4) * 121 });
    const plate = roundRect(tile, { width: 139, height: 109, rx: 12, color: `hsl(${200 + i * 16} 70% 66%)` });
    centerOn(text(tile, { text: `${i + 1}`, textSize: 44, color: '#1b1733' }), plate);
    setCursor(tile, 'pointer');
    onClick(tile, () => {
      focus = focus === tile ? null : tile;
      lens.tweenTo(focus && focus.getBounds().inflated(24), { time: 600, easing: Easing.EASE_IN_OUT_CUBIC });
    });
  }
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
