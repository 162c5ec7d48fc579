import { Matrix } from '@inlay2d/korma-geom';
import type { BlendMode, Layer } from '@inlay2d/render-commands';
import { DrawBatch, MAX_QUADS, type BatchBuffers } from '../batching/draw-batch';
import type { GpuBuffer } from '../device/gpu-objects';
import { Role } from '../device/vertex-layout';
import type { Gpu } from '../resources/gpu';
import { BatchVertices } from '../vertices/batch-vertices';
import type { Extent } from '../vertices/extent';
import type { FramePlan } from './frame-plan';
import type { FilteredLayer } from './job';
import { Pool } from './pool';
import type { Region } from './region';
import type { Cell } from './sheet';

const identity = /* @__PURE__ */ new Matrix();
const squareToPixels = /* @__PURE__ */ new Matrix();

/** The quads, in pixel space, that show a frame's finished layers. Neighbours from one sheet share a draw call. */
export class LayerQuads implements BatchBuffers {
  readonly vertexBuffers: readonly GpuBuffer[];
  readonly indices = null;
  readonly density = null;
  private readonly _vertices: BatchVertices;
  private readonly _batches: Partial<Record<BlendMode, DrawBatch>> = {};
  private readonly _filtered = new Pool(() => ({ kind: 'filtered' }) as FilteredLayer);
  private _count = 0;

  constructor(gpu: Gpu) {
    this._vertices = new BatchVertices(gpu);
    this.vertexBuffers = this._vertices.buffers;
  }

  /** Starts on a frame. */
  begin(): void {
    this._count = 0;
    this._filtered.takeBackAll();
  }

  /** Plans the drawing of a finished layer into a region. `toPixels` leads there from the layer's pixel space. */
  add(plan: FramePlan, region: Region, cell: Cell, toPixels: Matrix, layer: Layer): void {
    if (layer.filter && layer.size) return this._addFiltered(plan, region, cell, toPixels, layer);
    const { color, blend } = layer;
    const quad = this._count++;
    this._vertices.reserve(this._count * 4);
    this._vertices.setTargetQuad(quad * 4, cell, toPixels, cell.column, cell.row, Role.TEXTURED);
    this._vertices.setColor(quad * 4, 4, color);

    this._batches[blend] ??= new DrawBatch(this, 'sheet', blend, 0, 0, null);
    const batch = this._batches[blend];
    const { picture } = region;
    const last = picture.lastJob;
    batch.markMoved();
    plan.addBatch(region, batch, identity, quad * 6, 6, cell.sheet);
    const continues =
      last !== picture.lastJob &&
      last?.work === batch &&
      last.firstIndex + last.indexCount === quad * 6 &&
      last.sheet === cell.sheet &&
      last.mask === region.mask &&
      last.equals(region);
    if (continues) picture.mergeLastInto(last);
    if (this._count < MAX_QUADS) return;
    plan.flush();
    this._count = 0;
  }

  /** Uploads the quads that changed. */
  send(): void {
    this._vertices.send();
  }

  /** Only the newest quad is ever asked about. */
  measure(_: DrawBatch, extent: Extent): void {
    extent.addPoints(this._vertices.positions.floats, this._count * 4 - 4, this._count * 4);
  }

  destroy(): void {
    this._vertices.destroy();
  }

  private _addFiltered(plan: FramePlan, region: Region, cell: Cell, toPixels: Matrix, layer: Layer): void {
    const work = this._filtered.take();
    work.cell = cell;
    work.layer = layer;
    squareToPixels.setTo(cell.width, 0, 0, cell.height, 0, 0);
    plan.add(region, work, toPixels.times(squareToPixels, squareToPixels), null);
  }
}
