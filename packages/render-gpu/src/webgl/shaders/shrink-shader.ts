import { UNSHRUNK } from '@inlay2d/internal';
import { MAX_FOOTPRINT } from '../../device/draw-call';

// `SHRINK` gives each pixel the mean of a box of texels. Linear filtering weighs two neighbours in any ratio, so one
// read, or tap, sums two by two of them exactly. A box of one texel is plain linear filtering.

/** The part of a vertex shader. */
export function aimBoxFunction(): string {
  return /* glsl */ `
    // The arguments are in texels of the whole bitmap, except that i_uv runs from 0 to 1 unless it is a pattern's.
    void aimBox(vec4 frame, vec2 footprint) {
      vec2 size = floor(1.0 / i_texelSize + 0.5);
      i_uv *= i_PATTERN_ON ? i_reduction : size * i_reduction;
      // A reduced texel that lies partly in another frame is left out.
      vec2 end = frame.zw * i_reduction;
      i_boxLimits = vec4(ceil(frame.xy * i_reduction), mix(floor(end), end, step(size, frame.zw)));
      i_boxSize = max(footprint * step(float(${UNSHRUNK}), footprint) * i_reduction, 1.0);
      i_boxTexel = 1.0 / ceil(size * i_reduction);
    }
  `;
}

/** The part of a fragment shader. */
export function boxMeanFunction(): string {
  // Along the widest box whose texels are all read.
  const taps = Math.ceil(MAX_FOOTPRINT / 2);
  // One more for a box that starts within a texel, and one for a pattern's seam.
  const mostTaps = taps + 2;
  return /* glsl */ `
    // Along one axis, takes the next texels from a span, which is a start and a length. Gives their place and weight.
    vec2 nextTap(inout vec2 span, float stride, float seam) {
      float first = floor(span.x);
      float end = min(first + stride, span.x + span.y);
      if (i_PATTERN_ON) end = min(end, seam);
      float weight = end - span.x;
      float place = stride > 2.0 ? end - 0.5 * weight : first + 0.5 + max(end - first - 1.0, 0.0) / max(weight, 1e-6);
      span = vec2(i_PATTERN_ON && end >= seam ? 0.0 : end, span.y - weight);
      return vec2(place, weight);
    }

    vec4 boxMean(vec2 center) {
      vec2 start = center - 0.5 * i_boxSize;
      vec2 end = i_boxLimits.zw;
      // What lies beyond the frame does not count. Multisampling asks for pixels that lie almost wholly there.
      vec2 from = clamp(start, i_boxLimits.xy, end - 0.5);
      vec2 size = max(min(start + i_boxSize, end) - from, 0.5);
      vec2 shown = vec2(1.0);
      if (i_PATTERN_ON && i_patternRepeat > 0.0) {
        from = clamp(mod(start, end), vec2(0.0), end);
        size = min(i_boxSize, end);
      } else if (i_PATTERN_ON) {
        shown = max(min(start + i_boxSize, end) - max(start, 0.0), 0.0) / i_boxSize;
      }

      // A box that is too wide has its taps spread out.
      vec2 stride = max(ceil((size + 0.49) / float(${taps})), 2.0);
      vec4 sum = vec4(0.0);
      vec2 rows = vec2(from.y, size.y);
      for (int row = 0; row < ${mostTaps}; row++) {
        vec2 down = nextTap(rows, stride.y, end.y);
        vec2 columns = vec2(from.x, size.x);
        for (int column = 0; column < ${mostTaps}; column++) {
          vec2 across = nextTap(columns, stride.x, end.x);
          sum += i_read(vec2(across.x, down.x) * i_boxTexel) * (across.y * down.y);
          if (columns.y < 0.002) break;
        }
        if (rows.y < 0.002) break;
      }
      return sum * (shown.x * shown.y / (size.x * size.y));
    }
  `;
}
