import { Matrix, type RectangleLike } from '@inlay2d/korma-geom';
import type { CommandGroup, Layer } from '@inlay2d/render-commands';
import type { Step } from '../batching/draw-batch';
import type { Destination } from '../batching/path-geometry';
import { isDrawable } from '../tessellation/is-drawable';
import type { Outline } from '../tessellation/outline';
import { tessellate } from '../tessellation/tessellate';
import { Extent } from '../vertices/extent';
import { Box } from './box';
import type { FramePlan } from './frame-plan';
import type { LayerQuads } from './layer-quads';
import type { MaskPlanner } from './mask-planner';
import { Region } from './region';

/** What all the visits of a renderer share. */
export interface Planners {
  readonly plan: FramePlan;
  readonly masks: MaskPlanner;
  readonly layerQuads: LayerQuads;
  /** Whether the canvas has samples and a stencil buffer that are ours to use. */
  marksCanvas: boolean;
}

const NO_STEPS: readonly Step[] = [];
const UNIT_SQUARE: Outline = {
  points: [0, 0, 1, 0, 1, 1, 0, 1],
  rings: [[0, 1, 2, 3]],
  islands: [0],
  triangles: null,
  evenOdd: false,
  tangled: false,
  overlaps: false,
};
/** A clip whose sides lean by fewer pixels than this counts as upright, and needs no mask. */
const MAX_LEAN = 0.01;

const identity = /* @__PURE__ */ new Matrix();
const squareToPixels = /* @__PURE__ */ new Matrix();
const unitExtent = /* @__PURE__ */ new Extent(0, 0, 1, 1);
const extent = /* @__PURE__ */ new Extent();
const layerArea = /* @__PURE__ */ new Box();

/**
 * A group that is being planned. It gives the group a mask for each clip that is no upright rectangle, and a picture
 * for its layer. It also notes how far the planning has come.
 */
export class GroupVisit implements Destination {
  group!: CommandGroup;
  /** The next of the group's pages. */
  nextPage = 0;
  /** The steps of the current page, and the next of them. */
  steps = NO_STEPS;
  nextStep = 0;
  /** Where the group's commands go, and how. */
  readonly region = new Region();
  readonly toPixels = new Matrix();
  marksInPlace = false;
  /** Where the group as a whole goes, within its clips, and how: the same, unless it has a layer. */
  private readonly _outer = new Region();
  private readonly _toOuterPixels = new Matrix();
  private _layer: Layer | null = null;

  constructor(private readonly _planners: Planners) {}

  /** Starts on a group within its parent's region and transform. False, or an exception, needs no `close`. */
  open(group: CommandGroup, parent: Region, parentToPixels: Matrix): boolean {
    this.group = group;
    this.nextPage = 0;
    this.steps = NO_STEPS;
    this.nextStep = 0;
    this._layer = group.layer;
    this._outer.copyFrom(parent);
    parentToPixels.times(group.matrix, this._toOuterPixels);
    if (!isDrawable(this._toOuterPixels) || !this._clip(group) || !this._chooseRegion(group.layer))
      return false;
    this.marksInPlace = this._planners.marksCanvas && !this.region.picture.parent;
    if (this._outer.mask) this._outer.mask.sheet.holders++;
    return true;
  }

  /** Ends the visit, and plans the drawing of the group's layer if it has one. */
  close(): void {
    try {
      if (this._layer) this._finishLayer(this._layer);
    } finally {
      if (this._outer.mask) this._outer.mask.sheet.holders--;
    }
  }

  /** Returns whether anything is left. */
  private _clip({ clipRect, clipPath }: CommandGroup): boolean {
    const toPixels = this._toOuterPixels;
    if (clipRect && !this._clipToRectangle(clipRect)) return false;
    return (
      !clipPath || this._planners.masks.clip(this._outer, tessellate(clipPath, toPixels).outline, toPixels)
    );
  }

  private _clipToRectangle({ x, y, width, height }: RectangleLike): boolean {
    squareToPixels.setTo(width, 0, 0, height, x, y);
    const { a, b, c, d } = this._toOuterPixels.times(squareToPixels, squareToPixels);
    const upright = Math.min(Math.abs(b) + Math.abs(c), Math.abs(a) + Math.abs(d)) < MAX_LEAN;
    if (upright) return this._outer.narrow(extent.setTransformed(unitExtent, squareToPixels));
    return this._planners.masks.clip(this._outer, UNIT_SQUARE, squareToPixels);
  }

  /** Returns false for a layer of no size, and for one whose kept picture has been planned in its place. */
  private _chooseRegion(layer: Layer | null): boolean {
    const { plan } = this._planners;
    this.toPixels.copyFrom(layer?.size ? identity : this._toOuterPixels);
    if (!layer) {
      this.region.copyFrom(this._outer);
    } else if (layer.size) {
      const { width, height } = layer.size;
      if (!(width >= 1 && height >= 1)) return false;
      layerArea.setTo(0, 0, Math.ceil(width), Math.ceil(height));
      const use = layer.smoothing ? 'smooth' : 'sharp';
      const isKept = layer.version !== undefined;
      const cell = isKept && plan.findKept(this.group, use, layerArea);
      if (cell) {
        this._planners.layerQuads.add(plan, this._outer, cell, this._toOuterPixels, layer);
        return false;
      }
      this.region.reset(plan.openLayer(use, layerArea));
      if (isKept) plan.keepLayer(this.group);
    } else {
      this.region.reset(plan.openLayer('sharp', this._outer));
    }
    return true;
  }

  private _finishLayer(layer: Layer): void {
    const { plan, layerQuads } = this._planners;
    // With 'none', even the clear part of a layer replaces what is below it.
    const cell = plan.closeLayer(layer.size !== null || layer.blend === 'none');
    if (cell) layerQuads.add(plan, this._outer, cell, layer.size ? this._toOuterPixels : identity, layer);
  }
}
