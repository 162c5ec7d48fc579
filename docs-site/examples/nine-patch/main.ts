/**
 * Nine-patches
 *
 * A panel from an atlas whose corners keep their size, and a .9.png bubble that stretches on both sides of its tail and
 * says where its text belongs. The small pictures are the sources.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { loadAtlas, loadNinePatch } from '@inlay2d/bitmap';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import { addUpdater, image, ninePatch, ninePatchEx, Stage } from '@inlay2d/view-tree';

export default async function (canvas: HTMLCanvasElement): Promise<MountedStage> {
  const [atlas, marked] = await Promise.all([
    loadAtlas(`${import.meta.env.BASE_URL}assets/views/sprites.json`),
    loadNinePatch(`${import.meta.env.BASE_URL}assets/views/bubble.9.png`),
  ]);
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });

  const tex = atlas.get('panel');
  image(stage, { bitmap: tex, x: 165, y: 60, anchorX: 0.5, scale: 3, smoothing: false });
  const borders = { left: 8, top: 8, right: 8, bottom: 8 };
  const panel = ninePatch(stage, {
    tex,
    ...borders,
    x: 165,
    y: 250,
    anchorX: 0.5,
    scale: 3,
    smoothing: false,
  });

  image(stage, { bitmap: marked.slice, x: 470, y: 60, anchorX: 0.5 });
  const bubble = ninePatchEx(stage, { ninePatch: marked, x: 470, y: 350, anchorX: 0.5, anchorY: 1 });
  const label = text(stage, { text: 'Room to talk', textSize: 22, color: '#33285e' });

  let time = 0;
  addUpdater(stage, (milliseconds) => {
    time += milliseconds;
    panel.width = 64 + 26 * Math.sin(time / 900);
    panel.height = 54 + 26 * Math.cos(time / 700);
    bubble.width = 230 + 50 * Math.cos(time / 800);
    bubble.height = 150 + 60 * Math.sin(time / 1000);
    const content = bubble.getContentBounds();
    label.x = bubble.x + content.x;
    label.y = bubble.y + content.y;
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
