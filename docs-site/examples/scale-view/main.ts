/**
 * ScaleView
 *
 * One scene twice, at four times its size. On the left it is drawn at the screen's resolution; on the right into a
 * picture of 72 × 80 pixels first, so that everything keeps to one grid.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { loadAtlas, type Atlas } from '@inlay2d/bitmap';
import { linearGradient } from '@inlay2d/render-commands';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import {
  addUpdater,
  circle,
  container,
  ellipse,
  fixedSizeContainer,
  graphics,
  roundRect,
  scaleView,
  sprite,
  Stage,
  type Container,
} from '@inlay2d/view-tree';

function addWindmill(parent: Container, atlas: Atlas): void {
  roundRect(parent, { width: 72, height: 80, fill: linearGradient(0, 0, 0, 70, ['#4f8fe8', '#c9ecff']) });
  circle(parent, { x: 52, y: 5, radius: 7, color: '#fff3c4' });
  ellipse(parent, { x: -20, y: 62, width: 110, height: 50, color: '#2c7a57' });
  graphics(parent).fill('#8a4a5f', (p) => p.moveTo(23, 28).lineTo(31, 28).lineTo(36, 68).lineTo(18, 68));
  const sails = container(parent, { x: 27, y: 30 });
  for (let i = 0; i < 4; i++) {
    roundRect(sails, { width: 22, height: 6, rx: 1, color: '#fff7e6', rotationDegrees: i * 90 });
  }
  addUpdater(sails, (milliseconds) => (sails.rotationDegrees += milliseconds / 25));
  sprite(parent, { animation: atlas.getAnimation('hop'), x: 47, y: 55, smoothing: false });
}

export default async function (canvas: HTMLCanvasElement): Promise<MountedStage> {
  const atlas = await loadAtlas(`${import.meta.env.BASE_URL}assets/views/sprites.json`);
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });
  const screen = { y: 40, width: 72, height: 80, scale: 4 };
  addWindmill(fixedSizeContainer(stage, { ...screen, x: 20, clip: true }), atlas);
  addWindmill(scaleView(stage, { ...screen, x: 332 }), atlas);
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
