import type { Variant } from '../../device/variant';
import { DENSITY_OF_ONE, DENSITY_STEPS, FULL_SHARE, Role } from '../../device/vertex-layout';
import { sharedShader } from './shared-shader';
import { aimBoxFunction } from './shrink-shader';
import { fitQuadFunction } from './sides-shader';
import { DRAW_UNIFORMS, INPUT_UNIFORMS, MASK_UNIFORMS } from './uniform-layout';

/** GLSL ES 1.00, which both WebGL versions take. `vertex-layout.ts` says what the attributes hold. */
export function vertexShader(variant: Variant): string {
  return /* glsl */ `
    ${sharedShader(variant)}

    attribute vec2 i_position;
    attribute vec2 i_meshUv;
    attribute vec4 i_color;
    attribute vec4 i_frame;
    attribute vec4 i_detail;

    uniform mat4 i_drawUniforms;
    ${DRAW_UNIFORMS.macros}
    uniform mat4 i_maskUniforms;
    ${MASK_UNIFORMS.macros}

    vec2 transform(vec2 point, vec4 axes, vec2 origin) {
      return axes.xy * point.x + axes.zw * point.y + origin;
    }

    vec2 fit(vec2 point, vec4 scaleAndOffset) {
      return point * scaleAndOffset.xy + scaleAndOffset.zw;
    }

    #if i_FRAMES || i_SHRINK
      uniform mat4 i_inputUniforms[i_TEXTURES];
      ${INPUT_UNIFORMS.macros}
      #if i_TEXTURES > 1
        int i_inputIndex;
      #else
        const int i_inputIndex = 0;
      #endif
    #endif

    #if i_SIDES
      ${fitQuadFunction()}
    #endif
    #if i_SHRINK
      ${aimBoxFunction()}
    #endif

    #if i_FRAMES
      // Finds the corner's place in its texture, and how that texture is read.
      void readFrame() {
        vec2 texelSize = i_texelSize;
        vec2 share = i_detail.xy / float(${FULL_SHARE});
        i_uv = mix(i_frame.xy, i_frame.zw, share) * texelSize;
        #if i_SIDES
          i_uv += quadSlide * texelSize;
        #endif

        #if i_CLAMP
          i_uvLimits = (i_frame + vec4(0.5, 0.5, -0.5, -0.5)) * texelSize.xyxy;
        #endif

        #if i_FIELD
          // This undoes encodeDensity.
          float texelsPerUnit = exp2((i_detail.w - float(${DENSITY_OF_ONE})) / float(${DENSITY_STEPS}));
          // The edge is one pixel wide plus the softness, in texels, but never so wide that a distance of 0 shows.
          float room = i_distanceRange - 2.0 * i_dilate;
          float width = min(texelsPerUnit / i_pixelsPerUnit + i_softness, max(room, 0.01));
          vec2 ramp = vec2(i_distanceRange / width, 0.5 - 0.5 * room / width);
          // A texture with no range holds the coverage itself.
          i_field = vec3(i_channel, i_distanceRange > 0.0 ? ramp : vec2(1.0, 0.0));
        #endif
      }
    #endif

    void main() {
      #if i_TEXTURES > 1
        i_unit = max(i_detail.z - float(${Role.TEXTURED}), 0.0);
        i_inputIndex = int(i_unit);
      #endif

      vec2 pixel = transform(i_position, i_axes, i_origin);
      #if i_SIDES
        if (i_SIDES_ON) fitQuad(pixel);
      #endif
      gl_Position = vec4(fit(pixel, i_toClip), 0.0, 1.0);

      #if i_SIDES
        i_tint = i_color * quadOpacity;
      #elif i_BATCH
        i_tint = i_color;
      #elif i_MESH
        i_tint = i_color * i_drawColor;
      #else
        i_tint = i_drawColor;
      #endif

      #if i_FRAMES
        readFrame();
      #elif i_MESH
        i_uv = i_meshUv;
      #elif i_FILTER
        i_uv = i_position;
      #endif
      #if i_LINEAR || i_RADIAL || i_PATTERN
        if (i_PAINT_ON) i_uv = transform(pixel, i_paintAxes, i_paintOrigin);
      #endif

      #if i_SHRINK && i_SIDES
        if (i_SHRINK_ON) aimBox(i_FRAMES_ON ? i_frame : i_inputFrame, i_FRAMES_ON ? quadFootprint : i_footprint);
      #elif i_SHRINK
        if (i_SHRINK_ON) aimBox(i_inputFrame, i_footprint);
      #endif

      #if i_FRINGE
        // The roles without a texture are 0 for clear and 1 for flat.
        i_edgeCoverage = i_detail.z < float(${Role.TEXTURED}) ? i_detail.z : i_FAR_INSIDE;
      #endif

      #if i_MASK
        i_maskUv = fit(pixel, i_toMask);
      #endif
    }
  `;
}
