import { Matrix } from '@inlay2d/korma-geom';
import type { Layer, MeshCommand, NativeCommand, PackedColor } from '@inlay2d/render-commands';
import type { DrawBatch, StencilStep } from '../batching/draw-batch';
import { Region } from './region';
import type { Cell, Sheet } from './sheet';

/** Sets a job's box to a colour, unless that is null, and with `stencil` wipes its marks. */
export interface Clear {
  readonly kind: 'clear';
  color: PackedColor | null;
  stencil: boolean;
}

/** A finished layer that has a filter. Its own coordinates are the unit square. */
export interface FilteredLayer {
  readonly kind: 'filtered';
  cell: Cell;
  layer: Layer;
}

/** What a job draws. A `StencilStep` whose job has a `sheet` fills the job's mask, and any other is marked in place. */
export type Work = DrawBatch | StencilStep | MeshCommand | NativeCommand | FilteredLayer | Clear;

/** A draw that waits for its pass, and the region that it goes to. */
export class Job extends Region {
  work!: Work;
  /** Its place in painting order. */
  turn = 0;
  /** From the work's coordinates to the pixel space of the picture. */
  readonly toPixels = new Matrix();
  /** Of a batch: the stretch of its indices to draw. */
  firstIndex = 0;
  indexCount = 0;
  /** The sheet whose masks or layers it shows. */
  sheet: Sheet | null = null;
  /** The next job of the same picture. */
  next: Job | null = null;
}
