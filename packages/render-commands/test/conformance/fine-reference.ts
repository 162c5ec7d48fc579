import type { ConformanceCase } from '@inlay2d/render-commands/conformance';

const FACTOR = 4;

/** A canvas that draws at four times the size, and reads back the mean of each sixteen pixels. */
function createFineCanvas(width: number, height: number) {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * FACTOR,
    height: height * FACTOR,
  });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  const readFine = context.getImageData.bind(context);
  context.scale(FACTOR, FACTOR);
  context.getImageData = () => {
    const fine = readFine(0, 0, canvas.width, canvas.height).data;
    const sums = new Float32Array(width * height * 4);
    for (let y = 0, from = 0; y < canvas.height; y++) {
      for (let x = 0; x < canvas.width; x++) {
        const to = (Math.floor(y / FACTOR) * width + Math.floor(x / FACTOR)) * 4;
        for (let channel = 0; channel < 4; channel++) sums[to + channel] += fine[from++] / FACTOR ** 2;
      }
    }
    return new ImageData(new Uint8ClampedArray(sums), width, height);
  };
  return canvas;
}

/**
 * Judges a path case by the same standard against a truer picture. A browser rounds a pixel's coverage to quarters,
 * as WebGL's four samples do, so in a narrow gap the two can be a whole step apart with the truth between them.
 */
export function withFineReference({ name, run }: ConformanceCase): ConformanceCase {
  return { name, run: (target) => run({ ...target, createCanvas: createFineCanvas }) };
}
