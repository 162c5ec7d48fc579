import { Matrix, Rectangle, type RectangleLike } from '@inlay2d/korma-geom';
import type { CommandGroup, Layer } from '@inlay2d/render-commands';
import type { Step } from '../batching/draw-batch';
import type { Surface } from '../resources/surfaces';
import { isDrawable } from '../tessellation/is-drawable';
import type { Outline } from '../tessellation/outline';
import { tessellate } from '../tessellation/tessellate';
import { colorBySurface } from './coloring';
import type { DrawEncoder } from './draw-encoder';
import { Region } from './region';
import type { StencilPainter } from './stencil-painter';

const NO_STEPS: readonly Step[] = [];
const UNIT_SQUARE: Outline = {
  points: [0, 0, 1, 0, 1, 1, 0, 1],
  rings: [[0, 1, 2, 3]],
  triangles: null,
  evenOdd: false,
  tangled: false,
  overlaps: false,
};
/** A clip whose sides lean by fewer pixels than this counts as upright, and needs no mask. */
const MAX_LEAN = 0.01;

const identity = /* @__PURE__ */ new Matrix();
const squareToPixels = /* @__PURE__ */ new Matrix();
const box = /* @__PURE__ */ new Rectangle();

/**
 * A group that is being drawn. It decides which passes the group needs: one for each clip that is no upright
 * rectangle, and one for a layer. It also notes how far the drawing has come.
 */
export class GroupVisit {
  group!: CommandGroup;
  /** The next of the group's pages. */
  nextPage = 0;
  /** The steps of the current page, and the next of them. */
  steps = NO_STEPS;
  nextStep = 0;
  /** Where the group's commands go, and how. */
  readonly region = new Region();
  readonly toPixels = new Matrix();
  /** Where the group as a whole goes, within its clips, and how: the same, unless it has a layer. */
  private readonly _outer = new Region();
  private readonly _toOuterPixels = new Matrix();
  private _mask: Surface | null = null;
  private _layer: Surface | null = null;

  constructor(
    private readonly _encoder: DrawEncoder,
    private readonly _stencils: StencilPainter,
  ) {}

  /** Starts on a group within its parent's region and transform. False, or an exception, needs no `close`. */
  open(group: CommandGroup, parent: Region, parentToPixels: Matrix): boolean {
    this.group = group;
    this.nextPage = 0;
    this.steps = NO_STEPS;
    this.nextStep = 0;
    this._outer.copyFrom(parent);
    parentToPixels.times(group.matrix, this._toOuterPixels);
    let shows = false;
    try {
      shows = isDrawable(this._toOuterPixels) && this._clip(group) && this._chooseRegion(group.layer);
    } finally {
      if (!shows) this._giveBackSurfaces();
    }
    return shows;
  }

  /** Ends the visit, and draws the group's layer if it has one. */
  close(): void {
    try {
      if (this._layer) this._drawLayer(this._layer, this.group.layer!);
    } finally {
      this._giveBackSurfaces();
    }
  }

  /** Returns whether anything is left. */
  private _clip({ clipRect, clipPath }: CommandGroup): boolean {
    const toPixels = this._toOuterPixels;
    if (clipRect && !this._clipToRectangle(clipRect)) return false;
    return !clipPath || this._clipToOutline(tessellate(clipPath, toPixels).outline, toPixels);
  }

  private _clipToRectangle(rectangle: RectangleLike): boolean {
    const toPixels = this._toOuterPixels;
    squareToPixels.setTo(rectangle.width, 0, 0, rectangle.height, rectangle.x, rectangle.y);
    const { a, b, c, d } = toPixels.times(squareToPixels, squareToPixels);
    const upright = Math.min(Math.abs(b) + Math.abs(c), Math.abs(a) + Math.abs(d)) < MAX_LEAN;
    if (upright) return this._outer.narrow(toPixels.transformRectangle(rectangle, box));
    return this._clipToOutline(UNIT_SQUARE, squareToPixels);
  }

  private _clipToOutline(outline: Outline, toPixels: Matrix): boolean {
    const mask = this._stencils.clip(this._outer, outline, toPixels);
    // The new mask has the old one multiplied in.
    this._mask?.giveBack();
    this._mask = mask;
    return mask !== null;
  }

  /** Returns false for a layer of no size. */
  private _chooseRegion(layer: Layer | null): boolean {
    const { region } = this;
    this.toPixels.copyFrom(layer?.size ? identity : this._toOuterPixels);
    if (!layer) {
      region.copyFrom(this._outer);
    } else if (layer.size) {
      const { width, height } = layer.size;
      if (!(width >= 1 && height >= 1)) return false;
      const use = layer.smoothing ? 'smooth' : 'sharp';
      this._layer = this._encoder.openSurface(use, 0, 0, Math.ceil(width), Math.ceil(height), region);
    } else {
      const { left, top, right, bottom } = this._outer;
      this._layer = this._encoder.openSurface('sharp', left, top, right - left, bottom - top, region);
    }
    return true;
  }

  private _drawLayer(surface: Surface, { size, color, blend }: Layer): void {
    const encoder = this._encoder;
    const toPixels = size ? this._toOuterPixels : identity;
    const variant = colorBySurface(encoder.call, surface, toPixels);
    squareToPixels.setTo(surface.width, 0, 0, surface.height, surface.left, surface.top);
    encoder.call.color = color;
    encoder.setUnitSquare();
    encoder.draw(this._outer, variant, toPixels.times(squareToPixels, squareToPixels), blend);
  }

  private _giveBackSurfaces(): void {
    this._mask?.giveBack();
    this._layer?.giveBack();
    this._mask = null;
    this._layer = null;
  }
}
