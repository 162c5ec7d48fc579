/**
 * Clipping
 *
 * A turning window with a second one nested inside it, and a picture that drifts behind a heart-shaped path.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { loadBitmap } from '@inlay2d/bitmap';
import { Matrix, parseSvgPath } from '@inlay2d/korma-geom';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import {
  addUpdater,
  container,
  fixedSizeContainer,
  graphics,
  image,
  solidRect,
  Stage,
} from '@inlay2d/view-tree';

export default async function (canvas: HTMLCanvasElement): Promise<MountedStage> {
  const bitmap = await loadBitmap(`${import.meta.env.BASE_URL}assets/views/dusk.png`);
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#dfe6f5',
    borderColor: '#dfe6f5',
  });

  const hinge = container(stage, { x: 170, y: 200 });
  const outer = fixedSizeContainer(hinge, { x: -110, y: -110, width: 220, height: 220, clip: true });
  image(outer, { bitmap, x: -90, y: -20, scale: 1.6 });
  const inner = fixedSizeContainer(outer, { x: 150, y: 150, width: 130, height: 80, clip: true });
  const stripes = container(inner);
  for (let i = -2; i < 10; i++) {
    solidRect(stripes, { x: i * 16, y: -20, width: 16, height: 140, color: i % 2 ? '#fff7e6' : '#5fdd8e' });
  }

  const heart = parseSvgPath('M12 22L3.5 13A5.8 5.8 0 0 1 12 5a5.8 5.8 0 0 1 8.5 8z');
  const clipPath = heart.transformed(new Matrix(12, 0, 0, 12, -144, -150));
  const locket = container(stage, { x: 480, y: 200, clipPath });
  const view = image(locket, { bitmap, anchorX: 0.5, scale: 1.6 });
  graphics(stage, { x: 480, y: 200 }).stroke('#d12f63', clipPath, { thickness: 4, join: 'round' });

  let time = 0;
  addUpdater(stage, (milliseconds) => {
    time += milliseconds;
    hinge.rotationDegrees = 12 + 20 * Math.sin(time / 1500);
    inner.rotationDegrees = time / 20;
    stripes.x = (time / 40) % 32;
    view.x = 55 * Math.sin(time / 1400);
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
