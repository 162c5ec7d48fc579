/**
 * Sprite stress
 *
 * Ordinary `Image` views, all moving. The graph shows the main-thread time of each frame on your machine, and the line
 * marks the 16.7 ms of a 60 Hz screen. Pick a number of sprites.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { Bitmap } from '@inlay2d/bitmap';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import {
  addInterval,
  addUpdater,
  centerOn,
  container,
  image,
  onClick,
  roundRect,
  setCursor,
  solidRect,
  Stage,
  type Image,
} from '@inlay2d/view-tree';

const WIDTH = 640;
const HEIGHT = 400;
const COUNTS = [2000, 10_000, 50_000, 200_000];

function disc(side: number): Bitmap {
  const pixels = new Uint8ClampedArray(side * side * 4).fill(255);
  for (let i = 0; i < side * side; i++) {
    const distance = Math.hypot((i % side) + 0.5 - side / 2, Math.floor(i / side) + 0.5 - side / 2);
    pixels[i * 4 + 3] = (side / 2 - distance) * 255;
  }
  return Bitmap.fromPixels(side, side, pixels);
}

export default function (canvas: HTMLCanvasElement): MountedStage {
  const stage = new Stage({
    virtualWidth: WIDTH,
    virtualHeight: HEIGHT,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });
  const bitmap = disc(12);
  const swarm = container(stage);
  const sprites: Image[] = [];
  const speeds = Float64Array.from({ length: COUNTS.at(-1)! * 2 }, () => (Math.random() - 0.5) / 5);

  solidRect(stage, { width: WIDTH, height: 84, color: '#0e0b1fe6' });
  const bars = Array.from({ length: 100 }, (_, i) =>
    solidRect(stage, {
      x: 428 + i * 2,
      y: 76,
      width: 2,
      height: 0,
      anchorX: 0,
      anchorY: 1,
      color: '#5fdd8e',
    }),
  );
  solidRect(stage, { x: 428, y: 76 - 16.7 * 3, width: 200, height: 1, color: '#e5678a' });
  const readout = text(stage, { x: 14, y: 52, textSize: 16 });

  const buttons = COUNTS.map((count, i) => {
    const button = container(stage, { x: 12 + i * 98, y: 12 });
    const plate = roundRect(button, { width: 90, height: 32, rx: 16 });
    centerOn(text(button, { text: count.toLocaleString('en'), textSize: 16, color: '#1b1733' }), plate);
    setCursor(button, 'pointer');
    onClick(button, () => choose(i));
    return plate;
  });
  function choose(choice: number): void {
    buttons.forEach((plate, i) => (plate.color = i === choice ? '#ffc46b' : '#a89fd6'));
    while (sprites.length > COUNTS[choice]) sprites.pop()!.removeFromParent();
    while (sprites.length < COUNTS[choice]) {
      const at = { x: Math.random() * WIDTH, y: Math.random() * HEIGHT };
      const tint = `hsl(${190 + (sprites.length % 16) * 10} 80% 68%)`;
      sprites.push(image(swarm, { ...at, bitmap, tint, scale: 0.5, anchorX: 0.5 }));
    }
  }
  choose(0);

  let frameStart = 0;
  let cost = 0;
  const totals = { frames: 0, cost: 0, since: performance.now() };
  addUpdater(stage, (milliseconds) => {
    frameStart = performance.now();
    for (let i = 0; i < sprites.length; i++) {
      const sprite = sprites[i];
      const x = (sprite.x += speeds[i * 2] * milliseconds);
      const y = (sprite.y += speeds[i * 2 + 1] * milliseconds);
      if (x < 0 || x > WIDTH) speeds[i * 2] = Math.abs(speeds[i * 2]) * (x < 0 ? 1 : -1);
      if (y < 0 || y > HEIGHT) speeds[i * 2 + 1] = Math.abs(speeds[i * 2 + 1]) * (y < 0 ? 1 : -1);
    }
    bars.forEach((bar, i) => (bar.height = bars[i + 1]?.height ?? Math.min(cost * 3, 70)));
    // A microtask runs as soon as this animation frame's work, drawing included, is done.
    queueMicrotask(() => {
      totals.cost += cost = performance.now() - frameStart;
      totals.frames++;
    });
  });
  addInterval(stage, 400, () => {
    const now = performance.now();
    const rate = (totals.frames * 1000) / (now - totals.since);
    readout.text = `${(totals.cost / totals.frames).toFixed(2)} ms on the main thread, ${Math.round(rate)} frames a second`;
    Object.assign(totals, { frames: 0, cost: 0, since: now });
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas, antialias: false }) });
}
