import { TIE_BREAK } from '@inlay2d/internal';
import { Fit } from '../../device/draw-call';
import { CROP_STEPS, LAST_CORNER, Role } from '../../device/vertex-layout';

/** The part of a vertex shader for `SIDES`. `fitQuad` sets the globals, which keep their defaults for other vertices. */
export function fitQuadFunction(): string {
  return /* glsl */ `
    attribute vec2 i_secondBefore;
    attribute vec2 i_before;
    attribute vec2 i_after;
    attribute vec2 i_secondAfter;

    // In texels: how many a pixel spans, and how far the corner has slid over its frame.
    vec2 quadFootprint = vec2(0.0);
    vec2 quadSlide = vec2(0.0);
    float quadOpacity = 1.0;

    // The sides along the frame's top and right edges, in the coordinates of the positions.
    vec4 sidesAt(float corner) {
      if (corner < 0.5) return vec4(i_after - i_position, i_secondAfter - i_after);
      if (corner < 1.5) return vec4(i_position - i_before, i_after - i_position);
      if (corner < 2.5) return vec4(i_position - i_after, i_position - i_before);
      return vec4(i_before - i_position, i_before - i_secondBefore);
    }

    void fitQuad(inout vec2 pixel) {
      if (i_detail.w < 0.5 || i_detail.w > float(${LAST_CORNER})) return;
      // This undoes encodeCorner.
      float crops = floor((i_detail.w - 0.5) / 4.0);
      float corner = i_detail.w - 1.0 - 4.0 * crops;
      vec2 crop = vec2(mod(crops, float(${CROP_STEPS})), floor(crops / float(${CROP_STEPS})));
      vec2 texels = (i_frame.zw - i_frame.xy) * (1.0 - crop / float(${CROP_STEPS - 1}));

      vec4 sides = sidesAt(corner);
      vec2 across = transform(sides.xy, i_axes, vec2(0.0));
      vec2 down = transform(sides.zw, i_axes, vec2(0.0));
      float area = abs(across.x * down.y - across.y * down.x);
      if (area < 1e-12) return;
      vec2 lengths = vec2(length(across), length(down));

      // A side under a pixel long could fall between the samples. It is drawn a pixel long, and fainter.
      vec2 growth = max(1.0 / lengths, 1.0);
      vec2 outwards = (growth - 1.0) * vec2(abs(corner - 1.5) < 1.0 ? 0.5 : -0.5, corner > 1.5 ? 0.5 : -0.5);
      pixel += across * outwards.x + down * outwards.y;
      quadOpacity = 1.0 / (growth.x * growth.y);

      #if i_FRAMES
        if (!i_FRAMES_ON || i_detail.z < float(${Role.TEXTURED})) return;
        if (i_fit == float(${Fit.AVERAGED})) quadFootprint = texels * lengths.yx / area;
        float lean = min(abs(across.y) + abs(down.x), abs(across.x) + abs(down.y));
        if (i_fit == float(${Fit.CRISP}) && lean < 0.01) {
          vec2 untied = pixel + float(${TIE_BREAK});
          pixel = floor(untied + 0.5);
          vec2 slide = pixel - untied;
          quadSlide = texels * vec2(dot(slide, across), dot(slide, down)) / (lengths * lengths * growth);
        }
      #endif
    }
  `;
}
