import type { MatrixLike } from '@inlay2d/korma-geom';
import type { PackedColor } from '@inlay2d/render-commands';
import type { DrawCall } from '../../device/draw-call';
import type { Pass } from '../../device/gpu-device';
import { Feature, featuresOf, MAX_TEXTURES, textureCount, type Variant } from '../../device/variant';
import { DRAW_UNIFORMS, INPUT_UNIFORMS, MASK_UNIFORMS, PAINT_UNIFORMS } from './uniform-layout';

/** The values of the built-in shaders' `mat4` uniforms. Each field is named as its uniform, less the `i_`. */
export class ShaderUniforms {
  /** Every variant has these. */
  readonly drawUniforms: Float32Array = new Float32Array(16);
  /** For a variant that colours by position. */
  readonly paintUniforms: Float32Array = new Float32Array(16);
  /** For `MASK`. */
  readonly maskUniforms: Float32Array = new Float32Array(16);
  /** For `FRAMES` and `SHRINK`: sixteen numbers for each texture. */
  readonly inputUniforms: Float32Array = new Float32Array(16 * MAX_TEXTURES);

  /** Sets what stays the same throughout a pass. */
  setPass({ left, top, width, height }: Pass): void {
    const out = this.drawUniforms;
    const { toClip } = DRAW_UNIFORMS.at;
    // Clip space runs from -1 to 1, with y up.
    out[toClip] = 2 / width;
    out[toClip + 1] = -2 / height;
    out[toClip + 2] = (-2 * left) / width - 1;
    out[toClip + 3] = (2 * top) / height + 1;
  }

  /** Sets what a variant reads of a call. */
  setCall(call: DrawCall, variant: Variant): void {
    const out = this.drawUniforms;
    const { at } = DRAW_UNIFORMS;
    const { a, b, c, d } = call.matrix;
    writeMatrix(out, at.axes, at.origin, call.matrix);
    out[at.pixelsPerUnit] = Math.sqrt(Math.abs(a * d - b * c));
    if (!(variant & Feature.BATCH)) writeColor(out, at.drawColor, call.color);
    if (readsPaintUniforms(variant)) this._setPaint(call);
    if (variant & Feature.MASK) this._setMask(call);
    if (variant & (Feature.FRAMES | Feature.SHRINK)) this._setInputs(call, textureCount(variant));
  }

  private _setPaint({ variant, paintMatrix, cone, pattern }: DrawCall): void {
    const out = this.paintUniforms;
    const { at } = PAINT_UNIFORMS;
    writeMatrix(out, at.paintAxes, at.paintOrigin, paintMatrix);
    out[at.features] = featuresOf(variant);
    out[at.coneCenter] = cone.x;
    out[at.coneCenter + 1] = cone.y;
    out[at.coneRadius] = cone.radius;
    out[at.coneGrowth] = cone.growth;
    out[at.patternSize] = pattern.width;
    out[at.patternSize + 1] = pattern.height;
    out[at.patternRepeat] = pattern.repeat ? 1 : 0;
    out[at.patternSmoothing] = pattern.smoothing ? 1 : 0;
  }

  private _setMask({ maskMatrix }: DrawCall): void {
    const out = this.maskUniforms;
    const { toMask } = MASK_UNIFORMS.at;
    out[toMask] = maskMatrix.a;
    out[toMask + 1] = maskMatrix.d;
    out[toMask + 2] = maskMatrix.tx;
    out[toMask + 3] = maskMatrix.ty;
  }

  private _setInputs({ inputs }: DrawCall, count: number): void {
    const out = this.inputUniforms;
    const { at } = INPUT_UNIFORMS;
    for (let unit = 0; unit < count; unit++) {
      const input = inputs[unit];
      const start = unit * 16;
      out[start + at.channel] = input.channel;
      out[start + at.distanceRange] = input.distanceRange;
      out[start + at.dilate] = input.dilate;
      out[start + at.softness] = input.softness;
      out[start + at.texelSize] = 1 / input.width;
      out[start + at.texelSize + 1] = 1 / input.height;
      out[start + at.reduction] = input.reductionX;
      out[start + at.reduction + 1] = input.reductionY;
      out[start + at.fit] = input.fit;
    }
    const { frame, footprintX, footprintY } = inputs[0];
    out[at.inputFrame] = frame.left;
    out[at.inputFrame + 1] = frame.top;
    out[at.inputFrame + 2] = frame.right;
    out[at.inputFrame + 3] = frame.bottom;
    out[at.footprint] = footprintX;
    out[at.footprint + 1] = footprintY;
  }
}

function readsPaintUniforms(variant: Variant): boolean {
  return (
    (variant & (Feature.LINEAR | Feature.RADIAL | Feature.PATTERN | Feature.GENERAL | Feature.FILTER)) !== 0
  );
}

/** Writes red, green, blue and alpha from index `at`, each from 0 to 1. */
export function writeColor(out: Float32Array, at: number, color: PackedColor): void {
  for (let channel = 0; channel < 4; channel++) out[at + channel] = ((color >>> (channel * 8)) & 255) / 255;
}

function writeMatrix(out: Float32Array, axes: number, origin: number, matrix: MatrixLike): void {
  out[axes] = matrix.a;
  out[axes + 1] = matrix.b;
  out[axes + 2] = matrix.c;
  out[axes + 3] = matrix.d;
  out[origin] = matrix.tx;
  out[origin + 1] = matrix.ty;
}
