import { refuse } from '@inlay2d/internal';

/** A GLSL ES 1.00 fragment shader that replaces the built-in one. Needs `capabilities.shaders`. */
export interface ShaderProgram {
  /**
   * Source that defines `vec4 shade(vec2 uv, vec4 color)` and returns a premultiplied colour. `uv` runs
   * from 0 to 1 across the whole bitmap, `color` is the premultiplied tint, and `texel(uv)` reads the
   * bitmap. Declare your own uniforms above the function.
   */
  readonly fragment: string;
  /** Values by uniform name, read at every draw: a float, or 2, 3 or 4 of them for a vector. */
  readonly uniforms?: Readonly<Record<string, number | readonly number[]>>;
}

/** How a quad reads its bitmap. Make one with {@link quadStyle}. */
export interface QuadStyle {
  /**
   * `'color'` (the default) tints the bitmap's colours. The others draw the quad's own colour through a
   * coverage: `'alpha'` reads that from `channel`, `'sdf'` derives it from a distance in `channel`, and
   * `'msdf'` from the median of red, green and blue. A distance of one half is the edge; more is inside.
   */
  readonly sampling: 'color' | 'alpha' | 'sdf' | 'msdf';
  /** Linear filtering (the default), or nearest neighbour when false. */
  readonly smoothing: boolean;
  /** 0 to 3 for red, green, blue and alpha (the default), as stored: never multiplied by alpha. */
  readonly channel: number;
  /** Bitmap pixels that the distances from 0 to 1 span. Default 4. */
  readonly distanceRange: number;
  /** Bitmap pixels by which a distance field's edge moves outwards, for bold and outlines. Default 0. */
  readonly dilate: number;
  /** Bitmap pixels added to the width of a distance field's edge, for shadows. Default 0. */
  readonly softness: number;
  /** Replaces all of the above but `smoothing`. Default null. */
  readonly program: ShaderProgram | null;
}

const interned = /* @__PURE__ */ new Map<string, QuadStyle>();

/**
 * An immutable style with defaults filled in. Equal options usually give the same object, which lets
 * a backend batch without comparing fields. Keep the result: this call is too slow for every quad.
 */
export function quadStyle(options: Partial<QuadStyle> = {}): QuadStyle {
  const { sampling = 'color', smoothing = true, channel = 3, distanceRange = 4 } = options;
  const { dilate = 0, softness = 0, program = null } = options;
  const style = { sampling, smoothing, channel, distanceRange, dilate, softness, program };
  const check = (name: keyof QuadStyle, wanted: string, valid: boolean): void => {
    if (!valid) refuse(name, wanted, style[name], RangeError);
  };
  check('sampling', 'color, alpha, sdf or msdf', /^(color|alpha|m?sdf)$/.test(sampling));
  check('channel', 'an integer from 0 to 3', (channel & 3) === channel);
  check('distanceRange', 'above 0', distanceRange > 0);
  check('dilate', 'a finite number', Number.isFinite(dilate));
  check('softness', '0 or more', softness >= 0);
  if (program) return style;
  const key = Object.values(style).join();
  if (!interned.has(key)) {
    // An animated outline asks for a new style in every frame.
    if (interned.size > 255) interned.clear();
    interned.set(key, style);
  }
  return interned.get(key)!;
}
