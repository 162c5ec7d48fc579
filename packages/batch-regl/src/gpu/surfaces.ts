import type { Framebuffer2D, Texture2D } from 'regl';
import { TEXTURE_LIFE, type Gpu, type Resource } from './gpu';
import { checkSize, createTexture } from './textures';

/** Somewhere to draw. It shows a rectangle of pixel space, with y down. */
export interface Target {
  /** Null for the canvas. */
  readonly framebuffer: Framebuffer2D | null;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** An offscreen target, in the bottom left of a texture that may be larger. Its top row comes last. */
export interface Surface extends Target, Resource {
  readonly texture: Texture2D;
  readonly use: SurfaceUse;
  /** Set this to false to give it back. */
  busy: boolean;
}

/** A mask has a stencil buffer. */
export type SurfaceUse = 'mask' | 'smooth' | 'sharp';

/** Lends a surface for a rectangle of pixel space. Its contents are whatever the last user left. */
export type SurfacePool = (
  use: SurfaceUse,
  left: number,
  top: number,
  width: number,
  height: number,
) => Surface;

export function createSurfacePool(gpu: Gpu): SurfacePool {
  const { regl } = gpu;
  const limit = maxSurfaceSize(gpu);
  const cache = gpu.cache<Surface, Surface>(TEXTURE_LIFE);
  const surfaces: Surface[] = [];
  // Coarse sizes let a clip that moves or grows keep its surface.
  const roundUp = (size: number): number => Math.min(Math.ceil(size / 128) * 128, limit);

  function create(use: SurfaceUse, width: number, height: number): Surface {
    checkSize('layer', width, height, limit);
    const texture = createTexture(gpu, roundUp(width), roundUp(height), use === 'smooth');
    const framebuffer = regl.framebuffer({ color: texture, depth: use === 'mask', stencil: use === 'mask' });
    const destroy = (): void => {
      surfaces.splice(surfaces.indexOf(surface), 1);
      framebuffer.destroy();
      texture.destroy();
    };
    const surface = {
      framebuffer,
      left: 0,
      top: 0,
      width,
      height,
      texture,
      use,
      busy: true,
      usedAt: 0,
      destroy,
    };
    cache.set(surface, surface);
    surfaces.push(surface);
    return surface;
  }

  return (use, left, top, width, height) => {
    let best: Surface | undefined;
    for (const surface of surfaces) {
      const { texture } = surface;
      if (surface.busy || surface.use !== use || texture.width < width || texture.height < height) continue;
      if (!best || texture.width * texture.height < best.texture.width * best.texture.height) best = surface;
    }
    best ??= create(use, width, height);
    best.left = left;
    best.top = top;
    best.width = width;
    best.height = height;
    best.busy = true;
    best.usedAt = gpu.frame;
    return best;
  };
}

export function maxSurfaceSize({ regl: { limits } }: Gpu): number {
  return Math.min(limits.maxTextureSize, limits.maxRenderbufferSize);
}
