import type { LayerFilter } from '@inlay2d/render-commands';

const FRAGMENT = /* glsl */ `
  uniform vec4 toRed;
  uniform vec4 toGreen;
  uniform vec4 toBlue;
  uniform vec4 toAlpha;
  uniform vec4 added;

  vec4 shade(vec2 uv, vec4 color) {
    vec4 old = texel(uv);
    if (old.a == 0.0) return old;
    old.rgb /= old.a;
    vec4 mixed = vec4(dot(old, toRed), dot(old, toGreen), dot(old, toBlue), dot(old, toAlpha));
    mixed = clamp(mixed + added, 0.0, 1.0);
    return color * vec4(mixed.rgb * mixed.a, mixed.a);
  }
`;

/** Applies a matrix of four rows of five to straight colours. Clear pixels stay clear. */
export function colorPass(matrix: readonly number[]): LayerFilter {
  const row = (i: number): number[] => matrix.slice(i * 5, i * 5 + 4);
  const added = [matrix[4], matrix[9], matrix[14], matrix[19]];
  return {
    program: {
      fragment: FRAGMENT,
      uniforms: { toRed: row(0), toGreen: row(1), toBlue: row(2), toAlpha: row(3), added },
    },
    apply(pixels) {
      const m = Float64Array.from(matrix);
      for (let at = 0; at < pixels.length; at += 4) {
        const a = pixels[at + 3];
        if (a === 0) continue;
        const r = pixels[at];
        const g = pixels[at + 1];
        const b = pixels[at + 2];
        pixels[at] = m[0] * r + m[1] * g + m[2] * b + m[3] * a + m[4] * 255;
        pixels[at + 1] = m[5] * r + m[6] * g + m[7] * b + m[8] * a + m[9] * 255;
        pixels[at + 2] = m[10] * r + m[11] * g + m[12] * b + m[13] * a + m[14] * 255;
        pixels[at + 3] = m[15] * r + m[16] * g + m[17] * b + m[18] * a + m[19] * 255;
      }
    },
  };
}
