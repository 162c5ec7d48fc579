/**
 * The index and the viewport in PixiJS
 *
 * No Inlay renderer here: `resolution` fits a PixiJS scene to the canvas, and `korma-bvh` finds the 40 of its 2,000 sprites
 * that are nearest to the pointer.
 */
import { BVH2D } from '@inlay2d/korma-bvh';
import { computeViewport } from '@inlay2d/resolution';
import { Container, Graphics, Sprite, Ticker, WebGLRenderer } from 'pixi.js';
import type { RunningExample } from '../example';

const VIRTUAL = { virtualWidth: 640, virtualHeight: 400 };
const DIM = '#46507f';
const LIT = '#ffd166';

export default async function (canvas: HTMLCanvasElement): Promise<RunningExample> {
  const renderer = new WebGLRenderer();
  await renderer.init({ canvas, background: '#12152b' });
  const disc = new Graphics().circle(16, 16, 16).fill('#ffffff');
  const texture = renderer.generateTexture({ target: disc, antialias: true });
  disc.destroy();

  const world = new Container();
  const sprites = Array.from({ length: 2000 }, (_, i) => {
    const x = 2 + (i % 50) * 12.6 + (Math.floor(i / 50) % 2) * 6.3;
    return world.addChild(
      new Sprite({ texture, x, y: 1 + Math.floor(i / 50) * 10, width: 9, height: 9, tint: DIM }),
    );
  });
  const index = new BVH2D<Sprite>();
  index.load(sprites, ({ x, y, width, height }) => ({ x, y, width, height }));

  let pointer: { x: number; y: number } | undefined;
  const follow = (event: PointerEvent) => (pointer = { x: event.offsetX, y: event.offsetY });
  canvas.addEventListener('pointermove', follow);

  let lit: Sprite[] = [];
  const ticker = new Ticker().add(({ lastTime }) => {
    const viewport = computeViewport({
      ...VIRTUAL,
      windowWidth: canvas.clientWidth,
      windowHeight: canvas.clientHeight,
    });
    renderer.resize(viewport.windowWidth, viewport.windowHeight, devicePixelRatio);
    world.position.set(viewport.offsetX, viewport.offsetY);
    world.scale.set(viewport.scaleX, viewport.scaleY);

    const wandering = { x: 320 + 200 * Math.cos(lastTime / 1500), y: 200 + 110 * Math.sin(lastTime / 1000) };
    for (const sprite of lit) sprite.tint = DIM;
    lit = index.nearest(pointer ? viewport.toVirtual(pointer) : wandering, 40);
    for (const sprite of lit) sprite.tint = LIT;
    renderer.render(world);
  });
  ticker.start();

  return {
    unmount() {
      canvas.removeEventListener('pointermove', follow);
      ticker.destroy();
      world.destroy({ children: true });
      texture.destroy(true);
      renderer.destroy();
    },
  };
}
