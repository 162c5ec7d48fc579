/**
 * Images and sprites
 *
 * A bitmap turning about its anchor, a slice, a tint, smooth and sharp magnification, and animations from an atlas.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { loadAtlas, loadBitmap } from '@inlay2d/bitmap';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { addUpdater, image, solidRect, sprite, Stage } from '@inlay2d/view-tree';

export default async function (canvas: HTMLCanvasElement): Promise<MountedStage> {
  const [dusk, atlas] = await Promise.all([
    loadBitmap(`${import.meta.env.BASE_URL}assets/views/dusk.png`),
    loadAtlas(`${import.meta.env.BASE_URL}assets/views/sprites.json`),
  ]);
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });

  const card = image(stage, { bitmap: dusk, x: 140, y: 115, anchorX: 0.5, scale: 0.85 });
  const sun = dusk.slice(120, 36, 80, 80);
  image(stage, { bitmap: sun, x: 275, y: 30 });
  image(stage, { bitmap: sun, x: 275, y: 120, tint: '#6cf' });
  image(stage, { bitmap: atlas.get('slime0'), x: 385, y: 40, scale: 7 });
  image(stage, { bitmap: atlas.get('slime0'), x: 510, y: 40, scale: 7, smoothing: false });

  solidRect(stage, { y: 360, width: 640, height: 40, color: '#33285e' });
  [0.5, 1, 2].forEach((speed, i) => {
    const feet = { x: 80 + i * 120, y: 360, anchorX: 0.5, anchorY: 1 };
    sprite(stage, { ...feet, animation: atlas.getAnimation('hop'), speed, scale: 6, smoothing: false });
    const spin = { animation: atlas.getAnimation('spin'), frameIndex: i, frameDuration: 120 };
    sprite(stage, { ...spin, x: 410 + i * 68, y: 275, scale: 4, smoothing: false });
  });

  let time = 0;
  addUpdater(card, (milliseconds) => {
    time += milliseconds;
    card.rotationDegrees = 10 * Math.sin(time / 800);
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
