import { Matrix } from '@inlay2d/korma-geom';
import type { Pass } from '../device/gpu-device';
import { Box } from '../planning/box';
import type { Job } from '../planning/job';
import type { Picture } from '../planning/picture';
import type { Sheet } from '../planning/sheet';
import type { SheetSet } from '../planning/sheet-set';
import type { SurfacePool } from '../resources/surfaces';
import { BatchPainter } from './batch-painter';
import type { DrawEncoder } from './draw-encoder';
import { paintFiltered } from './filter-painter';
import { MeshPainter } from './mesh-painter';
import type { StencilPainter } from './stencil-painter';

/** Draws a frame's plan pass by pass, and hands each job to the painter for its kind. */
export class PlanPainter {
  private readonly _batches: BatchPainter;
  private readonly _meshes: MeshPainter;
  private readonly _canvas = { target: null as Pass['target'], left: 0, top: 0, width: 0, height: 0 };
  private readonly _box = new Box();
  private readonly _toPass = new Matrix();

  constructor(
    private readonly _encoder: DrawEncoder,
    private readonly _stencils: StencilPainter,
    private readonly _surfaces: SurfacePool,
  ) {
    this._batches = new BatchPainter(_encoder);
    this._meshes = new MeshPainter(_encoder);
  }

  /** Draws the sheets, then the canvas, and leaves no job waiting. What goes wrong is added to the frame's errors. */
  paint({ sheets, count }: SheetSet, canvas: Picture): void {
    for (let i = 0; i < count; i++) {
      try {
        this._paintSheet(sheets[i]);
      } catch (error) {
        this._encoder.gpu.report(error);
      }
      for (let layer = sheets[i].firstLayer; layer; layer = layer.next) this._paintJobs(layer, sheets[i]);
    }
    this._canvas.target = this._encoder.gpu.output.target;
    this._canvas.width = canvas.area.right;
    this._canvas.height = canvas.area.bottom;
    this._paintJobs(canvas, this._canvas);
  }

  /** Gives a new sheet its surface, cleared or with its masks. */
  private _paintSheet(sheet: Sheet): void {
    if (sheet.surface) return;
    const { masks, use, width, height } = sheet;
    const surface = this._surfaces.lend(use, width, height);
    sheet.surface = surface;
    if (masks && surface.holds === masks && !masks.changed) return;
    surface.holds = null;
    this._encoder.aim(sheet, this._box.setTo(0, -height, width, 0));
    this._encoder.clear(0, masks !== null);
    if (!masks) return;
    this._stencils.paintMasks(sheet, masks);
    this._surfaces.assign(surface, masks);
  }

  private _paintJobs(picture: Picture, pass: Pass): void {
    const { cell } = picture;
    const dx = cell?.dx ?? 0;
    const dy = cell?.dy ?? 0;
    for (let job = picture.firstJob; job; job = job.next) {
      if (cell && !job.narrow(cell)) continue;
      this._encoder.gpu.turn = job.turn;
      try {
        this._encoder.aim(pass, job, job.mask, dx, dy);
        this._paintJob(job, job.toPixels.translated(dx, dy, this._toPass));
      } catch (error) {
        this._encoder.gpu.report(error);
      }
    }
    picture.dropJobs();
  }

  private _paintJob(job: Job, toPass: Matrix): void {
    const { work } = job;
    switch (work.kind) {
      case 'batch':
        return this._batches.paint(work, job, toPass);
      case 'mesh':
        return this._meshes.paint(work, toPass);
      case 'stencil':
        return this._stencils.paintPath(work, toPass, job.sheet === null);
      case 'filtered':
        return paintFiltered(this._encoder, work, toPass);
      case 'native':
        return this._encoder.runNative(work, toPass);
      case 'clear':
        return this._encoder.clear(work.color, work.stencil);
    }
  }
}
