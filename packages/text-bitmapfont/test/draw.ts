import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { createReglBackend } from '@inlay2d/batch-regl';
import { Stage } from '@inlay2d/view-tree';

export const BACKENDS = { regl: createReglBackend, canvas: createCanvasBackend };

/** Draws a stage on black. `build` may call `render` to draw earlier frames. */
export function draw(
  backendName: string,
  width: number,
  height: number,
  build: (stage: Stage, render: () => void) => unknown,
) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const backend = BACKENDS[backendName]({ canvas });
  const stage = new Stage({ virtualWidth: width, virtualHeight: height, backgroundColor: '#000' });
  build(stage, () => stage.render(backend));
  stage.render(backend);
  const picture = toPicture(backend.readPixels().pixels, width);
  backend.destroy();
  return picture;
}

/** Draws on black with the browser's own Canvas 2D. */
export function drawReference(
  width: number,
  height: number,
  paint: (context: OffscreenCanvasRenderingContext2D) => void,
) {
  const context = new OffscreenCanvas(width, height).getContext('2d')!;
  context.fillRect(0, 0, width, height);
  paint(context);
  return toPicture(context.getImageData(0, 0, width, height).data, width);
}

function toPicture(data: Uint8Array | Uint8ClampedArray, width: number) {
  const at = (x: number, y: number) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
  /** The number of pixels whose red, green and blue pass `test`, and their box as left, top, right, bottom. */
  const find = (test = (r: number, g: number, b: number) => r + g + b > 127) => {
    let [count, left, top, right, bottom] = [0, Infinity, Infinity, 0, 0];
    for (let i = 0; i < data.length / 4; i++) {
      if (!test(data[i * 4], data[i * 4 + 1], data[i * 4 + 2])) continue;
      const [x, y] = [i % width, Math.floor(i / width)];
      [count, left, top, right, bottom] = [
        count + 1,
        Math.min(left, x),
        Math.min(top, y),
        Math.max(right, x + 1),
        y + 1,
      ];
    }
    return { count, box: [left, top, right, bottom] };
  };
  /** The summed difference from another picture, as a share of that one's light. */
  const differenceFrom = (other: { data: ArrayLike<number> }) => {
    let [difference, light] = [0, 0];
    for (let i = 0; i < data.length; i++) {
      if (i % 4 === 3) continue;
      difference += Math.abs(data[i] - other.data[i]);
      light += other.data[i];
    }
    return difference / light;
  };
  return { data, at, find, differenceFrom };
}
