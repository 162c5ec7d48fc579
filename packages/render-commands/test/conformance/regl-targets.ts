import { createReglBackend } from '@inlay2d/batch-regl';
import { browserTarget } from './browser-target';

const inContext = (type: 'webgl' | 'webgl2', attributes: WebGLContextAttributes) =>
  browserTarget((canvas) =>
    createReglBackend({ gl: canvas.getContext(type, attributes) as WebGLRenderingContext, clear: true }),
  );

export const reglTargets = {
  'regl own': browserTarget((canvas) => createReglBackend({ canvas })),
  'regl WebGL 1': inContext('webgl', { antialias: true, stencil: true }),
  'regl WebGL 2': inContext('webgl2', { antialias: true, stencil: true }),
  'regl bare guest': inContext('webgl2', { antialias: false, stencil: false, depth: false }),
};
