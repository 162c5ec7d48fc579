// Uniforms travel in `mat4`s, sixteen numbers to a call. That makes few calls, and no garbage: a library that takes
// a vector apart makes an object of each fraction. Every value still has a name, the same here and in GLSL.

/** The named parts of one `mat4`. */
export interface UniformLayout<Name extends string> {
  /** The index of each part's first number. */
  readonly at: Readonly<Record<Name, number>>;
  /** A macro for each part, which is its name after `i_`. */
  readonly macros: string;
}

/** Lays out parts of 1 to 4 numbers in the order given. None may cross from one column of four to the next. */
function layOut<Name extends string>(matrix: string, sizes: Record<Name, number>): UniformLayout<Name> {
  const at = {} as Record<Name, number>;
  let macros = '';
  let next = 0;
  for (const name of Object.keys(sizes) as Name[]) {
    const row = next % 4;
    macros += `#define i_${name} ${matrix}[${next >> 2}].${'xyzw'.slice(row, row + sizes[name])}\n`;
    at[name] = next;
    next += sizes[name];
  }
  return { at, macros };
}

/** What every draw has. */
export const DRAW_UNIFORMS = /* @__PURE__ */ layOut('i_drawUniforms', {
  /** From pixel space to clip space: a scale, then an offset. */
  toClip: 4,
  drawColor: 4,
  /** From positions to pixel space. */
  axes: 4,
  origin: 2,
  pixelsPerUnit: 1,
});

/** For colouring by position, and for a general variant. `DrawCall` says what each means. */
export const PAINT_UNIFORMS = /* @__PURE__ */ layOut('i_paintUniforms', {
  paintAxes: 4,
  paintOrigin: 2,
  coneCenter: 2,
  coneRadius: 1,
  coneGrowth: 1,
  patternSize: 2,
  patternRepeat: 1,
  patternSmoothing: 1,
  /** The bits of the call's own variant. */
  features: 1,
});

/** For a clip's mask. */
export const MASK_UNIFORMS = /* @__PURE__ */ layOut('i_maskUniforms', {
  /** From pixel space to the mask's texture coordinates: a scale, then an offset. */
  toMask: 4,
});

/** One for each texture of a batch. `TextureInput` says what each means. */
export const INPUT_UNIFORMS = /* @__PURE__ */ layOut('i_inputUniforms[i_inputIndex]', {
  channel: 1,
  distanceRange: 1,
  dilate: 1,
  softness: 1,
  texelSize: 2,
  reduction: 2,
  inputFrame: 4,
  footprint: 2,
  fit: 1,
});
