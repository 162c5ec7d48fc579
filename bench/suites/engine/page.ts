import { HEIGHT, WIDTH, type PartialEngine } from './engine';
import type { GameEngine } from './game-engine';
import type { Step } from './step';
import { workloads } from './workloads';

/** Milliseconds per frame: on the main thread alone, and until the pixels are there. */
export interface FrameTimes {
  main: number[];
  whole: number[];
}

/** What a side's page offers the runner, as `window.bench`. */
export interface BenchPage {
  start(workload: string, count: number): void;
  /** Runs frames with WebGL's rasteriser off, so that the code gets as hot as a few seconds at 60 Hz would make it. */
  warmUp(frames: number): Promise<void>;
  run(frames: number): Promise<FrameTimes>;
  /** Draws once more and gives the checksum, and the picture as means of 4 × 4 pixels. */
  finish(): { checksum: number; picture: number[] };
}

/** Makes the page of one side. Each side has a page to itself, so that none shapes another's compiled code or heap. */
export async function serveSide<Node, Group extends Node>(
  create: (canvas: HTMLCanvasElement) => Promise<PartialEngine<Node, Group>> | PartialEngine<Node, Group>,
  scenes: Record<string, (engine: never, count: number) => Step> = workloads,
): Promise<void> {
  const canvas = document.querySelector('canvas')!;
  canvas.width = WIDTH;
  canvas.height = HEIGHT;
  const engine = (await create(canvas)) as GameEngine<Node, Group>;
  const gl = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
  const pixel = new Uint8Array(4);
  const waitForPixels = (): unknown =>
    gl ? gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel) : createImageBitmap(canvas, 0, 0, 1, 1);
  let step: Step;
  let frame = 0;
  let checksum = 0;

  const bench: BenchPage = {
    start(workload, count) {
      step = scenes[workload](engine as never, count);
    },
    async warmUp(frames) {
      const gl2 = gl as WebGL2RenderingContext | null;
      gl2?.enable(gl2.RASTERIZER_DISCARD);
      await bench.run(frames);
      gl2?.disable(gl2.RASTERIZER_DISCARD);
    },
    async run(frames) {
      const times: FrameTimes = { main: [], whole: [] };
      for (let i = 0; i < frames; i++) {
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        const answer = step(frame++);
        if (answer === undefined) engine.render();
        else checksum += answer;
        times.main.push(performance.now() - start);
        // Also keeps one frame's rasterising from running beside the next frame's timing.
        await waitForPixels();
        times.whole.push(performance.now() - start);
      }
      return times;
    },
    finish() {
      engine.render();
      const copy = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d')!;
      copy.fillRect(0, 0, WIDTH, HEIGHT);
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(0, 0, WIDTH, HEIGHT);
      const picture = new Array<number>((WIDTH * HEIGHT * 3) / 16).fill(0);
      for (let i = 0; i < WIDTH * HEIGHT; i++) {
        const block = (Math.floor(i / WIDTH) >> 2) * (WIDTH / 4) + ((i % WIDTH) >> 2);
        for (let channel = 0; channel < 3; channel++)
          picture[block * 3 + channel] += data[i * 4 + channel] / 16;
      }
      return { checksum, picture };
    },
  };
  Object.assign(window, { bench });
}
