import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import type { StencilStep } from '../batching/draw-batch';
import type { GpuBuffer } from '../device/gpu-objects';
import { Box } from '../planning/box';
import { NOT_COPIED, type MaskSet } from '../planning/mask-set';
import type { Sheet } from '../planning/sheet';
import type { Cache } from '../resources/cache';
import type { Outline } from '../tessellation/outline';
import type { StencilRule, StencilShape } from '../vertices/stencil-shape';
import { pathColor } from '../vertices/write-vertices';
import { colorByPaint, isBlank } from './coloring';
import type { DrawEncoder } from './draw-encoder';

/** X and y of the four samples in a pixel: the rotated grid of 4× multisampling. */
const SAMPLES = [-0.125, -0.375, 0.375, -0.125, 0.125, 0.375, -0.375, 0.125];
/** What one sample adds to a mask. */
const QUARTER_WHITE = 0x40404040;

/** Draws outlines of any kind, and masks of them, by counting in the stencil buffer and covering what was marked. */
export class StencilPainter {
  private readonly _wholeSheet = new Box();
  private readonly _toSample = new Matrix();

  constructor(
    private readonly _encoder: DrawEncoder,
    private readonly _shapes: Cache<Outline, StencilShape>,
  ) {}

  /** Paints a path where the encoder is aimed. Unless it is marked `inPlace`, the encoder's mask is the path's own. */
  paintPath({ command, outline }: StencilStep, toPixels: Matrix, inPlace: boolean): void {
    const encoder = this._encoder;
    const { paint } = command.shape;
    if (isBlank(paint)) return;
    if (inPlace) {
      const { buffer, vertexCount, rule } = this._shapes.use(outline);
      this._mark(buffer, vertexCount, toPixels, rule);
    }
    const coloring = paint.kind === 'color' ? 0 : colorByPaint(encoder, paint, toPixels);
    encoder.call.color = pathColor(command);
    encoder.fill(coloring, command.blend, inPlace ? 'cover' : 'off');
  }

  /** Multisamples a cleared sheet by hand, one sample at a time, which needs no extension and no larger surface. */
  paintMasks(sheet: Sheet, set: MaskSet): void {
    this._wholeSheet.setTo(0, sheet.top, sheet.width, 0);
    this._encoder.call.color = QUARTER_WHITE;
    for (let i = 0; i < set.runs.length; i++) set.runs[i].positions.send();
    for (let sample = 0; sample < SAMPLES.length; sample += 2) {
      this._markSample(sheet, set, sample);
      this._coverSample(sheet, set);
    }
  }

  private _markSample(sheet: Sheet, { runs, masks, count }: MaskSet, sample: number): void {
    const encoder = this._encoder;
    const toSample = this._toSample.setTo(1, 0, 0, 1, SAMPLES[sample], SAMPLES[sample + 1]);
    encoder.aim(sheet, this._wholeSheet);
    for (let i = 0; i < runs.length; i++) {
      const { positions, vertexCount, rule } = runs[i];
      if (vertexCount > 0) this._mark(positions.buffer, vertexCount, toSample, rule);
    }
    for (let i = 0; i < count; i++) {
      const { shape, toSheet, place, firstVertex } = masks[i];
      if (firstVertex !== NOT_COPIED) continue;
      encoder.aim(sheet, place);
      toSheet.translated(SAMPLES[sample], SAMPLES[sample + 1], toSample);
      this._mark(shape.buffer, shape.vertexCount, toSample, shape.rule);
    }
  }

  private _coverSample(sheet: Sheet, { masks, count }: MaskSet): void {
    const encoder = this._encoder;
    if (sheet.level === 0) {
      encoder.aim(sheet, this._wholeSheet);
      return encoder.fill(0, 'add', 'cover');
    }
    for (let i = 0; i < count; i++) {
      const { box, outer, cell } = masks[i];
      // Drawing through the outer mask multiplies it in.
      encoder.aim(sheet, box, outer, cell.dx, cell.dy);
      encoder.fill(0, 'add', 'cover');
    }
  }

  private _mark(positions: GpuBuffer, vertexCount: number, toPixels: MatrixLike, rule: StencilRule): void {
    this._encoder.setTriangles(positions, vertexCount);
    this._encoder.draw(0, toPixels, 'normal', null, rule);
  }
}
