import type { BlendMode, ShaderProgram } from '@inlay2d/render-commands';
import type { BlendingFunction, Buffer, Elements, Framebuffer2D, Texture2D } from 'regl';

interface Attribute {
  buffer: Buffer | null;
  offset: number;
  stride: number;
  readonly type: string;
  readonly normalized: boolean;
}

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Everything that regl reads in a draw. One object is reused, and a draw sets only what its variant needs. */
export interface DrawProps {
  framebuffer: Framebuffer2D | null;
  readonly viewport: Box;
  readonly scissor: Box;
  blend: BlendFactors;
  elements: Elements | null;
  offset: number;
  count: number;
  program: ShaderProgram | null;

  readonly position: Attribute;
  readonly meshUv: Attribute;
  readonly frame: Attribute;
  readonly extra: Attribute;
  readonly color: Attribute;

  // Numbers reach the shaders in `mat4`s, which regl hands on whole. It takes a vector apart, and that allocates.

  /** The matrix from positions to pixel space, the pixels per unit of the positions, `view` and `multiplier`. */
  readonly common: Float32Array;
  /** The matrix from pixel space to the paint's coordinates, `maskView` and `args`. */
  readonly effects: Float32Array;
  /** Scale and offset from pixel space to clip space. */
  readonly view: Float32Array;
  readonly multiplier: Float32Array;
  /** Scale and offset from pixel space to the mask's texture. */
  readonly maskView: Float32Array;
  /** Whatever the paint needs. */
  readonly args: Float32Array;
  mask: Texture2D | null;
  readonly texture: Texture2D[];
  /** Per texture: channel, distance range, dilation and softness, and then the inverse of its size. */
  readonly source: Float32Array[];
}

interface BlendFactors {
  readonly src: BlendingFunction;
  readonly dst: BlendingFunction;
}

/** The most textures in one draw, however many units there are. */
export const MAX_TEXTURES = 16;

export const BLEND_FACTORS: Record<BlendMode, BlendFactors> = {
  normal: { src: 'one', dst: 'one minus src alpha' },
  none: { src: 'one', dst: 'zero' },
  add: { src: 'one', dst: 'one' },
  multiply: { src: 'dst color', dst: 'one minus src alpha' },
  screen: { src: 'one', dst: 'one minus src color' },
  erase: { src: 'zero', dst: 'one minus src alpha' },
  below: { src: 'one minus dst alpha', dst: 'one' },
};

export function createDrawProps(): DrawProps {
  const attribute = (type: string): Attribute => ({
    buffer: null,
    offset: 0,
    stride: 0,
    type,
    normalized: type === 'uint8',
  });
  const mat4 = (): Float32Array => new Float32Array(16);
  const common = mat4();
  const effects = mat4();
  return {
    framebuffer: null,
    viewport: { x: 0, y: 0, width: 0, height: 0 },
    scissor: { x: 0, y: 0, width: 0, height: 0 },
    blend: BLEND_FACTORS.normal,
    elements: null,
    offset: 0,
    count: 0,
    program: null,
    position: attribute('float'),
    meshUv: attribute('float'),
    frame: attribute('uint16'),
    extra: attribute('uint16'),
    color: attribute('uint8'),
    common,
    effects,
    view: common.subarray(8),
    multiplier: common.subarray(12),
    maskView: effects.subarray(8),
    args: effects.subarray(12),
    mask: null,
    texture: [],
    source: Array.from({ length: MAX_TEXTURES }, mat4),
  };
}

export function pointAttribute(attribute: Attribute, buffer: Buffer, offset = 0, stride = 0): void {
  attribute.buffer = buffer;
  attribute.offset = offset;
  attribute.stride = stride;
}
