import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { browserTarget } from './browser-target';

export const canvasTargets = {
  canvas: browserTarget((canvas) => createCanvasBackend({ canvas })),
};
