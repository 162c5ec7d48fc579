import type { Bitmap } from '@inlay2d/bitmap';
import type { BlendMode, Command, PathCommand, QuadCommand, ShaderProgram } from '@inlay2d/render-commands';
import type { GpuBuffer } from '../device/gpu-objects';
import { Feature, type Variant } from '../device/variant';
import { Role } from '../device/vertex-layout';
import type { PageDensity } from './page-density';
import type { Outline } from '../tessellation/outline';
import type { BatchVertices } from '../vertices/batch-vertices';
import { Extent } from '../vertices/extent';

/** What takes one texture unit: a bitmap and how it is read, or the sheet that holds the masks of a batch's paths. */
export type Source = Pick<QuadCommand, 'bitmap' | 'style'> | 'sheet';

/** The buffers that some batches share. */
export interface BatchBuffers {
  /** By `Part`. */
  readonly vertexBuffers: readonly GpuBuffer[];
  /** Null for plain quads, which all use one index buffer. */
  readonly indices: GpuBuffer | null;
  /** Of the page that the quads come from, if they do. */
  readonly density: PageDensity | null;
  /** Adds the positions of a batch to an extent. */
  measure(batch: DrawBatch, extent: Extent): void;
}

/** A path that has to go through the stencil buffer in draw calls of its own. */
export interface StencilStep {
  readonly kind: 'stencil';
  readonly command: PathCommand;
  readonly outline: Outline;
}

/** A path that a batch draws as a quad which shows its mask. Each frame finds the mask a place, and sets that quad. */
export interface MaskedPath {
  readonly command: PathCommand;
  readonly outline: Outline;
  readonly vertices: BatchVertices;
  readonly firstVertex: number;
  readonly firstIndex: number;
  readonly role: number;
}

/** One thing to do in drawing a page. */
export type Step = DrawBatch | StencilStep | Exclude<Command, QuadCommand | PathCommand>;

/** Indices have 16 bits, and graphics APIs keep the highest for restarting a strip. */
export const MAX_VERTICES = 0xffff;
/** A quad has four vertices. */
export const MAX_QUADS = 0x3fff;

/** What `roleOf` and `admit` give for a source that has no place in the batch. */
export const NO_ROLE = -1;

/** Neighbouring quads and paths that one draw call paints. */
export class DrawBatch {
  readonly kind = 'batch';
  readonly program: ShaderProgram | null;
  /** By texture unit. */
  sources: Source[] = [];
  readonly maskedPaths: MaskedPath[] = [];
  variant: Variant = Feature.BATCH;
  indexCount = 0;
  vertexCount = 0;
  /** Its quads lie in the page's slots from the first up to the second. */
  firstSlot = 0;
  endSlot = 0;
  private readonly _extent = new Extent();
  private _measured = false;

  /**
   * Starts with `source` in unit 0, or with none for flat colour. Index 0 stands for `baseVertex`. `painted` is the
   * path whose gradient or pattern colours the whole batch, if there is one.
   */
  constructor(
    readonly buffers: BatchBuffers,
    source: Source | null,
    readonly blend: BlendMode,
    readonly baseVertex: number,
    readonly firstIndex: number,
    readonly painted: PathCommand | null,
  ) {
    this.program = programOf(source);
    if (source) this._add(source);
  }

  /** What it covers, in its group's coordinates. It is measured when first asked for after `markMoved`. */
  get extent(): Extent {
    if (!this._measured) this.buffers.measure(this, this._extent.clear());
    this._measured = true;
    return this._extent;
  }

  /** Says that some of its positions have changed. */
  markMoved(): void {
    this._measured = false;
  }

  /** The `Role` of the vertices that read `source`. */
  roleOf(source: Source | null): number {
    if (!source) return Role.FLAT;
    const { sources } = this;
    for (let unit = 0; unit < sources.length; unit++) {
      if (sameSource(sources[unit], source)) return Role.TEXTURED + unit;
    }
    return NO_ROLE;
  }

  /** As `roleOf`, but gives a new source a texture unit, unless it needs a batch of its own. */
  admit(source: Source | null, blend: BlendMode, maxUnits: number): number {
    if (this.blend !== blend || this.program !== programOf(source) || this.painted) return NO_ROLE;
    const role = this.roleOf(source);
    return role === NO_ROLE && this.sources.length < maxUnits ? this._add(source!) : role;
  }

  /** Has samples kept within their frames from now on, if the frame of this slot is only a part of its bitmap. */
  clampIfPart(frames: Float32Array, slot: number, { width, height }: Bitmap): void {
    const at = slot * 4;
    const isWhole =
      frames[at] < 1 && frames[at + 1] < 1 && frames[at + 2] > width - 1 && frames[at + 3] > height - 1;
    if (!isWhole) this.variant |= Feature.CLAMP;
  }

  /**
   * Takes over the texture units of `previous`, so that the vertices written for that stay right. Returns false, and
   * changes nothing, unless both have the same sources, in whatever order.
   */
  inheritUnits(previous: DrawBatch): boolean {
    if (previous.sources.length !== this.sources.length) return false;
    if (this.sources.some((source) => previous.roleOf(source) === NO_ROLE)) return false;
    this.sources = previous.sources;
    this.variant |= previous.variant & Feature.CLAMP;
    return true;
  }

  private _add(source: Source): number {
    if (source === 'sheet') this.variant |= Feature.CLAMP;
    else if (!this.program) {
      if (source.style.sampling !== 'color') this.variant |= Feature.FIELD;
      if (!source.style.smoothing) this.variant |= Feature.SIDES;
    }
    return Role.TEXTURED + this.sources.push(source) - 1;
  }
}

function programOf(source: Source | null): ShaderProgram | null {
  return source && source !== 'sheet' ? source.style.program : null;
}

function sameSource(a: Source, b: Source): boolean {
  return a === 'sheet' || b === 'sheet' ? a === b : a.bitmap === b.bitmap && a.style === b.style;
}
