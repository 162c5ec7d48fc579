import type { Matrix } from '@inlay2d/korma-geom';
import type { CommandGroup } from '@inlay2d/render-commands';
import type { DrawBatch } from '../batching/draw-batch';
import type { PixelBox } from '../device/draw-call';
import type { TargetUse } from '../device/gpu-objects';
import { TEXTURE_LIFE, type Cache } from '../resources/cache';
import { checkSize } from '../resources/check-size';
import type { Gpu } from '../resources/gpu';
import type { SurfacePool } from '../resources/surfaces';
import { Extent } from '../vertices/extent';
import { Box } from './box';
import { Job, type Work } from './job';
import { KeptLayer } from './kept-layer';
import { Picture } from './picture';
import { Pool } from './pool';
import type { Region } from './region';
import type { Cell, Sheet } from './sheet';
import { SheetSet } from './sheet-set';

/** Draws the sheets in their order, and then the canvas. It does not throw. */
export type PaintPlan = (sheets: SheetSet, canvas: Picture) => void;

/**
 * The draws of a frame, sorted by where they go. They are put off so that all offscreen work comes first and the canvas
 * is bound once, since a phone's GPU writes out and reads back a whole target at every change of pass. By then a
 * layer's content is known, so it gets no more room than that needs.
 */
export class FramePlan {
  readonly sheets: SheetSet;
  readonly canvas = new Picture();
  /** The innermost picture that is still taking jobs. */
  private _open = this.canvas;
  private readonly _jobs = new Pool(() => new Job());
  private readonly _layers = new Pool(() => new Picture());
  private readonly _kept: Cache<CommandGroup, KeptLayer>;
  private readonly _extent = new Extent();
  private readonly _covered = new Box();

  constructor(
    private readonly _gpu: Gpu,
    surfaces: SurfacePool,
    private readonly _paint: PaintPlan,
  ) {
    this.sheets = new SheetSet(_gpu);
    this._kept = _gpu.cache(TEXTURE_LIFE, () => new KeptLayer(surfaces));
  }

  /** Whether so much waits that `flush` should come before more is added. */
  get isFull(): boolean {
    return this.sheets.isFull;
  }

  /** Starts on a frame, with a canvas of this many pixels. */
  begin(width: number, height: number): void {
    this.canvas.reset(null, 'sharp').area.setTo(0, 0, width, height);
    this._open = this.canvas;
    this._layers.takeBackAll();
    this.sheets.begin();
  }

  /**
   * Adds a job. `extent` is what the work covers in its own coordinates, or null if that may be the whole region. Only
   * a layer needs it, and there a job that is out of sight is left out, which returns null.
   */
  add(region: Region, work: Work, toPixels: Matrix, extent: Extent | null): Job | null {
    const { picture } = region;
    if (picture.parent) {
      const covered = this._covered.setBox(region);
      if (extent && !covered.narrow(this._extent.setTransformed(extent, toPixels), 0.5)) return null;
      picture.content.include(covered);
    }
    const job = this._jobs.take().copyFrom(region);
    job.work = work;
    job.turn = this._gpu.turn;
    job.toPixels.copyFrom(toPixels);
    job.sheet = null;
    picture.append(job);
    return job;
  }

  /** Adds a job for a stretch of a batch's indices. */
  addBatch(
    region: Region,
    batch: DrawBatch,
    toPixels: Matrix,
    firstIndex: number,
    indexCount: number,
    sheet: Sheet | null,
  ): void {
    const job = this.add(region, batch, toPixels, region.picture.parent && batch.extent);
    if (!job) return;
    job.firstIndex = firstIndex;
    job.indexCount = indexCount;
    job.sheet = sheet;
  }

  /**
   * Starts a layer within the open picture.
   *
   * @throws RangeError if the GPU has no target as large as `area`.
   */
  openLayer(use: TargetUse, area: PixelBox): Picture {
    checkSize('layer', area.right - area.left, area.bottom - area.top, this._gpu.device.limits.targetSize);
    this._open = this._layers.take().reset(this._open, use);
    this._open.area.setBox(area);
    return this._open;
  }

  /** The finished picture of a group's layer, if one of this version, use and area was kept. */
  findKept(group: CommandGroup, use: TargetUse, area: PixelBox): Cell | null {
    const kept = this._kept.use(group);
    const { sheet, cell } = kept;
    kept.renew();
    if (kept.version !== group.layer!.version || sheet.use !== use || !cell.equals(area)) return null;
    // One that was planned for another place in the list may have its pass too late for this place.
    const comesInTime = kept.plannedAt === this._gpu.frame && sheet.level > this._open.depth;
    return sheet.surface || comesInTime ? cell : null;
  }

  /** Has the layer that was just opened for a group painted where it is kept, unless that is done in this frame already. */
  keepLayer(group: CommandGroup): void {
    const layer = this._open;
    const kept = this._kept.use(group);
    if (kept.plannedAt === this._gpu.frame) return;
    kept.plannedAt = this._gpu.frame;
    kept.destroy();
    kept.version = group.layer!.version;
    settle(layer, this.sheets.placeAlone(layer.use, layer.depth, layer.area, kept)).holders++;
  }

  /** Ends the open layer, and gives it room for its content, or with `whole` for its area. Null if that is nothing. */
  closeLayer(whole: boolean): Cell | null {
    const layer = this._open;
    this._open = layer.parent!;
    const box = whole ? layer.area : layer.content;
    if (layer.cell) layer.cell.sheet.holders--;
    else if (!box.isEmpty)
      settle(layer, this.sheets.place(layer.use, layer.depth, box, box.width, box.height));
    return layer.cell;
  }

  /** Draws all that waits. A layer that is still open keeps its pixels, on a sheet of its whole area. */
  flush(): void {
    for (let layer = this._open; layer.parent; layer = layer.parent) {
      if (!layer.cell) settle(layer, this.sheets.placeAlone(layer.use, layer.depth, layer.area)).holders++;
    }
    const { turn } = this._gpu;
    this._paint(this.sheets, this.canvas);
    this._gpu.turn = turn;
    this.sheets.release();
    this._jobs.takeBackAll();
  }
}

function settle(layer: Picture, cell: Cell): Sheet {
  layer.cell = cell;
  layer.next = cell.sheet.firstLayer;
  cell.sheet.firstLayer = layer;
  return cell.sheet;
}
