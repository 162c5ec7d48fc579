import type { BlendMode, Command, PathCommand, QuadCommand, ShaderProgram } from '@inlay2d/render-commands';
import type { Buffer, Elements } from 'regl';
import type { Outline } from '../geometry/outline';
import { BATCH, FIELD } from '../gpu/variant';

/** A bitmap and how it is read. Each takes one texture unit. */
export type Source = Pick<QuadCommand, 'bitmap' | 'style'>;

/** The buffers that some batches share. */
export interface BatchBuffers {
  readonly positions: Buffer;
  readonly attributes: Buffer;
  /** Null for plain quads, which all use one index buffer. */
  readonly indices: Elements | null;
}

/** One draw call. */
export interface Batch {
  readonly kind: 'batch';
  readonly buffers: BatchBuffers;
  readonly blend: BlendMode;
  readonly program: ShaderProgram | null;
  /** The path whose gradient or pattern colours the whole batch. */
  readonly painted: PathCommand | null;
  sources: Source[];
  variant: number;
  /** The vertex that index 0 stands for. */
  readonly base: number;
  /** The first index, and how many there are. */
  readonly first: number;
  count: number;
}

/** A path that has to go through the stencil buffer. */
export interface StencilStep {
  readonly kind: 'stencil';
  readonly command: PathCommand;
  readonly outline: Outline;
}

/** One thing to do in drawing a page. */
export type Step = Batch | StencilStep | Exclude<Command, QuadCommand | PathCommand>;

/** Index 65,535 restarts the primitive in WebGL 2. */
export const MAX_VERTICES = 65_535;

export function createBatch(
  buffers: BatchBuffers,
  blend: BlendMode,
  program: ShaderProgram | null,
  base: number,
  first: number,
  painted: PathCommand | null = null,
): Batch {
  return {
    kind: 'batch',
    buffers,
    blend,
    program,
    painted,
    sources: [],
    variant: BATCH,
    base,
    first,
    count: 0,
  };
}

export function unitOf(sources: Source[], { bitmap, style }: Source): number {
  let unit = sources.length;
  while (unit-- && (sources[unit].bitmap !== bitmap || sources[unit].style !== style));
  return unit;
}

/** Gives `source` a texture unit in the batch and returns it, or -1 if it needs a batch of its own. */
export function admit(batch: Batch, source: Source, blend: BlendMode, maxUnits: number): number {
  const { program, sampling } = source.style;
  if (batch.blend !== blend || batch.program !== program || batch.painted) return -1;
  const unit = unitOf(batch.sources, source);
  if (unit >= 0 || batch.sources.length === maxUnits) return unit;
  if (sampling !== 'color' && !program) batch.variant |= FIELD;
  return batch.sources.push(source) - 1;
}
