import type { BlendMode, Command, PathCommand, QuadCommand, ShaderProgram } from '@inlay2d/render-commands';
import type { GpuBuffer } from '../device/gpu-objects';
import { Feature, type Variant } from '../device/variant';
import type { Outline } from '../tessellation/outline';

/** A bitmap and how it is read. Each takes one texture unit. */
export type Source = Pick<QuadCommand, 'bitmap' | 'style'>;

/** The buffers that some batches share. */
export interface BatchBuffers {
  readonly positions: GpuBuffer;
  readonly attributes: GpuBuffer;
  /** Null for plain quads, which all use one index buffer. */
  readonly indices: GpuBuffer | null;
}

/** A path that has to go through the stencil buffer. */
export interface StencilStep {
  readonly kind: 'stencil';
  readonly command: PathCommand;
  readonly outline: Outline;
}

/** One thing to do in drawing a page. */
export type Step = DrawBatch | StencilStep | Exclude<Command, QuadCommand | PathCommand>;

/** Indices have 16 bits, and graphics APIs keep the highest for restarting a strip. */
export const MAX_VERTICES = 0xffff;
/** A quad has four vertices. */
export const MAX_QUADS = 0x3fff;

/** What `unitOf` and `admit` give for a source that has no place in the batch. */
export const NO_UNIT = -1;

/** Neighbouring quads and paths that one draw call paints. */
export class DrawBatch {
  readonly kind = 'batch';
  readonly program: ShaderProgram | null;
  /** By texture unit. */
  sources: Source[] = [];
  variant: Variant = Feature.BATCH;
  indexCount = 0;

  /**
   * Starts with `source` in unit 0. Index 0 stands for `baseVertex`. `painted` is the path whose gradient or pattern
   * colours the whole batch, if there is one.
   */
  constructor(
    readonly buffers: BatchBuffers,
    source: Source,
    readonly blend: BlendMode,
    readonly baseVertex: number,
    readonly firstIndex: number,
    readonly painted: PathCommand | null,
  ) {
    this.program = source.style.program;
    this._add(source);
  }

  unitOf({ bitmap, style }: Source): number {
    const { sources } = this;
    for (let unit = 0; unit < sources.length; unit++) {
      if (sources[unit].bitmap === bitmap && sources[unit].style === style) return unit;
    }
    return NO_UNIT;
  }

  /** Finds or gives `source` a texture unit, unless it needs a batch of its own. */
  admit(source: Source, blend: BlendMode, maxUnits: number): number {
    if (this.blend !== blend || this.program !== source.style.program || this.painted) return NO_UNIT;
    const unit = this.unitOf(source);
    return unit === NO_UNIT && this.sources.length < maxUnits ? this._add(source) : unit;
  }

  /**
   * Takes over the texture units of `previous`, so that the vertices written for that stay right. Returns false, and
   * changes nothing, unless both have the same sources, in whatever order.
   */
  inheritUnits(previous: DrawBatch): boolean {
    if (previous.sources.length !== this.sources.length) return false;
    if (this.sources.some((source) => previous.unitOf(source) === NO_UNIT)) return false;
    this.sources = previous.sources;
    this.variant |= previous.variant & Feature.CLAMP;
    return true;
  }

  private _add(source: Source): number {
    if (source.style.sampling !== 'color' && !this.program) this.variant |= Feature.FIELD;
    return this.sources.push(source) - 1;
  }
}
