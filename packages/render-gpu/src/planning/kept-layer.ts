import type { Cached } from '../resources/cache';
import type { SurfacePool } from '../resources/surfaces';
import { Cell, Sheet } from './sheet';

/** The picture of a layer that has a `version`. It has a sheet to itself, whose surface outlasts the frame. */
export class KeptLayer implements Cached {
  usedAt = 0;
  readonly sheet = new Sheet();
  readonly cell = new Cell();
  /** The frame in which it was last planned, and the layer's version then. */
  plannedAt = 0;
  version: number | undefined = undefined;

  constructor(private readonly _surfaces: SurfacePool) {}

  /** Stops the pool from destroying its surface, which it does not lend again. */
  renew(): void {
    if (this.sheet.surface) this._surfaces.renew(this.sheet.surface);
  }

  destroy(): void {
    this.sheet.surface?.giveBack();
    this.sheet.surface = null;
  }
}
