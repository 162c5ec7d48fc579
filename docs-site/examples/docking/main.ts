/**
 * Docking
 *
 * The lighter square is the virtual area. The bars are not clipped, and the badges are docked to the corners of the
 * window: resize it, or click to switch the bars on and off.
 */
import { Anchor } from '@inlay2d/korma-geom';
import { createReglBackend } from '@inlay2d/batch-regl';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import {
  centerOn,
  container,
  dockedTo,
  onClick,
  onReshape,
  roundRect,
  solidRect,
  Stage,
} from '@inlay2d/view-tree';

export default function (canvas: HTMLCanvasElement): MountedStage {
  const stage = new Stage({
    virtualWidth: 400,
    virtualHeight: 400,
    clipBorders: false,
    backgroundColor: '#1b1733',
  });
  const area = solidRect(stage, { width: 400, height: 400, color: '#33295c' });

  for (const name of ['TOP_LEFT', 'TOP_RIGHT', 'BOTTOM_LEFT', 'BOTTOM_RIGHT'] as const) {
    const { sx, sy } = Anchor[name];
    const badge = container(stage);
    const plate = roundRect(badge, {
      width: 140,
      height: 36,
      rx: 18,
      anchorX: sx,
      anchorY: sy,
      color: '#ffc46b',
    });
    centerOn(text(badge, { text: name, textSize: 15, color: '#1b1733' }), plate);
    dockedTo(badge, Anchor[name], { offset: { x: 10 - 20 * sx, y: 10 - 20 * sy } });
  }

  const caption = text(stage, { textSize: 20, align: Anchor.MIDDLE_CENTER });
  onReshape(caption, ({ actualVirtualWidth, actualVirtualHeight, clipBorders }) => {
    caption.text = `virtual 400 × 400\nwindow ${Math.round(actualVirtualWidth)} × ${Math.round(actualVirtualHeight)}\nclipBorders: ${clipBorders}`;
    centerOn(caption, area);
  });
  onClick(stage, () => stage.setResolution({ clipBorders: !stage.viewport.clipBorders }));
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
