/**
 * A HUD over PixiJS
 *
 * PixiJS draws the stars. Inlay draws the panel and the sight after it, in the same context.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { Container, Graphics, Ticker, WebGLRenderer } from 'pixi.js';
import type { RunningExample } from '../example';
import { createHud } from '../shared/create-hud';

export default async function (canvas: HTMLCanvasElement): Promise<RunningExample> {
  const renderer = new WebGLRenderer();
  await renderer.init({ canvas, background: '#232946', antialias: true });
  const galaxy = new Container();
  for (let i = 1; i < 240; i++) {
    const star = new Graphics().star(0, 0, 5, 3 + i / 18).fill(`hsl(${200 + i / 2}, 85%, 68%)`);
    star.position.set(Math.cos(i * 2.4) * 24 * Math.sqrt(i), Math.sin(i * 2.4) * 24 * Math.sqrt(i));
    galaxy.addChild(star);
  }

  const hud = createHud('Inlay over PixiJS');
  const backend = createReglBackend({ gl: renderer.gl });

  const ticker = new Ticker().add(({ deltaMS }) => {
    const { clientWidth: width, clientHeight: height } = canvas;
    renderer.resize(width, height, devicePixelRatio);
    galaxy.position.set(width / 2, height / 2);
    galaxy.rotation -= deltaMS / 9000;
    renderer.render(galaxy);

    hud.resize(canvas.width, canvas.height);
    hud.update(deltaMS);
    hud.render(backend);
  });
  ticker.start();

  return {
    unmount() {
      ticker.destroy();
      backend.destroy();
      hud.destroy();
      galaxy.destroy({ children: true, context: true });
      renderer.destroy();
    },
  };
}
