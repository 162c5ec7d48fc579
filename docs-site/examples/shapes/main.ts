/**
 * Shapes
 *
 * Rectangles, circles and ellipses with fills, gradients and strokes. Each lights up only while the pointer is on the
 * shape itself, and the tiny circle stays sharp however far it is magnified.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { linearGradient, radialGradient } from '@inlay2d/render-commands';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import {
  addUpdater,
  circle,
  ellipse,
  onPointerOut,
  onPointerOver,
  roundRect,
  solidRect,
  Stage,
} from '@inlay2d/view-tree';

export default function (canvas: HTMLCanvasElement): MountedStage {
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });
  const at = (column: number, row: number) => ({ x: 95 + column * 150, y: 115 + row * 170, anchorX: 0.5 });

  solidRect(stage, { ...at(0, 0), width: 104, height: 104, color: '#e5678a' });
  roundRect(stage, { ...at(1, 0), width: 110, height: 110, rx: 24, color: '#ffc46b' });
  circle(stage, { ...at(2, 0), radius: 56, color: '#5fdd8e' });
  const egg = ellipse(stage, { ...at(3, 0), radiusX: 62, radiusY: 38, color: '#6cb8ff' });

  const sunset = linearGradient(0, 0, 120, 0, ['#8f7bd8', '#e5678a', '#ffc46b']);
  const pill = roundRect(stage, { ...at(0, 1), width: 120, height: 60, rx: 999, fill: sunset });
  roundRect(stage, { ...at(1, 1), rx: 12, color: '#52357a', stroke: '#ffffff80', strokeThickness: 16 });
  circle(stage, {
    ...at(2, 1),
    radius: 56,
    fill: radialGradient(38, 36, 0, 56, 56, 56, ['#fff', '#6cb8ff', '#3b2a78']),
  });
  const ring = circle(stage, { ...at(3, 1), radius: 1, fill: null, stroke: '#ffc46b', strokeThickness: 0.4 });

  for (const shape of stage.children) {
    shape.tint = '#ddd';
    onPointerOver(shape, () => (shape.tint = '#fff'));
    onPointerOut(shape, () => (shape.tint = '#ddd'));
  }

  let time = 0;
  addUpdater(stage, (milliseconds) => {
    time += milliseconds;
    egg.rotationDegrees = time / 30;
    pill.height = 70 + 25 * Math.sin(time / 700);
    ring.scale = 30 + 18 * Math.cos(time / 900);
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
