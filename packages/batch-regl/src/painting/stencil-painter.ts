import { Matrix, Rectangle, type RectangleLike } from '@inlay2d/korma-geom';
import { multiplyPacked, type PathCommand } from '@inlay2d/render-commands';
import type { Buffer } from 'regl';
import type { Outline } from '../geometry/outline';
import { GEOMETRY_LIFE, type Gpu, type Resource } from '../gpu/gpu';
import type { Surface } from '../gpu/surfaces';
import { COVER, EVEN_ODD, NONZERO, UNION } from '../gpu/variant';
import type { Pen } from './pen';
import { Region } from './region';

interface UploadedOutline extends Resource, RectangleLike {
  readonly buffer: Buffer;
  readonly count: number;
  readonly variant: number;
}

/** Draws and clips to outlines of any kind by counting in the stencil buffer, then covering what was marked. */
export interface StencilPainter {
  /** Narrows a region to an outline. Returns its new mask, for the caller to give back, or null if nothing is left. */
  clip(region: Region, outline: Outline, toPixels: Matrix): Surface | null;
  paint(region: Region, command: PathCommand, outline: Outline, toPixels: Matrix): void;
}

/** X and y of the four samples in a pixel: the rotated grid of 4× multisampling. */
const SAMPLES = [-0.125, -0.375, 0.375, -0.125, 0.125, 0.375, -0.375, 0.125];
const QUARTER = 0x40404040;

/** `multisampled` says that the canvas has samples and a stencil buffer that are ours to use. */
export function createStencilPainter(gpu: Gpu, pen: Pen, multisampled: boolean): StencilPainter {
  const outlines = gpu.cache<Outline, UploadedOutline>(GEOMETRY_LIFE);
  const bounds = new Rectangle();
  const shifted = new Matrix();
  const inMask = new Region();
  const inPath = new Region();

  /** Narrows the region's box to the outline's. Returns its triangles, or null if it is out of sight. */
  function prepare(region: Region, outline: Outline, toPixels: Matrix): UploadedOutline | null {
    if (!outline.rings.length) return null;
    let uploaded = outlines.get(outline);
    if (!uploaded) outlines.set(outline, (uploaded = upload(gpu, outline)));
    uploaded.usedAt = gpu.frame;
    return region.narrow(toPixels.transformRectangle(uploaded, bounds), 0.5) ? uploaded : null;
  }

  function mark(region: Region, { buffer, count, variant }: UploadedOutline, toPixels: Matrix): void {
    pen.setGeometry(buffer, 0, null, 0, count);
    pen.draw(region, variant, toPixels, 'normal');
  }

  /** Multisamples by hand, one sample at a time, which needs no extension and no larger surface. */
  function addMask(region: Region, uploaded: UploadedOutline, toPixels: Matrix): Surface {
    const mask = pen.surfaceFor(region, 'mask');
    inMask.reset(mask).mask = region.mask;
    pen.clear(inMask, 0, true);
    pen.setColor(QUARTER);
    for (let i = 0; i < SAMPLES.length; i += 2) {
      mark(inMask, uploaded, toPixels.translated(SAMPLES[i], SAMPLES[i + 1], shifted));
      pen.fill(inMask, COVER, 'add');
    }
    return (region.mask = mask);
  }

  return {
    clip(region, outline, toPixels) {
      const uploaded = prepare(region, outline, toPixels);
      return uploaded && addMask(region, uploaded, toPixels);
    },

    paint(region, { shape: { paint }, color, blend }, outline, toPixels) {
      const uploaded = prepare(inPath.copyFrom(region), outline, toPixels);
      if (!uploaded) return;
      const flat = paint.kind === 'color';
      const coloring = flat ? 0 : pen.setPaint(paint, toPixels);
      if (!flat && !coloring) return;
      // Under a mask, 'none' drops fragments, and those would leave their marks behind.
      const direct = multisampled && !region.target.framebuffer && !(region.mask && blend === 'none');
      const mask = direct ? null : addMask(inPath, uploaded, toPixels);
      if (direct) mark(inPath, uploaded, toPixels);
      pen.setColor(flat ? multiplyPacked(color, paint.color.premultiplied) : color);
      pen.fill(inPath, direct ? coloring | COVER : coloring, blend);
      if (mask) mask.busy = false;
    },
  };
}

function upload(gpu: Gpu, { points, rings, triangles, evenOdd }: Outline): UploadedOutline {
  const corners = triangles ?? [];
  if (!triangles) {
    // Any triangulation of a ring counts its winding. Halving it covers far fewer pixels than a fan does.
    for (const ring of rings) {
      for (let step = 1; step < ring.length; step *= 2) {
        for (let i = 0; i + step < ring.length; i += step * 2) {
          corners.push(ring[i], ring[i + step], ring[i + step * 2] ?? ring[0]);
        }
      }
    }
  }
  const data = new Float32Array(corners.length * 2);
  let [x, y] = points;
  let [right, bottom] = points;
  corners.forEach((point, i) => {
    x = Math.min(x, (data[i * 2] = points[point * 2]));
    y = Math.min(y, (data[i * 2 + 1] = points[point * 2 + 1]));
    right = Math.max(right, points[point * 2]);
    bottom = Math.max(bottom, points[point * 2 + 1]);
  });
  const buffer = gpu.regl.buffer(gpu.counted(data));
  const variant = triangles ? UNION : evenOdd ? EVEN_ODD : NONZERO;
  const { destroy } = buffer;
  return {
    buffer,
    count: corners.length,
    variant,
    x,
    y,
    width: right - x,
    height: bottom - y,
    usedAt: 0,
    destroy,
  };
}
