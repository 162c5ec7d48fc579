import { Bitmap } from '@inlay2d/bitmap';
import { circle, image, solidRect, Stage } from '@inlay2d/view-tree';

/** A rectangle, a path and a tinted bitmap, which between them need every kind of canvas. */
export function createScene() {
  const stage = new Stage({ virtualWidth: 90, virtualHeight: 30, backgroundColor: '#fff' });
  solidRect(stage, { width: 20, height: 30, color: '#f00' });
  circle(stage, { x: 30, radius: 15, color: '#0f0' });
  const bitmap = Bitmap.fromPixels(2, 1, [255, 255, 255, 255, 0, 0, 0, 255]);
  image(stage, { bitmap, x: 60, width: 30, height: 30, smoothing: false, tint: '#00f' });
  return stage;
}

/** Columns along the middle row, with their colours. */
export const SCENE_COLORS: [number, number[]][] = [
  [10, [255, 0, 0, 255]],
  [25, [255, 255, 255, 255]],
  [45, [0, 255, 0, 255]],
  [65, [0, 0, 255, 255]],
  [85, [0, 0, 0, 255]],
];
