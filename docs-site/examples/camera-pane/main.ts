/**
 * CameraPane
 *
 * Drag or fling the board, and zoom with the wheel or two fingers. The counters on it can be dragged too.
 */
import { cameraPane, Pane } from '@inlay2d/layouts';
import { createReglBackend } from '@inlay2d/batch-regl';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { circle, draggable, setCursor, solidRect, Stage } from '@inlay2d/view-tree';

export default function (canvas: HTMLCanvasElement): MountedStage {
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });
  const board = new Pane({ width: 1600, height: 1600, backgroundColor: '#e9d8b8' });
  for (let row = 0; row < 20; row++) {
    for (let column = row % 2; column < 20; column += 2) {
      solidRect(board, { x: column * 80, y: row * 80, width: 80, height: 80, color: '#a9805a' });
    }
  }
  for (let i = 0; i < 400; i += 7) {
    const at = { x: (i % 20) * 80 + 40, y: Math.floor(i / 20) * 80 + 40 };
    const counter = circle(board, {
      ...at,
      radius: 28,
      anchorX: 0.5,
      color: i % 2 ? '#c8384f' : '#28224a',
      stroke: '#fff',
      strokeThickness: 3,
    });
    draggable(counter);
    setCursor(counter, 'grab');
  }
  cameraPane(stage, { width: 640, height: 400, target: board, interactive: true });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
