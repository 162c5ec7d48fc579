/**
 * Blend modes, alpha and layers
 *
 * Three discs over a picture in each blend mode. The last two tiles are both at half opacity: disc by disc, and as one layer.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { loadBitmap } from '@inlay2d/bitmap';
import { Angle, Point } from '@inlay2d/korma-geom';
import { BlendMode } from '@inlay2d/render-commands';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import { addUpdater, circle, container, image, Stage, type ContainerOptions } from '@inlay2d/view-tree';

export default async function (canvas: HTMLCanvasElement): Promise<MountedStage> {
  const dusk = await loadBitmap(`${import.meta.env.BASE_URL}assets/views/dusk.png`);
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });
  const tiles: [string, ContainerOptions][] = [
    ['NORMAL', { blendMode: BlendMode.NORMAL }],
    ['ADD', { blendMode: BlendMode.ADD }],
    ['MULTIPLY', { blendMode: BlendMode.MULTIPLY }],
    ['SCREEN', { blendMode: BlendMode.SCREEN }],
    ['ERASE', { blendMode: BlendMode.ERASE }],
    ['BELOW', { blendMode: BlendMode.BELOW }],
    ['alpha', { alpha: 0.5 }],
    ['alpha, layered', { alpha: 0.5, layered: true }],
  ];

  tiles.forEach(([label, options], i) => {
    const x = 85 + (i % 4) * 156;
    const y = 95 + (i >> 2) * 185;
    // These two work on transparency, which needs a layer of their own.
    const tile = container(stage, { x, y, layered: label === 'ERASE' || label === 'BELOW' });
    const size = label === 'BELOW' ? 64 : 130;
    image(tile, { bitmap: dusk.slice(60, 0, 160, 160), width: size, height: size, anchorX: 0.5 });
    const discs = container(tile, options);
    ['#ff4a5a', '#3ddc74', '#4a8cff'].forEach((color, k) => {
      const { x, y } = Point.polar({ x: 0, y: 0 }, Angle.fromDegrees(k * 120), 24);
      circle(discs, { x, y, radius: 32, anchorX: 0.5, color });
    });
    addUpdater(discs, (milliseconds) => (discs.rotationDegrees += milliseconds / 40));
    text(stage, { text: label, x: x - 65, y: y + 78, textSize: 16 });
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
