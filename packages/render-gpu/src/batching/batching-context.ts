import type { Gpu } from '../resources/gpu';

/** Assembling a whole page at once would keep megabytes alive. */
export const STAGED_QUADS = 4096;

/** What all the pages of one renderer share. */
export interface BatchingContext {
  readonly gpu: Gpu;
  /** Room for one part of `STAGED_QUADS` quads on their way to the GPU. Nothing is kept here between uploads. */
  readonly stagedWords: Uint32Array;
  /** The same for a chunk's indices. It is replaced when one needs more. */
  stagedIndices: Uint16Array;
}

/** Makes the context of a renderer. */
export function createBatchingContext(gpu: Gpu): BatchingContext {
  return {
    gpu,
    stagedWords: new Uint32Array(STAGED_QUADS * 8),
    stagedIndices: new Uint16Array(0),
  };
}
