/**
 * Tweens and easings
 *
 * One repeating sequence per row, each with another easing, moving a position, an angle and a colour together.
 */
import { Angle } from '@inlay2d/korma-geom';
import { createReglBackend } from '@inlay2d/batch-regl';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import {
  animate,
  centerYOn,
  Easing,
  motion,
  pause,
  repeat,
  roundRect,
  sequence,
  Stage,
} from '@inlay2d/view-tree';

const NAMES = [
  'LINEAR',
  'EASE_IN_OUT_QUAD',
  'EASE_OUT_CUBIC',
  'EASE_IN_OUT_BACK',
  'EASE_OUT_ELASTIC',
  'EASE_OUT_BOUNCE',
] as const;

export default function (canvas: HTMLCanvasElement): MountedStage {
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });
  NAMES.forEach((name, row) => {
    const y = 50 + row * 60;
    const track = roundRect(stage, { x: 290, y: y - 2, width: 230, height: 4, rx: 2, color: '#3b3270' });
    centerYOn(text(stage, { text: name, x: 24, textSize: 16, color: '#cfc6f5' }), track);
    const box = roundRect(stage, { x: 290, y, width: 32, height: 32, rx: 7, anchorX: 0.5, color: '#6cb8ff' });
    const timing = { time: 1400, easing: Easing[name] };
    const there = motion(box, { x: 520, rotation: Angle.QUARTER, color: '#ffc46b' }, timing);
    const back = motion(box, { x: 290, rotation: Angle.ZERO, color: '#6cb8ff' }, timing);
    animate(box, repeat(sequence(there, pause(500), back, pause(500))));
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
