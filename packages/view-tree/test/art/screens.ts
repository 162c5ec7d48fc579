import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { createWebGLBackend } from '@inlay2d/backend-webgl';
import { createReglBackend } from '@inlay2d/batch-regl';
import { Stage } from '@inlay2d/view-tree';
import { afterAll, beforeAll, describe } from 'vitest';

export const SIZE = 120;

const BACKENDS = {
  canvas: (canvas) => createCanvasBackend({ canvas }),
  'backend-webgl': (canvas) => createWebGLBackend({ canvas }),
  "batch-regl in a host's WebGL 1": (canvas) =>
    createReglBackend({ gl: canvas.getContext('webgl', { antialias: false }), clear: true }),
};

/** Runs a suite once for each backend. `screen.stage()` makes a black stage, and `screen.draw()` gives its picture. */
export function describeScreens(title, suite) {
  describe.each(Object.entries(BACKENDS))(`${title} on %s`, (name, createBackend) => {
    let stage;
    const screen = {
      canvas: Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE }),
      backend: null,
      stage(options = {}) {
        stage = new Stage({ virtualWidth: SIZE, virtualHeight: SIZE, ...options });
        return stage;
      },
      draw() {
        const errors = [];
        const stop = stage.onError((error) => errors.push(error));
        stage.render(screen.backend);
        stop();
        if (errors.length) throw errors[0];
        return screen.backend.readPixels();
      },
    };
    beforeAll(() => void (screen.backend = createBackend(screen.canvas)));
    afterAll(() => screen.backend.destroy());
    suite(screen, name);
  });
}
