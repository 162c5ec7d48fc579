import { length, TIE_BREAK } from '@inlay2d/internal';
import { Matrix } from '@inlay2d/korma-geom';
import type { BitmapPaint, GradientPaint, Paint } from '@inlay2d/render-commands';
import type { DrawCall } from '../device/draw-call';
import { Feature, withTextures, type Variant } from '../device/variant';
import type { DrawEncoder } from './draw-encoder';
import { gradientRamp } from './gradient-ramp';
import { shrinkInput } from './shrunk-input';

const inverse = /* @__PURE__ */ new Matrix();

/** Whether a paint is a gradient of no length, which paints nothing. */
export function isBlank(paint: Paint): boolean {
  return paint.kind !== 'color' && paint.kind !== 'bitmap' && !squaredLength(paint);
}

/**
 * Sets up the draw call to take its colour from a gradient or a pattern that is not blank, and returns the variant bits
 * for that. `toPixels` leads from the paint's coordinates to pixel space.
 */
export function colorByPaint(
  encoder: DrawEncoder,
  paint: GradientPaint | BitmapPaint,
  toPixels: Matrix,
): Variant {
  if (paint.kind === 'bitmap') return setPattern(encoder, paint, toPixels) | withTextures(1);
  const feature = setGradient(encoder, paint);
  startFromPixels(encoder.call, toPixels);
  return feature | withTextures(1);
}

function setPattern(encoder: DrawEncoder, paint: BitmapPaint, toPixels: Matrix): Variant {
  const { bitmap } = paint;
  const { pattern, paintMatrix, inputs } = encoder.call;
  const input = inputs[0];
  pattern.width = bitmap.width;
  pattern.height = bitmap.height;
  pattern.repeat = paint.repeat;
  pattern.smoothing = paint.smoothing;
  paintMatrix.copyFrom(paint.matrix).inverted(paintMatrix);
  startFromPixels(encoder.call, toPixels);
  if (!paint.smoothing) paintMatrix.pretranslated(-TIE_BREAK, -TIE_BREAK, paintMatrix);
  input.footprintX = length(paintMatrix.a, paintMatrix.c);
  input.footprintY = length(paintMatrix.b, paintMatrix.d);
  input.frame.left = 0;
  input.frame.top = 0;
  input.frame.right = bitmap.width;
  input.frame.bottom = bitmap.height;
  if (paint.smoothing && shrinkInput(encoder, bitmap)) return Feature.PATTERN | Feature.SHRINK;
  // The shader filters by hand, across the seam.
  input.texture = encoder.textures.get(bitmap, false);
  return Feature.PATTERN;
}

function setGradient({ call, textures }: DrawEncoder, paint: GradientPaint): Variant {
  const { x0, y0, r0 } = paint;
  const dx = paint.x1 - x0;
  const dy = paint.y1 - y0;
  const dr = paint.r1 - r0;
  const lengthSquared = squaredLength(paint);
  call.inputs[0].texture = textures.get(gradientRamp(paint.stops), true);
  if (paint.kind === 'linear') {
    const start = -(x0 * dx + y0 * dy) / lengthSquared;
    call.paintMatrix.setTo(dx / lengthSquared, 0, dy / lengthSquared, 0, start, 0);
    return Feature.LINEAR;
  }
  // In units of the gradient's own size, the shader's test for a cone that touches its apex needs no scale.
  const unit = 1 / Math.sqrt(lengthSquared);
  const { cone } = call;
  cone.x = dx * unit;
  cone.y = dy * unit;
  cone.radius = r0 * unit;
  cone.growth = dr * unit;
  call.paintMatrix.setTo(unit, 0, 0, unit, -x0 * unit, -y0 * unit);
  return Feature.RADIAL;
}

function squaredLength({ x0, y0, r0, x1, y1, r1 }: GradientPaint): number {
  return (x1 - x0) ** 2 + (y1 - y0) ** 2 + (r1 - r0) ** 2;
}

/** Makes `paintMatrix`, which starts from the paint's coordinates, start from pixel space. */
function startFromPixels({ paintMatrix }: DrawCall, toPixels: Matrix): void {
  paintMatrix.times(toPixels.inverted(inverse), paintMatrix);
}
