/**
 * Inside a regl application
 *
 * The application draws a shader with its own regl instance, and lends that instance to Inlay for the HUD.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import createRegl from 'regl';
import type { RunningExample } from '../example';
import { createHud } from '../shared/create-hud';

export default function (canvas: HTMLCanvasElement): RunningExample {
  const regl = createRegl({ canvas });
  const drawWaves = regl({
    vert: `attribute vec2 position; varying vec2 p;
      void main() { p = position; gl_Position = vec4(p, 0, 1); }`,
    frag: `precision highp float; uniform float time; varying vec2 p;
      void main() {
        float wave = sin(p.x * 5.0 + time) + sin(p.y * 4.0 - time * 0.7) + sin(length(p) * 7.0 - time);
        gl_FragColor = vec4(vec3(0.2, 0.2, 0.42) + 0.16 * cos(wave + vec3(0, 1.5, 2.5)), 1);
      }`,
    attributes: { position: [-1, -1, 3, -1, -1, 3] },
    uniforms: { time: regl.context('time') },
    depth: { enable: false },
    count: 3,
  });

  const hud = createHud('Inlay inside regl');
  const backend = createReglBackend({ regl });

  let last = Infinity;
  regl.frame(({ time }) => {
    const width = Math.round(canvas.clientWidth * devicePixelRatio);
    const height = Math.round(canvas.clientHeight * devicePixelRatio);
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
      regl.poll();
    }
    drawWaves();

    hud.resize(width, height);
    hud.update(Math.max(0, time - last) * 1000);
    hud.render(backend);
    last = time;
  });

  return {
    unmount() {
      backend.destroy();
      hud.destroy();
      regl.destroy();
    },
  };
}
