import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { createScene } from './scene';

onmessage = ({ data: canvas }: MessageEvent<OffscreenCanvas>) => {
  createScene().render(createCanvasBackend({ canvas }));
  requestAnimationFrame(() => postMessage('drawn'));
};
