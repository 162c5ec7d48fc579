import { Matrix } from '@inlay2d/korma-geom';
import type { BitmapPaint, GradientPaint } from '@inlay2d/render-commands';
import type { DrawCall } from '../device/draw-call';
import { Feature, withTextures, type Variant } from '../device/variant';
import type { Surface } from '../resources/surfaces';
import type { DrawEncoder } from './draw-encoder';
import { gradientRamp } from './gradient-ramp';

// Each function here sets up a draw call to take its colour from a pixel's position. It returns the variant bits
// for that. `toPixels` leads from the coordinates of the paint or the surface to pixel space.

const inverse = /* @__PURE__ */ new Matrix();

/** Colours by a gradient or a pattern. Returns null for a gradient of no length, which paints nothing. */
export function colorByPaint(
  encoder: DrawEncoder,
  paint: GradientPaint | BitmapPaint,
  toPixels: Matrix,
): Variant | null {
  const feature = paint.kind === 'bitmap' ? setPattern(encoder, paint) : setGradient(encoder, paint);
  if (feature === null) return null;
  startFromPixels(encoder.call, toPixels);
  return feature | withTextures(1);
}

/** Colours by what was drawn into a surface. */
export function colorBySurface(call: DrawCall, surface: Surface, toPixels: Matrix): Variant {
  call.inputs[0].texture = surface.target.texture;
  call.layerLimit.u = (surface.width - 0.5) / surface.textureWidth;
  call.layerLimit.v = (surface.height - 0.5) / surface.textureHeight;
  surface.toTexture(call.paintMatrix);
  startFromPixels(call, toPixels);
  return Feature.LAYER | withTextures(1);
}

function setPattern({ call, textures }: DrawEncoder, paint: BitmapPaint): Variant {
  const { bitmap } = paint;
  const { pattern, paintMatrix } = call;
  // The shader filters by hand, across the seam.
  call.inputs[0].texture = textures.get(bitmap, false);
  pattern.width = bitmap.width;
  pattern.height = bitmap.height;
  pattern.repeat = paint.repeat;
  pattern.smoothing = paint.smoothing;
  paintMatrix.copyFrom(paint.matrix).inverted(paintMatrix);
  return Feature.PATTERN;
}

function setGradient({ call, textures }: DrawEncoder, paint: GradientPaint): Variant | null {
  const { x0, y0, r0 } = paint;
  const dx = paint.x1 - x0;
  const dy = paint.y1 - y0;
  const dr = paint.r1 - r0;
  const lengthSquared = dx * dx + dy * dy + dr * dr;
  if (!lengthSquared) return null;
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

/** Makes `paintMatrix`, which starts from the paint's coordinates, start from pixel space. */
function startFromPixels({ paintMatrix }: DrawCall, toPixels: Matrix): void {
  paintMatrix.times(toPixels.inverted(inverse), paintMatrix);
}
