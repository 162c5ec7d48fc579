import { Matrix } from '@inlay2d/korma-geom';
import { PACKED_WHITE, type BlendMode, type PackedColor, type ShaderProgram } from '@inlay2d/render-commands';
import type { GpuBuffer, GpuTexture } from './gpu-objects';
import { MAX_TEXTURES, type Variant } from './variant';

/** A rectangle of pixel space with whole edges. */
export interface PixelBox {
  /** The first column. */
  readonly left: number;
  /** The first row. */
  readonly top: number;
  /** One past the last column. */
  readonly right: number;
  /** One past the last row. */
  readonly bottom: number;
}

/**
 * What a draw does with the stencil buffer. `'nonzero'`, `'evenodd'` and `'union'` draw no colour, and mark what
 * the triangles enclose by that rule. `'cover'` draws only where there are marks, and wipes them.
 */
export type StencilMode = 'off' | 'nonzero' | 'evenodd' | 'union' | 'cover';

/** What a texture's coverage is read from, besides its channels 0 to 3. */
export const Channel = {
  /** The median of red, green and blue. */
  MEDIAN: 4,
  /** No coverage: the texture holds colours. */
  COLOR: 5,
} as const;

/** A footprint is how many texels a pixel spans along one axis. `SHRINK` reads every one of them up to this. */
export const MAX_FOOTPRINT = 9.5;

/** How a quad meets the pixels. */
export const Fit = {
  /** It is sampled at each pixel's centre. */
  SAMPLED: 0,
  /** With `SHRINK`, each pixel gets the mean of what it covers. */
  AVERAGED: 1,
  /** With `SIDES`, an upright quad covers whole pixels, each of which shows one texel. */
  CRISP: 2,
} as const;

/** A texture of a draw. The numbers matter only to a variant with `FRAMES` or `SHRINK`. */
export class TextureInput {
  /** Null until a draw has used this unit. */
  texture: GpuTexture | null = null;
  /** In texels. */
  width = 1;
  /** In texels. */
  height = 1;
  /** From 0 to 3 for red, green, blue and alpha, or one of {@link Channel}. */
  channel: number = Channel.COLOR;
  /** Texels that the distances from 0 to 1 span. 0 for a texture that is no distance field. */
  distanceRange = 0;
  /** Texels by which a distance field's edge moves outwards. */
  dilate = 0;
  /** Texels added to the width of that edge. */
  softness = 0;
  /** One of the values of `Fit`. */
  fit: number = Fit.SAMPLED;
  /** Below 1 where `texture` is a reduced copy, whose size is that share of `width` and `height`, rounded up. */
  reductionX = 1;
  /** As `reductionX`, downwards. */
  reductionY = 1;
  /** For `SHRINK` without `FRAMES`: the footprints, in texels before any reduction. */
  footprintX = 1;
  /** As `footprintX`, downwards. */
  footprintY = 1;
  /** And the texels that may be read. */
  readonly frame = { left: 0, top: 0, right: 1, bottom: 1 };
}

/** Everything that one draw reads. A renderer has one, and sets only what the draw's variant uses. */
export class DrawCall {
  /** What the draw asks for. Its pipeline is of this variant, or of a `GENERAL` one. */
  variant: Variant = 0;
  /** The buffers that the variant's attributes name. */
  readonly vertexBuffers: (GpuBuffer | null)[] = [null, null, null, null];
  /** The vertex that index 0 stands for. */
  baseVertex = 0;
  /** Null draws the vertices in order. */
  indices: GpuBuffer | null = null;
  /** The first index, or the first vertex if there are no indices. */
  first = 0;
  /** Three for each triangle. */
  count = 0;
  /** From the positions to pixel space. */
  readonly matrix: Matrix = new Matrix();

  /** Nothing is drawn outside it. It lies within the pass. */
  scissor: PixelBox = { left: 0, top: 0, right: 0, bottom: 0 };
  /** How the triangles meet what is below them. */
  blend: BlendMode = 'normal';
  /** The pass has a stencil buffer unless this is `'off'`. */
  stencil: StencilMode = 'off';
  /** Multiplies everything, except in a batch, whose vertices have their whole colour. */
  color: PackedColor = PACKED_WHITE;
  /** By texture unit. */
  readonly inputs: readonly TextureInput[] = Array.from({ length: MAX_TEXTURES }, () => new TextureInput());
  /** The values for a user's program. */
  uniforms: ShaderProgram['uniforms'] = undefined;

  /**
   * From pixel space to what the paint is looked up by: for `LINEAR`, x along the gradient from 0 to 1; for `RADIAL`,
   * the coordinates of `cone`; for `PATTERN`, texels. For `FILTER` it leads from the unit square to texture coordinates.
   */
  readonly paintMatrix: Matrix = new Matrix();
  /** For `RADIAL`: the circle at offset t has its centre at t times `x`, `y`, and a radius of `radius + t * growth`. */
  readonly cone = { x: 0, y: 0, radius: 0, growth: 0 };
  /** For `PATTERN`: its size in texels, and how it is read. For `FILTER`: the layer's size. */
  readonly pattern = { width: 1, height: 1, repeat: false, smoothing: false };

  /** For `MASK`: its alpha is the clip's coverage. */
  mask: GpuTexture | null = null;
  /** For `MASK`: from pixel space to the mask's texture coordinates. It only scales and moves. */
  readonly maskMatrix: Matrix = new Matrix();
}
