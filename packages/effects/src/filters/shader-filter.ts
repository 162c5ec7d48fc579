import { checkLength, checkString, refuse } from '@inlay2d/internal';
import type { Filter, FilterInput, FilterPlan } from '@inlay2d/view-tree';
import { checkOptions } from './settable-filter';

type Uniforms = Record<string, number | readonly number[]>;

/** What {@link shaderFilter} takes. */
export interface ShaderFilterOptions<U extends Uniforms = Uniforms> {
  /**
   * GLSL ES 1.00 that defines `vec4 shade(vec2 uv, vec4 color)` and returns a premultiplied colour, as for a view's
   * `program`. `uv` runs from 0 to 1 across what the view draws, and beyond that in the padding. `texel(uv)` reads the
   * view's picture, and `color` is white. Declare your own uniforms above the function.
   */
  fragment: string;
  /** Starting values by uniform name: a float, or 2, 3 or 4 of them for a vector. Default: none. */
  uniforms?: U;
  /** {@inheritDoc ShaderFilter.padding} */
  padding?: number;
}

// The user's functions get other names, so that they can work in coordinates that do not depend on the picture's
// border or on the part of the view that it holds. Names that start with `inlay` are ours.
const BEFORE = /* glsl */ `
  uniform vec4 inlayBounds;

  vec4 inlayTexel(vec2 uv) {
    return texel(inlayBounds.xy + uv * inlayBounds.zw);
  }

  #define texel inlayTexel
  #define shade inlayShade
`;

const AFTER = /* glsl */ `
  #undef shade
  #undef texel
  uniform vec2 inlayPadding;

  vec4 shade(vec2 inlayUv, vec4 inlayColor) {
    inlayUv = (inlayUv - inlayBounds.xy) / inlayBounds.zw;
    bool inlayOutside = any(greaterThan(abs(inlayUv - 0.5), inlayPadding + 0.5));
    return inlayOutside ? vec4(0.0) : inlayColor * inlayShade(inlayUv, vec4(1.0));
  }
`;

/** What {@link shaderFilter} makes. Its padding and its uniforms may be set or tweened. */
export class ShaderFilter<U extends Uniforms = Uniforms> implements Filter {
  /** The object that was given. A change to it, or to an array in it, shows in the next frame. */
  readonly uniforms: U;
  private readonly _source: string;
  private _padding = 0;
  private _version = 0;
  /** The padding and every number of the uniforms, when the version was last read. */
  private readonly _seen: number[] = [];

  /** @internal */
  constructor(fragment: string, uniforms: U) {
    // The compiler's log then counts the lines of the user's own source.
    this._source = [BEFORE, '#line 1', fragment, AFTER].join('\n');
    this.uniforms = uniforms;
  }

  /** How far beyond the view the shader may draw, and how far from a pixel it reads, in the view's units. Default 0. */
  get padding(): number {
    return this._padding;
  }
  set padding(value: number) {
    this._padding = checkLength('padding', value);
  }

  /** The padding. */
  get reach(): number {
    return this._padding;
  }

  /** Rises whenever the padding or a uniform has changed. */
  get version(): number {
    let count = this._see(0, this._padding);
    for (const name in this.uniforms) {
      const value = this.uniforms[name];
      if (typeof value === 'number') count = this._see(count, value);
      else for (let i = 0; i < value?.length; i++) count = this._see(count, value[i]);
    }
    return this._version;
  }

  /** The pass for one picture. */
  plan({ width, height, scaleX, scaleY, bounds }: FilterInput): FilterPlan {
    if (!(bounds.width > 0 && bounds.height > 0)) return { steps: [] };
    // Half a pixel more takes in those that the view's edge only touches.
    const paddingX = (this._padding * scaleX + 0.49) / bounds.width;
    const paddingY = (this._padding * scaleY + 0.49) / bounds.height;
    const uniforms = {
      ...this.uniforms,
      inlayBounds: [bounds.x / width, bounds.y / height, bounds.width / width, bounds.height / height],
      inlayPadding: [paddingX, paddingY],
    };
    return { steps: [{ filter: { program: { fragment: this._source, uniforms }, apply: null } }] };
  }

  private _see(index: number, value: number): number {
    if (!Object.is(this._seen[index], value)) this._version++;
    this._seen[index] = value;
    return index + 1;
  }
}

/**
 * A filter of your own, for the WebGL backends. On any other it is left out, and the stage reports that once. If the
 * shader does not compile, or a uniform has no value, the view is drawn without it and `render` throws.
 */
export function shaderFilter<U extends Uniforms = Uniforms>(
  options: ShaderFilterOptions<U>,
): ShaderFilter<U> {
  const known = ['fragment', 'uniforms', 'padding'];
  const { fragment, uniforms = {} as U, padding = 0 } = checkOptions('shaderFilter', options, known);
  if (typeof uniforms !== 'object' || !uniforms) refuse('uniforms', 'an object', uniforms);
  const filter = new ShaderFilter(checkString('fragment', fragment), uniforms);
  filter.padding = padding;
  return filter;
}
