import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import type { BlendMode, PackedColor, Paint, ShaderProgram } from '@inlay2d/render-commands';
import type { Buffer, Elements } from 'regl';
import { BLEND_FACTORS, createDrawProps, pointAttribute, type DrawProps } from '../gpu/draw-props';
import type { Gpu } from '../gpu/gpu';
import { createPipelines } from '../gpu/pipelines';
import { createSurfacePool, type Surface, type SurfacePool, type SurfaceUse } from '../gpu/surfaces';
import { createTextures, type Textures } from '../gpu/textures';
import { CUTOUT, LAYER, LINEAR, MASK, PATTERN, RADIAL, TEXTURE_SHIFT } from '../gpu/variant';
import { gradientRamp } from './gradient-ramp';
import type { Region } from './region';

/** The lowest level of drawing: set geometry and a colour, then draw into a region. */
export interface Pen {
  readonly props: DrawProps;
  readonly textures: Textures;
  readonly surfaces: SurfacePool;
  /** Lends a surface that covers the region's box. */
  surfaceFor(region: Region, use: SurfaceUse): Surface;
  setGeometry(positions: Buffer, base: number, indices: Elements | null, first: number, count: number): void;
  /** Sets the geometry to the square from 0 to 1. */
  setSquare(): void;
  setColor(color: PackedColor): void;
  /** Colours by a gradient or a pattern whose coordinates `toPixels` maps. Returns the variant bits, or 0 for no paint at all. */
  setPaint(paint: Exclude<Paint, { kind: 'color' }>, toPixels: Matrix): number;
  /** Colours by a surface whose pixel space `toPixels` maps. Returns the variant bits. */
  setSurface(surface: Surface, toPixels: Matrix): number;
  draw(
    region: Region,
    variant: number,
    matrix: MatrixLike,
    blend: BlendMode,
    program?: ShaderProgram | null,
  ): void;
  /** Draws the region's whole box. */
  fill(region: Region, variant: number, blend: BlendMode): void;
  clear(region: Region, color: PackedColor, stencil: boolean): void;
  /** Runs `body` with the region as regl's current target. It must not throw. */
  within(region: Region, body: () => void): void;
  destroy(): void;
}

const ONE_TEXTURE = 1 << TEXTURE_SHIFT;

export function createPen(gpu: Gpu): Pen {
  const { regl } = gpu;
  const props = createDrawProps();
  const pipelines = createPipelines(gpu);
  const textures = createTextures(gpu);
  const surfaces = createSurfacePool(gpu);
  const square = regl.buffer([0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1]);
  const scratch = new Matrix();
  const inverse = new Matrix();
  const colorOnly = { color: props.multiplier as never };
  const withStencil = { ...colorOnly, stencil: 0 };
  const clearColor = (): void => regl.clear(colorOnly);
  const clearBoth = (): void => regl.clear(withStencil);

  function aim({ target, left, top, right, bottom }: Region): void {
    const { viewport, scissor } = props;
    const { width, height } = target;
    props.framebuffer = target.framebuffer;
    viewport.width = width;
    viewport.height = height;
    scissor.x = left - target.left;
    scissor.y = target.top + height - bottom;
    scissor.width = right - left;
    scissor.height = bottom - top;
    setVector(
      props.view,
      2 / width,
      -2 / height,
      (-2 * target.left) / width - 1,
      (2 * target.top) / height + 1,
    );
  }

  /** From a surface's pixel space to its texture's coordinates. */
  function toTexture({ texture, left, top, height }: Surface): Matrix {
    return scratch.setTo(
      1 / texture.width,
      0,
      0,
      -1 / texture.height,
      -left / texture.width,
      (top + height) / texture.height,
    );
  }

  const setPaintSpace = (fromLocal: Matrix, toPixels: Matrix): void =>
    setMatrix(props.effects, fromLocal.times(toPixels.inverted(inverse), inverse));

  const pen: Pen = {
    props,
    textures,
    surfaces,
    surfaceFor: ({ left, top, right, bottom }, use) => surfaces(use, left, top, right - left, bottom - top),

    setGeometry(positions, base, indices, first, count) {
      pointAttribute(props.position, positions, base * 8);
      props.elements = indices;
      props.offset = first;
      props.count = count;
    },

    setSquare: () => pen.setGeometry(square, 0, null, 0, 6),

    setColor(color) {
      for (let i = 0; i < 4; i++) props.multiplier[i] = ((color >>> (i * 8)) & 255) / 255;
    },

    setPaint(paint, toPixels) {
      if (paint.kind === 'bitmap') {
        const { bitmap } = paint;
        props.texture[0] = textures.get(bitmap, false);
        setVector(props.args, bitmap.width, bitmap.height, +paint.repeat, +paint.smoothing);
        setPaintSpace(scratch.copyFrom(paint.matrix).inverted(scratch), toPixels);
        return PATTERN | ONE_TEXTURE;
      }
      const { x0, y0, r0 } = paint;
      const dx = paint.x1 - x0;
      const dy = paint.y1 - y0;
      const dr = paint.r1 - r0;
      const squared = dx * dx + dy * dy + dr * dr;
      if (!squared) return 0;
      props.texture[0] = textures.get(gradientRamp(paint.stops), true);
      if (paint.kind === 'linear') {
        setPaintSpace(
          scratch.setTo(dx / squared, 0, dy / squared, 0, -(x0 * dx + y0 * dy) / squared, 0),
          toPixels,
        );
        return LINEAR | ONE_TEXTURE;
      }
      // In units of the gradient's own size, the shader's test for a cone that touches its apex needs no scale.
      const unit = 1 / Math.sqrt(squared);
      setVector(props.args, dx * unit, dy * unit, r0 * unit, dr * unit);
      setPaintSpace(scratch.setTo(unit, 0, 0, unit, -x0 * unit, -y0 * unit), toPixels);
      return RADIAL | ONE_TEXTURE;
    },

    setSurface(surface, toPixels) {
      const { texture, width, height } = surface;
      props.texture[0] = texture;
      setVector(props.args, (width - 0.5) / texture.width, (height - 0.5) / texture.height, 0, 0);
      setPaintSpace(toTexture(surface), toPixels);
      return LAYER | ONE_TEXTURE;
    },

    draw(region, variant, matrix, blend, program = null) {
      aim(region);
      setMatrix(props.common, matrix);
      props.blend = BLEND_FACTORS[blend];
      props.program = program;
      if (region.mask) {
        const { a, d, tx, ty } = toTexture(region.mask);
        setVector(props.maskView, a, d, tx, ty);
        props.mask = region.mask.texture;
        variant |= blend === 'none' ? MASK | CUTOUT : MASK;
      }
      pipelines.draw(variant, props);
    },

    fill(region, variant, blend) {
      const { left, top, right, bottom } = region;
      pen.setSquare();
      pen.draw(region, variant, inverse.setTo(right - left, 0, 0, bottom - top, left, top), blend);
    },

    clear(region, color, stencil) {
      pen.setColor(color);
      pen.within(region, stencil ? clearBoth : clearColor);
    },

    within(region, body) {
      aim(region);
      pipelines.scope(props, body);
    },

    destroy: square.destroy,
  };
  return pen;
}

export function setVector(out: Float32Array, x: number, y: number, z: number, w: number): void {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = w;
}

function setMatrix(out: Float32Array, { a, b, c, d, tx, ty }: MatrixLike): void {
  setVector(out, a, b, c, d);
  out[4] = tx;
  out[5] = ty;
  out[6] = Math.sqrt(Math.abs(a * d - b * c));
}
