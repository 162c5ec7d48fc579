/**
 * A camera that follows
 *
 * The camera trails a firefly through a meadow and stops at the meadow's edges. Click to turn and zoom it.
 */
import { Angle } from '@inlay2d/korma-geom';
import { createReglBackend } from '@inlay2d/batch-regl';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import {
  addUpdater,
  cameraContainer,
  circle,
  Easing,
  onClick,
  position,
  solidRect,
  Stage,
} from '@inlay2d/view-tree';

export default function (canvas: HTMLCanvasElement): MountedStage {
  const stage = new Stage({ virtualWidth: 640, virtualHeight: 400, borderColor: '#1b1733' });
  const meadow = { x: 0, y: 0, width: 1600, height: 1200 };
  const view = cameraContainer(stage, { width: 640, height: 400, cameraBounds: meadow, followHalfLife: 300 });
  solidRect(view.content, { ...meadow, color: '#12352f' });
  for (let i = 0; i < 300; i++) {
    const color = `hsl(${120 + ((i * 7) % 60)} 40% ${22 + (i % 5) * 4}%)`;
    circle(view.content, {
      x: ((i * 0.7549) % 1) * 1600,
      y: ((i * 0.5698) % 1) * 1200,
      radius: 8 + ((i * 11) % 22),
      color,
    });
  }
  const firefly = circle(view.content, {
    radius: 9,
    anchorX: 0.5,
    color: '#fff2a8',
    stroke: '#ffe06655',
    strokeThickness: 14,
  });
  text(view, { text: 'This label is outside the content', x: 14, y: 10, textSize: 16 });

  let time = 0;
  const fly = (milliseconds: number): void => {
    time += milliseconds;
    position(firefly, 800 + 740 * Math.sin(time / 3100), 600 + 540 * Math.sin(time / 2300));
  };
  fly(0);
  addUpdater(firefly, fly);
  view.follow(firefly, true);
  onClick(view, () => {
    const goal =
      view.zoom > 1.2 ? { zoom: 1, angle: Angle.ZERO } : { zoom: 1.6, angle: Angle.fromDegrees(20) };
    view.tweenCamera(goal, { time: 400, easing: Easing.SMOOTH }).then(
      () => view.follow(firefly),
      () => {},
    );
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
