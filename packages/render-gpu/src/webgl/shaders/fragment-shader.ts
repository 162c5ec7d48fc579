import { Channel } from '../../device/draw-call';
import { textureCount, type Variant } from '../../device/variant';
import { sharedShader } from './shared-shader';
import { boxMeanFunction } from './shrink-shader';

/**
 * GLSL ES 1.00 in three parts: `texel`, which reads the draw's textures; `shade`, which gives a fragment its colour;
 * and `main`, which applies fringes and masks. `userShade` is the source of a `ShaderProgram`, or empty.
 */
export function fragmentShader(variant: Variant, userShade: string): string {
  // The compiler's log then counts the lines of the user's own source.
  const shade = userShade ? `#line 1\n${userShade}` : builtInShade();
  const textures = textureCount(variant);
  const coloring = textures > 0 ? [texelFunction(textures), shade] : [];
  return [sharedShader(variant), ...coloring, MAIN].join('\n');
}

function texelFunction(textures: number): string {
  return /* glsl */ `
    uniform sampler2D i_textures[i_TEXTURES];

    vec4 i_read(vec2 uv) {
      vec4 value;
      ${readFromUnits(0, textures)}
      return value;
    }

    vec4 texel(vec2 uv) {
      #if i_FRAMES && i_CLAMP
        uv = clamp(uv, i_uvLimits.xy, i_uvLimits.zw);
      #elif i_FILTER
        // Other layers lie next to this one.
        uv = clamp(uv, 0.5 / i_patternSize, 1.0 - 0.5 / i_patternSize) * i_paintAxes.xw + i_paintOrigin;
      #endif
      return i_read(uv);
    }
  `;
}

/** Samplers cannot be indexed by a varying, so a binary search picks one of the units from `from` up to `to`. */
function readFromUnits(from: number, to: number): string {
  if (to - from === 1) return /* glsl */ `value = texture2D(i_textures[${from}], uv);`;
  const middle = (from + to) >> 1;
  return /* glsl */ `
    if (i_unit < ${middle - 0.5}) {
      ${readFromUnits(from, middle)}
    } else {
      ${readFromUnits(middle, to)}
    }
  `;
}

function builtInShade(): string {
  return /* glsl */ `
    #if i_RADIAL
      // The colour is that of the last circle through the point. Its offset t solves a t^2 - 2 b t + c = 0.
      vec4 radial(vec2 point) {
        float a = dot(i_coneCenter, i_coneCenter) - i_coneGrowth * i_coneGrowth;
        float b = dot(point, i_coneCenter) + i_coneRadius * i_coneGrowth;
        float c = dot(point, point) - i_coneRadius * i_coneRadius;
        float discriminant = b * b - a * c;
        float spread = sqrt(max(discriminant, 0.0)) / abs(a);
        float t = b / a + spread;
        // There is no circle of negative radius, so try the other solution.
        if (i_coneRadius + t * i_coneGrowth < 0.0) t -= 2.0 * spread;
        // When all the circles touch at one point, the equation is linear.
        if (abs(a) < 1e-5) t = 0.5 * c / b;
        bool missed = discriminant < 0.0 || i_coneRadius + t * i_coneGrowth < 0.0;
        return missed ? vec4(0.0) : texture2D(i_textures[0], vec2(t));
      }
    #endif

    #if i_PATTERN
      // WebGL 1 repeats only textures whose sides are powers of two, so patterns wrap and filter by hand.
      vec4 patternTexel(vec2 cell) {
        vec2 uv = (cell + 0.5) / i_patternSize;
        bool shown = i_patternRepeat > 0.0 || floor(uv) == vec2(0.0);
        return shown ? texture2D(i_textures[0], fract(uv)) : vec4(0.0);
      }

      vec4 pattern(vec2 point) {
        // Without smoothing the weights are 0, which leaves the nearest texel.
        vec2 corner = point - 0.5 * i_patternSmoothing;
        vec2 weight = fract(corner) * i_patternSmoothing;
        vec2 cell = floor(corner);
        vec4 upper = mix(patternTexel(cell), patternTexel(cell + vec2(1.0, 0.0)), weight.x);
        vec4 lower = mix(patternTexel(cell + vec2(0.0, 1.0)), patternTexel(cell + 1.0), weight.x);
        return mix(upper, lower, weight.y);
      }
    #endif

    #if i_FIELD
      // The channel is a whole number, but interpolation may leave it a little off.
      float readChannel(vec4 value, float channel) {
        float median = max(min(value.r, value.g), min(max(value.r, value.g), value.b));
        float firstTwo = channel < 0.5 ? value.r : value.g;
        float lastTwo = channel < 2.5 ? value.b : value.a;
        float stored = channel < 1.5 ? firstTwo : lastTwo;
        return channel < float(${Channel.MEDIAN}) - 0.5 ? stored : median;
      }

      vec4 field(vec4 value) {
        float coverage = clamp(readChannel(value, i_field.x) * i_field.y + i_field.z, 0.0, 1.0);
        // A batch may have ordinary images between its glyphs.
        return i_field.x > float(${Channel.COLOR}) - 0.5 ? value : vec4(coverage);
      }
    #endif

    #if i_SHRINK
      ${boxMeanFunction()}
    #endif

    vec4 filtered(vec2 uv) {
      #if i_SHRINK
        if (i_SHRINK_ON) return boxMean(uv);
      #endif
      return texel(uv);
    }

    vec4 paint(vec2 uv) {
      // The texture of a gradient is one row of pixels.
      if (i_LINEAR_ON) return texture2D(i_textures[0], uv);
      #if i_RADIAL
        if (i_RADIAL_ON) return radial(uv);
      #endif
      #if i_PATTERN
        if (i_PATTERN_ON && !i_SHRINK_ON) return pattern(uv);
      #endif
      #if i_FIELD
        return field(filtered(uv));
      #else
        return filtered(uv);
      #endif
    }

    vec4 shade(vec2 uv, vec4 color) {
      return color * paint(uv);
    }
  `;
}

// This follows a user's source, whose macros must not catch its names.
const MAIN = /* glsl */ `
  #if i_MASK
    uniform sampler2D i_mask;
  #endif

  void main() {
    vec4 i_result = i_tint;
    #if i_TEXTURES > 0
      bool i_isTextured = i_FRAMES_ON || i_MESH_ON || i_FILTER_ON;
      #if i_FRAMES && i_FRINGE
        i_isTextured = i_isTextured && i_edgeCoverage > i_FAR_INSIDE * 0.5;
      #endif
      if (i_isTextured || i_PAINT_ON) i_result = shade(i_uv, i_tint);
    #endif

    #if i_FRINGE
      // Multisampling evaluates a varying at the pixel's centre even when that lies outside the triangle.
      i_result *= clamp(i_edgeCoverage, 0.0, 1.0);
    #endif

    #if i_CUTOUT
      if (i_CUTOUT_ON && texture2D(i_mask, i_maskUv).a < 0.5) discard;
    #endif
    #if i_MASK
      if (i_MASK_ON && !i_CUTOUT_ON) i_result *= texture2D(i_mask, i_maskUv).a;
    #endif

    gl_FragColor = i_result;
  }
`;
