/**
 * One scene, two backends
 *
 * WebGL draws what lies left of the moving line and Canvas 2D what lies right of it, from the same command list.
 */
import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { createReglBackend } from '@inlay2d/batch-regl';
import type { RenderBackend } from '@inlay2d/render-commands';
import { mountStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import { addUpdater, container, solidRect, Stage } from '@inlay2d/view-tree';
import type { Example } from '../example';
import { addLandscape } from './landscape';

/** A backend made of two: it has both draw each frame, then copies the first `columns()` pixels of WebGL's over. */
function createSplitBackend(canvas: HTMLCanvasElement, columns: () => number): RenderBackend {
  const hidden = document.createElement('canvas');
  const left = createReglBackend({ canvas: hidden });
  const right = createCanvasBackend({ canvas });
  return {
    name: 'split',
    capabilities: {
      shaders: false,
      maxBitmapSize: Math.min(left.capabilities.maxBitmapSize, right.capabilities.maxBitmapSize),
    },
    get stale() {
      return left.stale || right.stale;
    },
    render(list) {
      const { width, height } = list;
      if (hidden.width !== width || hidden.height !== height) Object.assign(hidden, { width, height });
      left.render(list);
      right.render(list);
      canvas.getContext('2d')!.drawImage(hidden, 0, 0, columns(), height, 0, 0, columns(), height);
    },
    readPixels: () => right.readPixels(),
    destroy() {
      left.destroy();
      right.destroy();
    },
  };
}

const example: Example = (canvas) => {
  const stage = new Stage({ virtualWidth: 800, virtualHeight: 500, borderColor: '#14122b' });
  addLandscape(stage);

  const divider = container(stage, { x: 400 });
  solidRect(divider, { x: -1, width: 2, height: 500, color: '#ffffffaa' });
  const webgl = text(divider, { text: 'WebGL', textSize: 24, color: '#fff', y: 14 });
  webgl.x = -14 - webgl.width;
  text(divider, { text: 'Canvas 2D', textSize: 24, color: '#fff', x: 14, y: 14 });
  let time = 0;
  addUpdater(divider, (milliseconds) => {
    divider.x = 400 + Math.sin((time += milliseconds) / 2500) * 250;
  });

  const columns = (): number => Math.round(stage.viewport.toWindow(divider).x * stage.viewport.pixelRatio);
  return mountStage(stage, { canvas, backend: createSplitBackend(canvas, columns) });
};

export default example;
