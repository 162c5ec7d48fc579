/**
 * Text at any size
 *
 * The built-in font from 8 to 400 pixels. Every size is drawn from the same 48-pixel distance field.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { mountStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import { Stage } from '@inlay2d/view-tree';

export default (canvas: HTMLCanvasElement) => {
  const stage = new Stage({
    virtualWidth: 800,
    virtualHeight: 500,
    backgroundColor: '#fbf7ef',
    borderColor: '#fbf7ef',
  });
  text(stage, {
    text: 'R',
    x: 490,
    textSize: 400,
    color: '#e8590c',
    format: { shadow: { x: 8, y: 10, blur: 40 } },
  });

  let y = 60;
  for (const textSize of [8, 10, 12, 16, 20, 26, 34, 44, 56, 72]) {
    const line = `${textSize} Sphinx of black quartz, judge my vow. Voilà, 2048 € … ¿Qué tal?`;
    const format = { maxWidth: 470, wrap: false, ellipsis: true };
    y += text(stage, { text: line, x: 30, y, textSize, color: '#212529', format }).height;
  }
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
};
