import { Matrix, Rectangle } from '@inlay2d/korma-geom';
import type { CommandGroup, CommandList, CommandPage, NativeCommand } from '@inlay2d/render-commands';
import { createBatchingContext } from '../batching/batching-context';
import type { Step } from '../batching/draw-batch';
import { PagePlan } from '../batching/page-plan';
import { GEOMETRY_LIFE, type Cache } from '../resources/cache';
import { BatchPainter } from './batch-painter';
import type { DrawEncoder } from './draw-encoder';
import { GroupVisit } from './group-visit';
import { MeshPainter } from './mesh-painter';
import { Region } from './region';
import { StencilPainter } from './stencil-painter';

/** Walks whole lists in painting order, and hands each step to the painter for its kind. */
export class ListPainter {
  private readonly _plans: Cache<CommandPage, PagePlan>;
  private readonly _batches: BatchPainter;
  private readonly _meshes: MeshPainter;
  private readonly _stencils: StencilPainter;
  /** Whether the canvas has samples and a stencil buffer that are ours to use. */
  private readonly _marksCanvas: boolean;
  private readonly _canvas = { target: null, left: 0, top: 0, width: 0, height: 0 };
  /** The part of the canvas that the list may draw in. */
  private readonly _picture = new Region();
  private readonly _listToPixels = new Matrix();
  private readonly _commandToPixels = new Matrix();
  private readonly _box = new Rectangle();
  /** The open groups, up to `_depth`. The stack is explicit because groups may nest deeper than calls can. */
  private readonly _visits: GroupVisit[] = [];
  private _depth = 0;

  /** With `_clears` the canvas is ours to wipe. Otherwise the list is drawn over what is there. */
  constructor(
    private readonly _encoder: DrawEncoder,
    private readonly _clears: boolean,
  ) {
    const { gpu } = _encoder;
    const batching = createBatchingContext(gpu);
    this._marksCanvas = _clears && gpu.device.canvas.multisampled;
    this._plans = gpu.cache(GEOMETRY_LIFE, () => new PagePlan(batching));
    this._batches = new BatchPainter(_encoder, batching.maxUnits);
    this._meshes = new MeshPainter(_encoder);
    this._stencils = new StencilPainter(_encoder, this._marksCanvas);
  }

  /** Draws a list on the canvas. What goes wrong is left out, and added to the frame's errors. */
  paint(list: CommandList): void {
    const { errors } = this._encoder.gpu;
    try {
      if (this._prepareCanvas(list)) this._enter(list.root, this._picture, this._listToPixels);
    } catch (error) {
      errors.push(error);
    }
    while (this._depth > 0) {
      try {
        this._advance(this._visits[this._depth - 1], list.version);
      } catch (error) {
        errors.push(error);
      }
    }
  }

  /** Finds the part of the canvas to draw in, and clears it. Returns false if there is none. */
  private _prepareCanvas(list: CommandList): boolean {
    const encoder = this._encoder;
    const { width, height, scaleX, scaleY } = encoder.gpu.device.canvas;
    const { viewport, backgroundColor, borderColor } = list;
    const toPixels = this._listToPixels.setTo(scaleX, 0, 0, scaleY, 0, 0);
    this._canvas.width = width;
    this._canvas.height = height;
    encoder.endPass();

    const picture = this._picture.reset(this._canvas);
    if (!picture.narrow(this._box.setTo(0, 0, list.width * scaleX, list.height * scaleY))) return false;
    if (this._clears) {
      encoder.clear(picture, (viewport ? borderColor : backgroundColor).premultiplied, this._marksCanvas);
    }
    if (!viewport) return true;
    if (!picture.narrow(toPixels.transformRectangle(viewport, this._box))) return false;
    if (this._clears) encoder.clear(picture, backgroundColor.premultiplied, false);
    return true;
  }

  /** Pushes a group, unless nothing of it can show. */
  private _enter(group: CommandGroup, region: Region, toPixels: Matrix): void {
    this._visits[this._depth] ??= new GroupVisit(this._encoder, this._stencils);
    if (this._visits[this._depth].open(group, region, toPixels)) this._depth++;
  }

  /** Does the next thing in a group. It moves on before it acts, so that what throws is not tried again. */
  private _advance(visit: GroupVisit, version: number): void {
    const { pages } = visit.group;
    if (visit.nextStep < visit.steps.length) {
      this._paintStep(visit.steps[visit.nextStep++], visit.region, visit.toPixels);
    } else if (visit.nextPage < pages.length) {
      const page = visit.nextPage++;
      if (page === 0) this._upload(pages, version, visit.toPixels);
      visit.steps = this._plans.use(pages[page]).steps;
      visit.nextStep = 0;
    } else {
      this._depth--;
      visit.close();
    }
  }

  /**
   * All of a group is uploaded before any of it is drawn, so that the GPU process does not start on the draws while
   * this thread still needs the processor.
   */
  private _upload(pages: readonly CommandPage[], version: number, toPixels: Matrix): void {
    for (let i = 0; i < pages.length; i++) {
      try {
        this._plans.use(pages[i]).update(pages[i], version, toPixels);
      } catch (error) {
        this._encoder.gpu.errors.push(error);
      }
    }
  }

  private _paintStep(step: Step, region: Region, toPixels: Matrix): void {
    const placed = this._commandToPixels;
    switch (step.kind) {
      case 'batch':
        return this._batches.paint(region, step, toPixels);
      case 'group':
        return this._enter(step, region, toPixels);
      case 'mesh':
        return this._meshes.paint(region, step, toPixels.times(step.matrix, placed));
      case 'native':
        return this._runNative(region, step, toPixels.times(step.matrix, placed));
      case 'stencil':
        return this._stencils.paint(
          region,
          step.command,
          step.outline,
          toPixels.times(step.command.matrix, placed),
        );
    }
  }

  private _runNative(region: Region, command: NativeCommand, toPixels: Matrix): void {
    try {
      this._encoder.runNative(region, command, toPixels);
    } finally {
      // Marks that the callback left would show in the next path.
      if (this._marksCanvas) this._encoder.clear(this._picture, null, true);
    }
  }
}
