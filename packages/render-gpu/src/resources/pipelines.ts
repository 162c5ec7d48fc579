import type { GpuPipeline } from '../device/gpu-objects';
import type { Variant } from '../device/variant';
import { TEXTURE_LIFE, type Cache, type Cached } from './cache';
import type { Gpu } from './gpu';

/** The variants compiled so far for one fragment source. */
class Variants implements Cached {
  usedAt = 0;
  private readonly _compiled = new Map<Variant, GpuPipeline>();
  /** Kept, so that a shader that does not compile is reported in each frame but tried only once. */
  private readonly _failures = new Map<Variant, unknown>();

  constructor(
    private readonly _gpu: Gpu,
    private readonly _fragment: string,
  ) {}

  get(variant: Variant): GpuPipeline {
    return this._compiled.get(variant) ?? this._compile(variant);
  }

  destroy(): void {
    for (const pipeline of this._compiled.values()) pipeline.destroy();
  }

  private _compile(variant: Variant): GpuPipeline {
    if (this._failures.has(variant)) throw this._failures.get(variant);
    try {
      const pipeline = this._gpu.device.createPipeline(variant, this._fragment);
      this._compiled.set(variant, pipeline);
      return pipeline;
    } catch (error) {
      this._failures.set(variant, error);
      throw error;
    }
  }
}

/** Shaders, compiled on first use. The built-in ones are few, so they are kept; a user's go when unused. */
export class Pipelines {
  private readonly _builtIn: Variants;
  private readonly _byFragment: Cache<string, Variants>;

  constructor(gpu: Gpu) {
    this._builtIn = new Variants(gpu, '');
    this._byFragment = gpu.cache(TEXTURE_LIFE, (fragment: string) => new Variants(gpu, fragment));
  }

  /** `fragment` is a user's source, if there is one. Throws if the shaders do not compile. */
  get(variant: Variant, fragment: string | undefined): GpuPipeline {
    return (fragment ? this._byFragment.use(fragment) : this._builtIn).get(variant);
  }

  destroy(): void {
    this._builtIn.destroy();
  }
}
