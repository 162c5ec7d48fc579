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

  /** From positions to pixel space. */
  readonly matrix: Float32Array;
  /** From pixel space to the paint's coordinates. */
  readonly paint: Float32Array;
  /** Scale and offset from pixel space to clip space. */
  readonly view: Float32Array;
  /** Scale and offset from pixel space to the mask's texture. */
  readonly maskView: Float32Array;
  readonly multiplier: Float32Array;
  /** Whatever the paint needs. */
  readonly args: Float32Array;
  /** Pixels per unit of the positions. */
  scale: number;
  mask: Texture2D | null;
  readonly texture: Texture2D[];
  /** Per texture, the inverse of its size. */
  readonly size: Float32Array[];
  /** Per texture: channel, distance range, dilation and softness. */
  readonly field: Float32Array[];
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
  const vector = (): Float32Array => new Float32Array(4);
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
    matrix: new Float32Array(9),
    paint: new Float32Array(9),
    view: vector(),
    maskView: vector(),
    multiplier: vector(),
    args: vector(),
    scale: 1,
    mask: null,
    texture: [],
    size: Array.from({ length: MAX_TEXTURES }, () => new Float32Array(2)),
    field: Array.from({ length: MAX_TEXTURES }, vector),
  };
}

export function pointAttribute(attribute: Attribute, buffer: Buffer, offset = 0, stride = 0): void {
  attribute.buffer = buffer;
  attribute.offset = offset;
  attribute.stride = stride;
}
