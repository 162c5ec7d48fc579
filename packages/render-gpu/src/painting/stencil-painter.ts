import { Matrix, Rectangle } from '@inlay2d/korma-geom';
import { multiplyPacked, type PathCommand } from '@inlay2d/render-commands';
import { GEOMETRY_LIFE, type Cache } from '../resources/cache';
import type { Surface } from '../resources/surfaces';
import type { Outline } from '../tessellation/outline';
import { colorByPaint } from './coloring';
import type { DrawEncoder } from './draw-encoder';
import { Region } from './region';
import { StencilShape } from './stencil-shape';

/** X and y of the four samples in a pixel: the rotated grid of 4× multisampling. */
const SAMPLES = [-0.125, -0.375, 0.375, -0.125, 0.125, 0.375, -0.375, 0.125];
/** What one sample adds to a mask. */
const QUARTER_WHITE = 0x40404040;

/** Draws and clips to outlines of any kind by counting in the stencil buffer, then covering what was marked. */
export class StencilPainter {
  private readonly _shapes: Cache<Outline, StencilShape>;
  private readonly _bounds = new Rectangle();
  private readonly _toSample = new Matrix();
  private readonly _inMask = new Region();
  private readonly _inPath = new Region();

  /** `_marksCanvas` says that the canvas has samples and a stencil buffer that are ours to use. */
  constructor(
    private readonly _encoder: DrawEncoder,
    private readonly _marksCanvas: boolean,
  ) {
    const { gpu } = _encoder;
    this._shapes = gpu.cache(GEOMETRY_LIFE, (outline: Outline) => new StencilShape(gpu, outline));
  }

  /** Narrows a region to an outline. Returns its new mask, for the caller to give back, or null if nothing is left. */
  clip(region: Region, outline: Outline, toPixels: Matrix): Surface | null {
    const shape = this._narrowTo(region, outline, toPixels);
    return shape && this._addMask(region, shape, toPixels);
  }

  paint(region: Region, command: PathCommand, outline: Outline, toPixels: Matrix): void {
    const encoder = this._encoder;
    const { color, blend } = command;
    const { paint } = command.shape;
    const inPath = this._inPath.copyFrom(region);
    const shape = this._narrowTo(inPath, outline, toPixels);
    if (!shape) return;
    const coloring = paint.kind === 'color' ? 0 : colorByPaint(encoder, paint, toPixels);
    if (coloring === null) return;
    const tint = paint.kind === 'color' ? multiplyPacked(color, paint.color.premultiplied) : color;
    // Under a mask, 'none' drops fragments, and those would leave their marks behind.
    const leavesMarks = region.mask !== null && blend === 'none';
    if (this._marksCanvas && !region.pass.target && !leavesMarks) {
      this._mark(inPath, shape, toPixels);
      encoder.call.color = tint;
      encoder.fill(inPath, coloring, blend, 'cover');
    } else {
      const mask = this._addMask(inPath, shape, toPixels);
      encoder.call.color = tint;
      encoder.fill(inPath, coloring, blend, 'off');
      mask.giveBack();
    }
  }

  /** Narrows the region's box to the outline's. Returns its triangles, or null if it is out of sight. */
  private _narrowTo(region: Region, outline: Outline, toPixels: Matrix): StencilShape | null {
    if (outline.rings.length === 0) return null;
    const shape = this._shapes.use(outline);
    return region.narrow(toPixels.transformRectangle(shape.bounds, this._bounds), 0.5) ? shape : null;
  }

  private _mark(region: Region, shape: StencilShape, toPixels: Matrix): void {
    this._encoder.setTriangles(shape.buffer, shape.vertexCount);
    this._encoder.draw(region, 0, toPixels, 'normal', null, shape.rule);
  }

  /** Multisamples by hand, one sample at a time, which needs no extension and no larger surface. */
  private _addMask(region: Region, shape: StencilShape, toPixels: Matrix): Surface {
    const encoder = this._encoder;
    const inMask = this._inMask;
    const { left, top, right, bottom } = region;
    const mask = encoder.openSurface('mask', left, top, right - left, bottom - top, inMask);
    // Drawing through the old mask multiplies it in.
    inMask.mask = region.mask;
    encoder.call.color = QUARTER_WHITE;
    for (let i = 0; i < SAMPLES.length; i += 2) {
      this._mark(inMask, shape, toPixels.translated(SAMPLES[i], SAMPLES[i + 1], this._toSample));
      encoder.fill(inMask, 0, 'add', 'cover');
    }
    region.mask = mask;
    return mask;
  }
}
