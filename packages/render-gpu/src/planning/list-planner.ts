import { Matrix } from '@inlay2d/korma-geom';
import type {
  CommandGroup,
  CommandList,
  CommandPage,
  MeshCommand,
  NativeCommand,
} from '@inlay2d/render-commands';
import { createBatchingContext } from '../batching/batching-context';
import type { DrawBatch, Step } from '../batching/draw-batch';
import { PagePlan } from '../batching/page-plan';
import { GEOMETRY_LIFE, type Cache } from '../resources/cache';
import type { Gpu } from '../resources/gpu';
import { Extent } from '../vertices/extent';
import { GroupVisit, type Planners } from './group-visit';
import type { Clear } from './job';
import { Region } from './region';

/** Walks whole lists in painting order, brings their buffers up to date, and makes each step a job of the frame's plan. */
export class ListPlanner {
  private readonly _pagePlans: Cache<CommandPage, PagePlan>;
  /** The part of the canvas that the list may draw in. */
  private readonly _picture = new Region();
  private readonly _listToPixels = new Matrix();
  private readonly _commandToPixels = new Matrix();
  private readonly _extent = new Extent();
  private readonly _clearAll: Clear = { kind: 'clear', color: 0, stencil: false };
  private readonly _clearViewport: Clear = { kind: 'clear', color: 0, stencil: false };
  private readonly _clearMarks: Clear = { kind: 'clear', color: null, stencil: true };
  /** The open groups, up to `_depth`. The stack is explicit because groups may nest deeper than calls can. */
  private readonly _visits: GroupVisit[] = [];
  private _depth = 0;

  constructor(
    private readonly _gpu: Gpu,
    private readonly _planners: Planners,
  ) {
    const batching = createBatchingContext(_gpu);
    this._pagePlans = _gpu.cache(GEOMETRY_LIFE, (page: CommandPage) => new PagePlan(batching, page));
  }

  /** Plans a list, and has the plan drawn. What goes wrong is left out, and added to the frame's errors. */
  run(list: CommandList): void {
    const gpu = this._gpu;
    const { plan } = this._planners;
    gpu.turn = 0;
    try {
      if (this._prepareCanvas(list)) this._enter(list.root, this._picture, this._listToPixels);
    } catch (error) {
      gpu.report(error);
    }
    for (let turn = 1; this._depth > 0; turn++) {
      try {
        if (plan.isFull) plan.flush();
        gpu.turn = turn;
        this._advance(this._visits[this._depth - 1], list.version);
      } catch (error) {
        gpu.report(error);
      }
    }
    plan.flush();
  }

  /** Finds the part of the canvas to draw in, and clears it. Returns false if there is none. */
  private _prepareCanvas(list: CommandList): boolean {
    const { plan, masks, layerQuads } = this._planners;
    const { canvas, clears } = this._gpu.output;
    const { width, height, scaleX, scaleY } = canvas;
    const { viewport, backgroundColor, borderColor } = list;
    const toPixels = this._listToPixels.setTo(scaleX, 0, 0, scaleY, 0, 0);
    const extent = this._extent;
    this._planners.marksCanvas = clears && canvas.multisampled;
    this._clearAll.stencil = this._planners.marksCanvas;
    plan.begin(width, height);
    masks.begin();
    layerQuads.begin();

    const picture = this._picture.reset(plan.canvas);
    if (!picture.narrow(extent.setTo(0, 0, list.width * scaleX, list.height * scaleY))) return false;
    this._clearAll.color = (viewport ? borderColor : backgroundColor).premultiplied;
    if (clears) plan.add(picture, this._clearAll, toPixels, null);
    if (!viewport) return true;
    extent.setTo(viewport.x, viewport.y, viewport.x + viewport.width, viewport.y + viewport.height);
    if (!picture.narrow(extent.setTransformed(extent, toPixels))) return false;
    this._clearViewport.color = backgroundColor.premultiplied;
    if (clears) plan.add(picture, this._clearViewport, toPixels, null);
    return true;
  }

  /** Pushes a group, unless nothing of it can show. */
  private _enter(group: CommandGroup, region: Region, toPixels: Matrix): void {
    this._visits[this._depth] ??= new GroupVisit(this._planners);
    if (this._visits[this._depth].open(group, region, toPixels)) this._depth++;
  }

  /** Does the next thing in a group. It moves on before it acts, so that what throws is not tried again. */
  private _advance(visit: GroupVisit, version: number): void {
    const { pages } = visit.group;
    if (visit.nextStep < visit.steps.length) {
      this._planStep(visit.steps[visit.nextStep++], visit);
    } else if (visit.nextPage < pages.length) {
      const pagePlan = PagePlan.claim(this._pagePlans.use(pages[visit.nextPage++]), visit);
      pagePlan.update(version, visit);
      visit.steps = pagePlan.steps;
      visit.nextStep = 0;
    } else {
      this._depth--;
      visit.close();
    }
  }

  private _planStep(step: Step, { region, toPixels, marksInPlace }: GroupVisit): void {
    switch (step.kind) {
      case 'batch':
        return this._planBatch(region, step, toPixels);
      case 'group':
        return this._enter(step, region, toPixels);
      case 'mesh':
        return this._planMesh(region, step, toPixels.times(step.matrix, this._commandToPixels));
      case 'native':
        return this._runNative(region, step, toPixels.times(step.matrix, this._commandToPixels));
      case 'stencil':
        return this._planners.masks.planPath(region, step, toPixels, marksInPlace);
    }
  }

  private _planBatch(region: Region, batch: DrawBatch, toPixels: Matrix): void {
    const { plan, masks } = this._planners;
    if (batch.maskedPaths.length > 0) masks.planBatch(region, batch, toPixels);
    else plan.addBatch(region, batch, toPixels, batch.firstIndex, batch.indexCount, null);
  }

  private _planMesh(region: Region, command: MeshCommand, toPixels: Matrix): void {
    const { positions } = command.mesh;
    const extent =
      region.picture.parent && this._extent.clear().addPoints(positions, 0, positions.length >> 1);
    this._planners.plan.add(region, command, toPixels, extent);
  }

  /** A callback may read or change anything, so all that comes before it is drawn first, and nothing that comes after. */
  private _runNative(region: Region, command: NativeCommand, toPixels: Matrix): void {
    const { plan, marksCanvas } = this._planners;
    if (region.picture.parent) plan.flush();
    plan.add(region, command, toPixels, null);
    // Marks that the callback left would show in the next path.
    if (marksCanvas) plan.add(this._picture, this._clearMarks, toPixels, null);
    plan.flush();
  }
}
