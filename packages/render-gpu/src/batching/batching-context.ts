import { MAX_TEXTURES } from '../device/variant';
import type { Gpu } from '../resources/gpu';
import { Staging } from './staging';

/** What all the pages of one renderer share. */
export interface BatchingContext {
  readonly gpu: Gpu;
  readonly staging: Staging;
  /** Textures per batch. */
  readonly maxUnits: number;
}

/** Batches get every texture unit but one, which is kept for a clip's mask. */
export function createBatchingContext(gpu: Gpu): BatchingContext {
  const maxUnits = Math.min(gpu.device.limits.texturesPerDraw - 1, MAX_TEXTURES);
  return { gpu, staging: new Staging(), maxUnits };
}
