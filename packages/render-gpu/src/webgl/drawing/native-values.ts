import { Matrix } from '@inlay2d/korma-geom';
import type { DrawCall } from '../../device/draw-call';
import type { Pass } from '../../device/gpu-device';
import { writeColor } from '../shaders/shader-uniforms';

/** What every WebGL backend tells a native callback. The backends' own context types describe each field. */
export interface NativeValues {
  /** To the pixels of the target. */
  readonly matrix: Matrix;
  /** Of the target. */
  width: number;
  /** Of the target. */
  height: number;
  /** To clip space, as a `mat3`. */
  readonly projection: Float32Array;
  /** The tint, as a `vec4`. */
  readonly color: Float32Array;
}

const toClip = /* @__PURE__ */ new Matrix();

/** Values to be filled in by {@link setNativeValues}. */
export function createNativeValues(): NativeValues {
  return {
    matrix: new Matrix(),
    width: 0,
    height: 0,
    projection: new Float32Array(9),
    color: new Float32Array(4),
  };
}

/** Fills in the values for a call within a pass. */
export function setNativeValues(
  values: NativeValues,
  call: DrawCall,
  { left, top, width, height }: Pass,
): void {
  values.width = width;
  values.height = height;
  call.matrix.translated(-left, -top, values.matrix);
  const { a, b, c, d, tx, ty } = toClip
    .setTo(2 / width, 0, 0, -2 / height, -1, 1)
    .times(values.matrix, toClip);
  values.projection.set([a, b, 0, c, d, 0, tx, ty, 1]);
  writeColor(values.color, 0, call.color);
}
