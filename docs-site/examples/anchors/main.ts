/**
 * Anchors
 *
 * The nine named anchors, each placing a box in a frame. The dot is the point that the box and the frame share, which stays
 * put as the box changes size.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { Anchor, applyScaleMode, ScaleMode } from '@inlay2d/korma-geom';
import { mountStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import { addUpdater, centerXOn, circle, solidRect, Stage } from '@inlay2d/view-tree';

const NIGHT = '#1b1733';

export default function (canvas: HTMLCanvasElement) {
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: NIGHT,
    borderColor: NIGHT,
  });

  for (const row of ['TOP', 'MIDDLE', 'BOTTOM'] as const) {
    for (const column of ['LEFT', 'CENTER', 'RIGHT'] as const) {
      const name = `${row}_${column}` as const;
      const anchor = Anchor[name];
      const frame = { x: 26 + 412 * anchor.sx, y: 20 + 252 * anchor.sy, width: 176, height: 84 };
      const plate = solidRect(stage, { ...frame, color: '#33295c' });
      const box = solidRect(stage, { width: 1, height: 1, color: '#ffc46b' });
      const dot = { x: frame.x + frame.width * anchor.sx, y: frame.y + frame.height * anchor.sy };
      circle(stage, { ...dot, radius: 6, anchorX: 0.5, anchorY: 0.5, color: '#ff5d73' });
      centerXOn(text(stage, { text: name, y: frame.y + 92, textSize: 15 }), plate);

      let time = 0;
      addUpdater(box, (elapsed) => {
        time += elapsed;
        const size = { width: 80 + 36 * Math.sin(time / 800), height: 40 + 14 * Math.cos(time / 1100) };
        const { x, y, width, height } = applyScaleMode(size, frame, ScaleMode.NO_SCALE, anchor);
        Object.assign(box, { x, y, width, height });
      });
    }
  }
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
