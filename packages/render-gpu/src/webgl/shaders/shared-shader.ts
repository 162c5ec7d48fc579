import { Feature, textureCount, type Variant } from '../../device/variant';
import { PAINT_UNIFORMS } from './uniform-layout';

/**
 * How both shaders start: a variant's switches, each 0 or 1, and what passes from one shader to the other.
 * Every global and macro starts with `i_`, which leaves all other names to a user's program.
 */
export function sharedShader(variant: Variant): string {
  const switches = Object.entries(Feature).map(
    ([name, bits]) => `#define i_${name} ${variant & bits ? 1 : 0}\n`,
  );
  return /* glsl */ `
    ${switches.join('')}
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
    #if i_FIELD
      // The channel to read, then the slope and the offset that turn its value into a coverage.
      varying vec3 i_field;
    #endif
    #if i_FRINGE
      varying float i_edgeCoverage;
    #endif
    #if i_MASK
      varying vec2 i_maskUv;
    #endif
  `;
}
