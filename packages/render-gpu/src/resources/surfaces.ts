import type { GpuTarget, TargetUse } from '../device/gpu-objects';
import { TEXTURE_LIFE, type Cache, type Cached } from './cache';
import type { Gpu } from './gpu';

/** The smallest step between the sizes of targets, in pixels. */
const MIN_STEP = 32;

/** A pooled target. */
export class Surface {
  lent = false;
  /** Whose picture it still has, if that is known. */
  holds: object | null = null;

  /** The sizes are in pixels. */
  constructor(
    readonly target: GpuTarget,
    readonly use: TargetUse,
    readonly width: number,
    readonly height: number,
  ) {}

  /** Returns it to the pool. */
  giveBack(): void {
    this.lent = false;
  }
}

/** The targets that masks and layers are drawn into. */
export class SurfacePool {
  private readonly _surfaces: Surface[] = [];
  private readonly _lifetimes: Cache<Surface, Cached>;

  constructor(private readonly _gpu: Gpu) {
    this._lifetimes = _gpu.cache(TEXTURE_LIFE, (surface: Surface): Cached => ({
      usedAt: 0,
      destroy: () => this._destroy(surface),
    }));
  }

  /** Lends a surface of at least this many pixels, which the GPU must allow. It has whatever the last user left. */
  lend(use: TargetUse, width: number, height: number): Surface {
    const surface = this._smallestFree(use, width, height) ?? this._create(use, width, height);
    this._lifetimes.use(surface);
    surface.lent = true;
    return surface;
  }

  /** Counts a surface that is still lent as used in this frame. */
  renew(surface: Surface): void {
    this._lifetimes.use(surface);
  }

  /** Notes that a surface, and no other, has the current picture of `owner`. */
  assign(surface: Surface, owner: object): void {
    const surfaces = this._surfaces;
    for (let i = 0; i < surfaces.length; i++) if (surfaces[i].holds === owner) surfaces[i].holds = null;
    surface.holds = owner;
  }

  private _smallestFree(use: TargetUse, width: number, height: number): Surface | null {
    // One that is far too large would be kept from its release, and a tiled GPU would load all of it.
    const maxArea = roundUp(width) * roundUp(height) * 4;
    let best: Surface | null = null;
    for (let i = 0; i < this._surfaces.length; i++) {
      const surface = this._surfaces[i];
      if (surface.lent || surface.use !== use || surface.width < width || surface.height < height) continue;
      const area = surface.width * surface.height;
      if (best ? area < best.width * best.height : area <= maxArea) best = surface;
    }
    return best;
  }

  private _create(use: TargetUse, leastWidth: number, leastHeight: number): Surface {
    const { device } = this._gpu;
    const width = Math.min(roundUp(leastWidth), device.limits.targetSize);
    const height = Math.min(roundUp(leastHeight), device.limits.targetSize);
    const surface = new Surface(device.createTarget(width, height, use), use, width, height);
    this._surfaces.push(surface);
    return surface;
  }

  private _destroy(surface: Surface): void {
    this._surfaces.splice(this._surfaces.indexOf(surface), 1);
    surface.target.destroy();
  }
}

/** Adds up to a quarter, so that content which moves or grows keeps its target. */
function roundUp(pixels: number): number {
  const step = Math.max(MIN_STEP, 2 ** (Math.floor(Math.log2(pixels)) - 2));
  return Math.ceil(pixels / step) * step;
}
