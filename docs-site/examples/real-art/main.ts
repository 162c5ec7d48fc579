/**
 * Art at any size
 *
 * A card is drawn into a bitmap of 750 × 1050 and then shrunk, over a tiled SVG file. Click the large card to save it.
 */
import { createWebGLBackend } from '@inlay2d/backend-webgl';
import { encodePng, loadBitmap, type Bitmap } from '@inlay2d/bitmap';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import { addUpdater, image, onClick, renderToBitmap, Stage, tilingImage } from '@inlay2d/view-tree';
import { CLOTH, LEAF, tenOfDiamonds } from './art';

async function save(bitmap: Bitmap): Promise<void> {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([await encodePng(bitmap)], { type: 'image/png' }));
  link.download = 'card.png';
  link.click();
  URL.revokeObjectURL(link.href);
}

export default async function (canvas: HTMLCanvasElement): Promise<MountedStage> {
  const [cloth, leaf, smallLeaf] = await Promise.all([
    loadBitmap(new Blob([CLOTH]), { scale: 2 }),
    loadBitmap(new Blob([LEAF]), { width: 110, scale: 2 * devicePixelRatio }),
    loadBitmap(new Blob([LEAF])),
  ]);
  const backend = createWebGLBackend({ canvas });
  const card = renderToBitmap(tenOfDiamonds(), backend, { scale: 10 });

  const stage = new Stage({ virtualWidth: 640, virtualHeight: 400, borderColor: '#17493a' });
  const table = tilingImage(stage, { bitmap: cloth, width: 640, height: 400, tileScale: 0.5 });
  const caption = (words: string, x: number, y: number) => text(stage, { text: words, textSize: 13, x, y });

  const large = image(stage, { bitmap: card, x: 125, y: 190, anchorX: 0.5 });
  onClick(large, () => save(card));
  caption('Click to save a PNG', 65, 362);

  let x = 255;
  for (const width of [100, 70, 45, 25]) {
    image(stage, { bitmap: card, x, y: 30, scale: width / card.width });
    x += width + 8;
  }
  caption('Smooth', 255, 178);
  image(stage, { bitmap: card, x: 550, y: 30, scale: 70 / card.width, smoothing: false });
  caption('Not smooth', 550, 178);

  image(stage, { bitmap: smallLeaf, x: 270, y: 240, width: 110, height: 110 });
  caption('An SVG at its own size', 255, 362);
  image(stage, { bitmap: leaf, x: 460, y: 240, width: 110, height: 110 });
  caption('Loaded at a larger one', 445, 362);

  let time = 0;
  addUpdater(stage, (milliseconds) => {
    time += milliseconds;
    table.offsetX = time / 80;
    large.scale = 0.17 + 0.1 * Math.cos(time / 1500);
    large.rotationDegrees = 4 * Math.sin(time / 1100);
  });
  return mountStage(stage, { canvas, backend });
}
