import type { Bitmap } from '@inlay2d/bitmap';
import { endPixel, firstPixel, spanOfPixel, spreadOf } from '@inlay2d/internal';
import type { MatrixLike } from '@inlay2d/korma-geom';
import type { MeshCommand, MeshData } from '@inlay2d/render-commands';
import type { CanvasCache } from '../cache/canvas-cache';
import { checkStyle } from '../cache/cutout';
import { rasterizeMesh } from '../pixels/rasterize-mesh';
import { createSampler, type Sampler } from '../pixels/sampler';
import { tintOf, tintPixels } from '../pixels/tint';
import { placeInCopy } from '../shrinking/plan-boxes';
import type { CanvasState } from './canvas-state';

/** `matrix` leads from the mesh's coordinates to the pixels of a target of `width` by `height`. */
export function drawMesh(
  state: CanvasState,
  cache: CanvasCache,
  { mesh, bitmap, style, color, blend }: MeshCommand,
  matrix: MatrixLike,
  width: number,
  height: number,
): void {
  checkStyle(style);
  const { a, b, c, d, tx, ty } = matrix;
  const { min, max, round } = Math;
  const box: [number, number, number, number] = [width, height, 0, 0];
  const points = mesh.positions.map((value, i, all) => {
    const axis = i & 1;
    value = axis ? b * all[i - 1] + d * value + ty : a * value + c * all[i + 1] + tx;
    if (value < box[axis]) box[axis] = max(0, round(value - 1));
    if (value > box[axis + 2] - 1) box[axis + 2] = min(axis ? height : width, round(value + 1));
    return value;
  });
  const [x, y] = box;
  const w = box[2] - x;
  const h = box[3] - y;
  if (w <= 0 || h <= 0) return;

  const scratch = cache.scratch(0, width, height);
  const pass = (sample: Sampler, triangles = mesh): void => {
    const image = scratch.createImageData(w, h);
    rasterizeMesh(image.data, box, points, triangles, sample, blend);
    tintPixels(image.data, tintOf(color));
    scratch.putImageData(image, 0, 0);
    state.context.drawImage(scratch.canvas, 0, 0, w, h, x, y, w, h);
  };
  const sample =
    (style.smoothing && shrunkSampler(cache, mesh, bitmap, matrix)) ||
    wholeSampler(cache, bitmap, style.smoothing);
  state.setTransform();
  if (blend === 'none') {
    state.setErasing();
    pass((_u, _v, out) => out.fill(255), { ...mesh, indices: mesh.indices, uvs: mesh.uvs, colors: null });
  }
  state.setCompositing(color >>> 24, blend);
  pass((u, v, out) => sample(u * bitmap.width, v * bitmap.height, out));
}

function wholeSampler(cache: CanvasCache, bitmap: Bitmap, smoothing: boolean): Sampler {
  return createSampler(
    cache.pixels(bitmap),
    bitmap.width,
    [0, 0, bitmap.width, bitmap.height],
    smoothing,
    true,
  );
}

/** Null unless the mesh as a whole shrinks its bitmap. The box around its uvs counts as its frame. */
function shrunkSampler(
  cache: CanvasCache,
  mesh: MeshData,
  bitmap: Bitmap,
  matrix: MatrixLike,
): Sampler | null {
  const { width, height } = bitmap;
  const u = spreadOf(mesh, 0);
  const v = spreadOf(mesh, 1);
  const [left, right] = [firstPixel(u, width), endPixel(u, width)];
  const [top, bottom] = [firstPixel(v, height), endPixel(v, height)];
  const footprintX = spanOfPixel(u, matrix) * width;
  const footprintY = spanOfPixel(v, matrix) * height;
  const request = { left, top, right, bottom, footprintX, footprintY, edges: 'end', raw: false } as const;
  const copy = cache.shrunkFrames.find(bitmap, request);
  if (!copy) return null;
  const sample = wholeSampler(cache, copy.bitmap, true);
  return (x, y, out) => sample(placeInCopy(x - left, copy.across), placeInCopy(y - top, copy.down), out);
}
