import type { Gpu } from '../gpu/gpu';
import type { Staging } from './vertex-layout';

/** What all the pages of one context share. */
export interface BatchingContext {
  readonly gpu: Gpu;
  readonly staging: Staging;
  /** Textures per batch. */
  readonly maxUnits: number;
}
