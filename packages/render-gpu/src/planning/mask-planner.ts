import { Matrix } from '@inlay2d/korma-geom';
import type { DrawBatch, MaskedPath, StencilStep } from '../batching/draw-batch';
import { GEOMETRY_LIFE, type Cache } from '../resources/cache';
import type { Gpu } from '../resources/gpu';
import type { Outline } from '../tessellation/outline';
import { Extent } from '../vertices/extent';
import { StencilShape } from '../vertices/stencil-shape';
import { Box } from './box';
import type { FramePlan } from './frame-plan';
import { MaskSet } from './mask-set';
import { Region } from './region';
import type { Cell, Sheet } from './sheet';

/** A pixel's samples lie within this of its centre. */
const SAMPLE_REACH = 0.5;
/** A mask with no side longer than this gets a cell for all of it, even when only a part shows. */
const MAX_UNCUT_SIDE = 256;

/** Plans what is drawn through the stencil buffer: clips of any shape, and the paths that can take no fringe. */
export class MaskPlanner {
  readonly shapes: Cache<Outline, StencilShape>;
  /** By the order in which a frame starts them. */
  private readonly _sets: Cache<number, MaskSet>;
  private _setCount = 0;
  private readonly _extent = new Extent();
  private readonly _whole = new Box();
  private readonly _inPath = new Region();
  private readonly _pathToPixels = new Matrix();
  private readonly _pixelsToGroup = new Matrix();

  constructor(
    gpu: Gpu,
    private readonly _plan: FramePlan,
  ) {
    this.shapes = gpu.cache(GEOMETRY_LIFE, (outline: Outline) => new StencilShape(gpu, outline));
    this._sets = gpu.cache(GEOMETRY_LIFE, () => new MaskSet(gpu));
  }

  /** Starts on a frame. */
  begin(): void {
    this._setCount = 0;
  }

  /** Narrows a region to an outline, with a mask that has the old one multiplied in. False if nothing is left. */
  clip(region: Region, outline: Outline, toPixels: Matrix): boolean {
    const shape = this._narrowTo(region, outline, toPixels);
    if (shape) region.mask = this._addMask(region, shape, toPixels);
    return shape !== null;
  }

  /** Plans a path that has draw calls of its own. */
  planPath(region: Region, step: StencilStep, groupToPixels: Matrix, marksInPlace: boolean): void {
    const toPixels = groupToPixels.times(step.command.matrix, this._pathToPixels);
    const inPath = this._inPath.copyFrom(region);
    const shape = this._narrowTo(inPath, step.outline, toPixels);
    if (!shape) return;
    // Under a mask, 'none' drops fragments, and those would leave their marks behind.
    const inPlace = marksInPlace && !(region.mask && step.command.blend === 'none');
    if (!inPlace) inPath.mask = this._addMask(inPath, shape, toPixels);
    const job = this._plan.add(inPath, step, toPixels, null);
    if (job && !inPlace) job.sheet = inPath.mask!.sheet;
  }

  /** Plans a batch that has masked paths. It takes a job for each sheet that their masks come to lie on. */
  planBatch(region: Region, batch: DrawBatch, toPixels: Matrix): void {
    const plan = this._plan;
    const { maskedPaths } = batch;
    toPixels.inverted(this._pixelsToGroup);
    let sheet: Sheet | null = null;
    let from = batch.firstIndex;
    for (let i = 0; i < maskedPaths.length; i++) {
      const path = maskedPaths[i];
      if (plan.isFull) {
        from = this._addStretch(region, batch, toPixels, sheet, from, path.firstIndex);
        sheet = null;
        plan.flush();
      }
      const next: Sheet | null = this._placePath(region, path, toPixels) ?? sheet;
      if (sheet && next !== sheet)
        from = this._addStretch(region, batch, toPixels, sheet, from, path.firstIndex);
      sheet = next;
    }
    this._addStretch(region, batch, toPixels, sheet, from, batch.firstIndex + batch.indexCount);
  }

  /** Returns `to`, where the next stretch starts. */
  private _addStretch(
    region: Region,
    batch: DrawBatch,
    toPixels: Matrix,
    sheet: Sheet | null,
    from: number,
    to: number,
  ): number {
    batch.maskedPaths[0].vertices.send();
    batch.markMoved();
    if (from < to) this._plan.addBatch(region, batch, toPixels, from, to - from, sheet);
    return to;
  }

  /** Gives a path its mask, and sets its quad to show that. Returns the mask's sheet, or null if it is out of sight. */
  private _placePath(region: Region, path: MaskedPath, groupToPixels: Matrix): Sheet | null {
    const { command, vertices, firstVertex } = path;
    const toPixels = groupToPixels.times(command.matrix, this._pathToPixels);
    const inPath = this._inPath.copyFrom(region);
    // The whole batch is drawn through the region's mask.
    inPath.mask = null;
    const shape = this._narrowTo(inPath, path.outline, toPixels);
    if (!shape) {
      vertices.hideQuad(firstVertex, command.matrix);
      return null;
    }
    const cell = this._addMask(inPath, shape, toPixels);
    vertices.setTargetQuad(firstVertex, cell, this._pixelsToGroup, cell.column, cell.row, path.role);
    return cell.sheet;
  }

  /** Narrows the region's box to the outline's, and sets `_extent`. Returns null if it is out of sight. */
  private _narrowTo(region: Region, outline: Outline, toPixels: Matrix): StencilShape | null {
    if (outline.rings.length === 0) return null;
    const shape = this.shapes.use(outline);
    return region.narrow(this._extent.setTransformed(shape.extent, toPixels), SAMPLE_REACH) ? shape : null;
  }

  /** The region has just been narrowed to the shape. */
  private _addMask(region: Region, shape: StencilShape, toPixels: Matrix): Cell {
    const { sheets } = this._plan;
    const { left, top, right, bottom } = this._extent;
    const level = region.mask ? region.mask.sheet.level + 1 : 0;
    const whole = this._whole.setAround(this._extent, SAMPLE_REACH);
    const isSmall = Math.max(whole.width, whole.height) <= MAX_UNCUT_SIDE;
    // Room for the box at any position, so that a mask which slides does not push the others about.
    const cell = isSmall
      ? sheets.place('mask', level, whole, Math.ceil(right - left) + 2, Math.ceil(bottom - top) + 2)
      : sheets.place('mask', level, region, region.width, region.height);
    cell.sheet.masks ??= this._sets.use(this._setCount++).begin();
    cell.sheet.masks.add(shape, toPixels, region, cell, isSmall || whole.equals(region));
    return cell;
  }
}
