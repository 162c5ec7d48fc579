import { Feature, textureCount, type Variant } from '../../device/variant';
import { PAINT_UNIFORMS } from './uniform-layout';

/**
 * How both shaders start: a variant's switches, and what passes from one shader to the other. For each feature, such as
 * `MASK`, `i_MASK` is 1 if the variant has its code, and `i_MASK_ON` is true if a draw uses it. They differ only in a
 * general variant. Every global and macro starts with `i_`, which leaves all other names to a user's program.
 */
export function sharedShader(variant: Variant): string {
  const switches = Object.entries(Feature).map(([name, bit]) => {
    const has = (variant & bit) !== 0;
    const isOn = has && variant & Feature.GENERAL ? `(fract(i_features / ${bit * 2}.0) >= 0.5)` : has;
    return `#define i_${name} ${Number(has)}\n#define i_${name}_ON ${isOn}\n`;
  });
  return /* glsl */ `
    ${switches.join('')}
    #define i_PAINT_ON (i_LINEAR_ON || i_RADIAL_ON || i_PATTERN_ON)
    #define i_TEXTURES ${textureCount(variant)}

    precision highp float;

    uniform mat4 i_paintUniforms;
    ${PAINT_UNIFORMS.macros}

    varying vec4 i_tint;
    #if i_TEXTURES > 0
      varying vec2 i_uv;
    #endif
    #if i_TEXTURES > 1
      varying float i_unit;
    #endif
    #if i_FRAMES && i_CLAMP
      // The centres of the frame's first and last texel.
      varying vec4 i_uvLimits;
    #endif
    #if i_SHRINK
      // In texels of the texture that is bound, as i_uv then is: the part that may be read, and the size of a pixel.
      varying vec4 i_boxLimits;
      varying vec2 i_boxSize;
      // One over that texture's size.
      varying vec2 i_boxTexel;
    #endif
    #if i_FIELD
      // The channel to read, then the slope and the offset that turn its value into a coverage.
      varying vec3 i_field;
    #endif
    #if i_FRINGE
      // From 0 to 1 across a fringe. A textured quad has i_FAR_INSIDE, which saves a varying to tell it apart.
      varying float i_edgeCoverage;
      #define i_FAR_INSIDE 10000.0
    #endif
    #if i_MASK
      varying vec2 i_maskUv;
    #endif
  `;
}
