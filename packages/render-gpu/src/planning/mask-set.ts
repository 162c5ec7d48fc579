import { Matrix } from '@inlay2d/korma-geom';
import type { Cached } from '../resources/cache';
import type { Gpu } from '../resources/gpu';
import { MirroredBuffer } from '../vertices/mirrored-buffer';
import { STENCIL_RULES, type StencilRule, type StencilShape } from '../vertices/stencil-shape';
import { writePoints } from '../vertices/write-vertices';
import { Box } from './box';
import type { Region } from './region';
import type { Cell } from './sheet';

/** A shape with more vertices than this is cheaper to draw from its own buffer than to copy whenever it moves. */
const MAX_COPIED_VERTICES = 6000;
/** The `firstVertex` of a mask that is drawn from its shape's own buffer. */
export const NOT_COPIED = -1;

/** One mask of a set. */
export class Mask {
  shape!: StencilShape;
  readonly toSheet = new Matrix();
  cell!: Cell;
  /** The part of the cell that is read, and the mask that is multiplied in there. */
  readonly box = new Box();
  outer: Cell | null = null;
  /** Where its triangles start in the run of its rule, or `NOT_COPIED`. */
  firstVertex = NOT_COPIED;
  /** The cell in the sheet's pixel space. */
  readonly place = new Box();
}

/** The triangles of many masks in the sheet's pixel space, which one draw call marks. */
export interface MarkRun {
  readonly rule: StencilRule;
  readonly positions: MirroredBuffer;
  vertexCount: number;
}

const toSheet = /* @__PURE__ */ new Matrix();
const place = /* @__PURE__ */ new Box();

/**
 * The masks of one sheet. It lasts from frame to frame, and compares each mask with the one that had its number
 * before. So only those that changed are uploaded, and a sheet in which none did need not be drawn again.
 */
export class MaskSet implements Cached {
  usedAt = 0;
  /** Up to `count`. */
  readonly masks: Mask[] = [];
  count = 0;
  readonly runs: readonly MarkRun[];
  private _lastCount = 0;
  private _changed = false;

  constructor(gpu: Gpu) {
    this.runs = STENCIL_RULES.map((rule) => ({
      rule,
      positions: new MirroredBuffer(gpu, 2),
      vertexCount: 0,
    }));
  }

  /** Whether its picture differs from the one it had before `begin`. One that depends on other masks always may. */
  get changed(): boolean {
    return this._changed || this.count !== this._lastCount;
  }

  begin(): this {
    this._lastCount = this.count;
    this.count = 0;
    this._changed = false;
    for (let i = 0; i < this.runs.length; i++) this.runs[i].vertexCount = 0;
    return this;
  }

  /** Adds the mask of a shape within a region. `whole` says that the cell holds all of the shape. */
  add(shape: StencilShape, toPixels: Matrix, region: Region, cell: Cell, whole: boolean): void {
    const run = this.runs[STENCIL_RULES.indexOf(shape.rule)];
    // A shape that is cut off needs a scissor of its own, or it would mark its neighbours' cells.
    const copied = whole && shape.vertexCount <= MAX_COPIED_VERTICES;
    const firstVertex = copied ? run.vertexCount : NOT_COPIED;
    if (copied) run.vertexCount += shape.vertexCount;
    toPixels.translated(cell.dx, cell.dy, toSheet);
    place.setBox(cell, cell.dx, cell.dy);

    const isKnown = this.count < this._lastCount;
    this.masks[this.count] ??= new Mask();
    const mask = this.masks[this.count++];
    const isSame =
      isKnown &&
      mask.shape === shape &&
      mask.firstVertex === firstVertex &&
      mask.toSheet.equals(toSheet) &&
      mask.place.equals(place);
    this._changed ||= !isSame || region.mask !== null || mask.outer !== null;
    mask.cell = cell;
    mask.box.setBox(region);
    mask.outer = region.mask;
    if (isSame) return;

    mask.shape = shape;
    mask.firstVertex = firstVertex;
    mask.toSheet.copyFrom(toSheet);
    mask.place.setBox(place);
    if (!copied) return;
    run.positions.reserve(run.vertexCount);
    writePoints(run.positions.floats, firstVertex, shape.corners, shape.vertexCount, toSheet);
    run.positions.touch(firstVertex, shape.vertexCount);
  }

  destroy(): void {
    for (const { positions } of this.runs) positions.buffer.destroy();
  }
}
