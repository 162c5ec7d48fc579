import type { Matrix } from '@inlay2d/korma-geom';
import type { Pass } from '../device/gpu-device';
import type { GpuTarget, TargetUse } from '../device/gpu-objects';
import { TEXTURE_LIFE, type Cached } from './cache';
import { checkSize } from './check-size';
import type { Gpu } from './gpu';

/** Targets come in multiples of this many pixels, so that a clip that moves or grows keeps its own. */
const SIZE_STEP = 128;

/** A pooled target, and the rectangle of pixel space for which it was last lent. */
export class Surface implements Pass {
  left = 0;
  top = 0;
  width = 0;
  height = 0;
  lent = false;

  constructor(
    readonly target: GpuTarget,
    readonly use: TargetUse,
    readonly textureWidth: number,
    readonly textureHeight: number,
  ) {}

  /** Sets `out` to the matrix from pixel space to texture coordinates. */
  toTexture(out: Matrix): Matrix {
    const { textureWidth, textureHeight } = this;
    const bottom = this.top + this.height;
    return out.setTo(
      1 / textureWidth,
      0,
      0,
      -1 / textureHeight,
      -this.left / textureWidth,
      bottom / textureHeight,
    );
  }

  /** Returns it to the pool. */
  giveBack(): void {
    this.lent = false;
  }
}

/** The offscreen pictures of masks and layers. */
export class SurfacePool {
  private readonly _surfaces: Surface[] = [];
  private readonly _lifetimes;

  constructor(private readonly _gpu: Gpu) {
    this._lifetimes = _gpu.cache(TEXTURE_LIFE, (surface: Surface): Cached => ({
      usedAt: 0,
      destroy: () => this._destroy(surface),
    }));
  }

  /**
   * Lends a surface for a rectangle of pixel space. Its contents are whatever the last user left.
   *
   * @throws RangeError if the GPU has none so large.
   */
  lend(use: TargetUse, left: number, top: number, width: number, height: number): Surface {
    const surface = this._smallestFree(use, width, height) ?? this._create(use, width, height);
    this._lifetimes.use(surface);
    surface.lent = true;
    surface.left = left;
    surface.top = top;
    surface.width = width;
    surface.height = height;
    return surface;
  }

  private _smallestFree(use: TargetUse, width: number, height: number): Surface | null {
    let best: Surface | null = null;
    for (const surface of this._surfaces) {
      const { textureWidth, textureHeight } = surface;
      if (surface.lent || surface.use !== use || textureWidth < width || textureHeight < height) continue;
      if (!best || textureWidth * textureHeight < best.textureWidth * best.textureHeight) best = surface;
    }
    return best;
  }

  private _create(use: TargetUse, width: number, height: number): Surface {
    const { device } = this._gpu;
    const limit = device.limits.targetSize;
    checkSize('layer', width, height, limit);
    const textureWidth = Math.min(Math.ceil(width / SIZE_STEP) * SIZE_STEP, limit);
    const textureHeight = Math.min(Math.ceil(height / SIZE_STEP) * SIZE_STEP, limit);
    const target = device.createTarget(textureWidth, textureHeight, use);
    const surface = new Surface(target, use, textureWidth, textureHeight);
    this._surfaces.push(surface);
    return surface;
  }

  private _destroy(surface: Surface): void {
    this._surfaces.splice(this._surfaces.indexOf(surface), 1);
    surface.target.destroy();
  }
}
