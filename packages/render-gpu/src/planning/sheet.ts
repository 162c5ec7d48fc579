import type { Pass } from '../device/gpu-device';
import type { GpuTarget, TargetUse } from '../device/gpu-objects';
import type { Surface } from '../resources/surfaces';
import { Box } from './box';
import type { MaskSet } from './mask-set';
import type { Picture } from './picture';

/** The place on a sheet of one mask or layer. The box is the part of its own pixel space that it holds. */
export class Cell extends Box {
  sheet!: Sheet;
  /** From that pixel space to the sheet's. */
  dx = 0;
  dy = 0;

  /** The texel of the box's bottom left corner. */
  get column(): number {
    return this.left + this.dx;
  }

  get row(): number {
    return -(this.bottom + this.dy);
  }
}

/**
 * Masks or layers that lie side by side on one surface, so that they take one pass. They are packed in rows. The
 * sheet's pixel space has its origin at the bottom left and grows upwards, as the rows of a target do, so a cell's
 * texels are known before the sheet's height is.
 */
export class Sheet implements Pass {
  readonly left = 0;
  top = 0;
  width = 0;
  height = 0;
  use: TargetUse = 'sharp';
  /** How many layers its layers lie in, or how many masks its masks are multiplied by. */
  level = 0;
  /** Its contents: one or the other. */
  firstLayer: Picture | null = null;
  masks: MaskSet | null = null;
  /** Null until it is first drawn. */
  surface: Surface | null = null;
  /** Whether it takes no more cells. */
  sealed = false;
  /** Whether its surface is a `KeptLayer`'s, and so does not go back to the pool with the frame. */
  kept = false;
  /** How many open groups still need it after the jobs so far are drawn. */
  holders = 0;
  /** Where the next cell would go in the top row, and that row's bottom. */
  private _nextColumn = 0;
  private _rowStart = 0;

  get target(): GpuTarget {
    return this.surface!.target;
  }

  reset(use: TargetUse, level: number): this {
    this.top = 0;
    this.width = 0;
    this.height = 0;
    this.use = use;
    this.level = level;
    this.firstLayer = null;
    this.masks = null;
    this.surface = null;
    this.sealed = false;
    this.kept = false;
    this.holders = 0;
    this._nextColumn = 0;
    this._rowStart = 0;
    return this;
  }

  /** Gives a cell `width` by `height` texels, unless that takes a sheet that is not empty beyond `limit`. */
  place(cell: Cell, width: number, height: number, limit: number): boolean {
    const fitsRow = this._nextColumn + width <= limit;
    const column = fitsRow ? this._nextColumn : 0;
    const row = fitsRow ? this._rowStart : this.height;
    if (this.width > 0 && (column + width > limit || row + height > limit)) return false;
    this._nextColumn = column + width;
    this._rowStart = row;
    this.width = Math.max(this.width, column + width);
    this.height = Math.max(this.height, row + height);
    this.top = -this.height;
    cell.sheet = this;
    cell.dx = column - cell.left;
    cell.dy = -row - cell.bottom;
    return true;
  }

  /** Masks come first, each after those it is multiplied by. Then come layers, each before the one it is drawn into. */
  isDrawnBefore(other: Sheet): boolean {
    if ((this.use === 'mask') !== (other.use === 'mask')) return this.use === 'mask';
    return this.use === 'mask' ? this.level < other.level : this.level > other.level;
  }
}
