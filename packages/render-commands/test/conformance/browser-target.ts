import type { Bitmap } from '@inlay2d/bitmap';
import type { RenderBackend } from '@inlay2d/render-commands';
import {
  ConformanceError,
  type ConformanceCase,
  type ConformanceTarget,
} from '@inlay2d/render-commands/conformance';
import { commands } from 'vitest/browser';

/** Every case gets the same canvas, because a page may only have a few WebGL contexts. */
export function browserTarget(create: (canvas: HTMLCanvasElement) => RenderBackend): ConformanceTarget {
  const canvas = document.createElement('canvas');
  return {
    createBackend: (width, height) => create(Object.assign(canvas, { width, height })),
    createCanvas: (width, height) => Object.assign(document.createElement('canvas'), { width, height }),
    Path2D,
  };
}

export function toDataUrl({ width, height, pixels }: Bitmap): string {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const image = new ImageData(new Uint8ClampedArray(pixels!), width, height);
  canvas.getContext('2d', { willReadFrequently: true })!.putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** Runs a case, and on a wrong picture writes three PNG files to `test-output/conformance/<folder>/`. */
export async function runCase(folder: string, target: ConformanceTarget, { name, run }: ConformanceCase) {
  try {
    run(target);
  } catch (error) {
    if (!(error instanceof ConformanceError)) throw error;
    const stem = `test-output/conformance/${[folder, name].map((part) => part.replace(/\W+/g, '-')).join('/')}`;
    for (const picture of ['expected', 'actual', 'difference'] as const) {
      await commands.writeFile(`${stem}.${picture}.png`, toDataUrl(error[picture]).split(',')[1], 'base64');
    }
    // The runner would print all three bitmaps, byte by byte, if they came along as the cause.
    // eslint-disable-next-line preserve-caught-error
    throw new Error(`${error.message}\nSee ${stem}.*.png`);
  }
}
