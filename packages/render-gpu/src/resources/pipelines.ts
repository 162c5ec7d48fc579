import type { GpuPipeline, PendingPipeline } from '../device/gpu-objects';
import { Feature, generalVariant, type Variant } from '../device/variant';
import { TEXTURE_LIFE, type Cache, type Cached } from './cache';
import type { Gpu } from './gpu';

/** The work, in indices drawn, after which a variant is worth shaders of its own, and what a draw adds by itself. */
const WORK_WORTH_LINKING = 120_000;
const WORK_PER_DRAW = 1000;
/** A device that cannot tell when linking is done gets this many frames for it. */
const FRAMES_TO_LINK = 5;
/** A filter's program rests while its picture is kept, so it is given a minute of frames to be needed again. */
const FILTER_LIFE = 3600;

/** The shaders of one variant, from not yet started to compiled or failed. */
class Shaders {
  pipeline: GpuPipeline | null = null;
  /** What the general shaders have drawn in their place. */
  work = 0;
  private _pending: PendingPipeline | null = null;
  private _startedAt = 0;
  /** Kept, so that a shader that does not compile is reported in each frame but tried only once. */
  private _failure: { readonly error: unknown } | null = null;

  constructor(
    private readonly _gpu: Gpu,
    private readonly _variant: Variant,
    private readonly _fragment: string,
  ) {}

  /** Whether `finish` would not have to wait. */
  get isReady(): boolean {
    if (this.pipeline || this._failure) return true;
    return (
      this._pending !== null && this._gpu.frame >= this._startedAt + FRAMES_TO_LINK && this._pending.isReady
    );
  }

  /** Has them compiled in the background, unless that has been done. */
  start(): void {
    if (this._pending || this.pipeline || this._failure) return;
    this._pending = this._gpu.device.startPipeline(this._variant, this._fragment);
    this._startedAt = this._gpu.frame;
  }

  /** Waits for them. Returns null if they do not compile. */
  finish(): GpuPipeline | null {
    try {
      this.start();
      this.pipeline ??= this._pending?.finish() ?? null;
    } catch (error) {
      this._failure = { error };
    }
    this._pending = null;
    return this.pipeline;
  }

  /** As `finish`, but throws if they do not compile. */
  require(): GpuPipeline {
    const pipeline = this.pipeline ?? this.finish();
    if (!pipeline) throw this._failure!.error;
    return pipeline;
  }

  destroy(): void {
    this._pending?.destroy();
    this.pipeline?.destroy();
  }
}

/** The variants met so far of one fragment source. */
class Variants implements Cached {
  usedAt = 0;
  private readonly _shaders = new Map<Variant, Shaders>();

  constructor(
    private readonly _gpu: Gpu,
    private readonly _fragment: string,
  ) {}

  of(variant: Variant): Shaders {
    let shaders = this._shaders.get(variant);
    if (!shaders) {
      shaders = new Shaders(this._gpu, variant, this._fragment);
      this._shaders.set(variant, shaders);
    }
    return shaders;
  }

  destroy(): void {
    for (const shaders of this._shaders.values()) shaders.destroy();
  }
}

/**
 * Shaders. Linking one takes longer than a frame, so three general ones that can draw anything built in are linked at
 * the start. The first frame links what it needs. After that a new variant is drawn by a general one, and gets its own,
 * which is faster, in the background once it has done enough work. A user's program is linked when first used, and
 * goes when unused.
 */
export class Pipelines {
  private readonly _builtIn: Variants;
  private readonly _byFragment: Cache<string, Variants>;
  private readonly _filters: Cache<string, Variants>;

  constructor(private readonly _gpu: Gpu) {
    this._builtIn = new Variants(_gpu, '');
    const variantsOf = (fragment: string): Variants => new Variants(_gpu, fragment);
    this._byFragment = _gpu.cache(TEXTURE_LIFE, variantsOf);
    this._filters = _gpu.cache(FILTER_LIFE, variantsOf);
    const general = [Feature.BATCH, Feature.MESH, 0].map((layout) =>
      this._builtIn.of(generalVariant(layout, _gpu.maxUnits)),
    );
    for (const shaders of general) shaders.start();
    for (const shaders of general) shaders.finish();
  }

  /** The built-in variant to use for a draw of `count` indices that wants `variant`: that one, or a general one. */
  choose(variant: Variant, count: number): Variant {
    const own = this._builtIn.of(variant);
    if (own.isReady || this._gpu.frame === 1) return variant;
    const general = generalVariant(variant, this._gpu.maxUnits);
    if (!this._builtIn.of(general).pipeline) return variant;
    own.work += WORK_PER_DRAW + count;
    if (own.work >= WORK_WORTH_LINKING) own.start();
    return general;
  }

  /** `fragment` is a user's source, if there is one. Throws if the shaders do not compile. */
  get(variant: Variant, fragment: string | undefined): GpuPipeline {
    const programs = variant & Feature.FILTER ? this._filters : this._byFragment;
    return (fragment ? programs.use(fragment) : this._builtIn).of(variant).require();
  }

  destroy(): void {
    this._builtIn.destroy();
  }
}
