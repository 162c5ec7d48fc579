import type { LayerFilter } from '@inlay2d/render-commands';

/** The widest blur of one pass, which then reads eight pixels on each side. */
export const MAX_SIGMA = 3;

/** Has a blur give a silhouette: its alpha, multiplied by `strength`, in one colour. */
export interface Silhouette {
  /** Straight red, green and blue from 0 to 255, and alpha from 0 to 1. */
  readonly color: { readonly r: number; readonly g: number; readonly b: number; readonly a: number };
  readonly strength: number;
}

// Bilinear reading takes two neighbours at once, so four pairs of taps and the centre cover 17 pixels.
const FRAGMENT = /* glsl */ `
  uniform vec2 pixel;
  uniform float centerWeight;
  uniform vec4 weights;
  uniform vec4 offsets;
  uniform vec4 ink;
  uniform float strength;

  vec4 pair(vec2 uv, float offset) {
    return texel(uv - pixel * offset) + texel(uv + pixel * offset);
  }

  vec4 shade(vec2 uv, vec4 color) {
    vec4 sum = texel(uv) * centerWeight + pair(uv, offsets.x) * weights.x + pair(uv, offsets.y) * weights.y;
    if (weights.z > 0.0) sum += pair(uv, offsets.z) * weights.z;
    if (weights.w > 0.0) sum += pair(uv, offsets.w) * weights.w;
    return color * (strength < 0.0 ? sum : ink * min(sum.a * strength, 1.0));
  }
`;

/** The bell that three boxes of width 1 make, one after the other. It is within 3% of a Gaussian, and ends at 1.5. */
function bell(x: number): number {
  return x < 0.5 ? 0.75 - x * x : (1.5 - x) ** 2 / 2;
}

/** The weights of a blur at 0, 1, 2… pixels from its centre, which sum to 1 over both sides. */
function blurWeights(sigma: number): number[] {
  if (sigma === 0) return [1];
  const weights = Array.from({ length: Math.ceil(3 * sigma) }, (_, i) => bell(i / (2 * sigma)));
  const total = weights.reduce((sum, weight) => sum + 2 * weight, -weights[0]);
  return weights.map((weight) => weight / total);
}

/** A blur along one axis of a layer that is `length` pixels long on that axis. `sigma` is at most {@link MAX_SIGMA}. */
export function blurPass(
  axis: 'x' | 'y',
  length: number,
  sigma: number,
  silhouette?: Silhouette,
): LayerFilter {
  const kernel = blurWeights(sigma);
  const weightAt = (i: number): number => kernel[i] ?? 0;
  const nearer = [1, 3, 5, 7];
  const weights = nearer.map((i) => weightAt(i) + weightAt(i + 1));
  const { r = 0, g = 0, b = 0, a = 0 } = silhouette?.color ?? {};
  const uniforms = {
    pixel: axis === 'x' ? [1 / length, 0] : [0, 1 / length],
    centerWeight: kernel[0],
    weights,
    offsets: nearer.map((i, pair) => i + (weightAt(i + 1) / weights[pair] || 0)),
    ink: [(r / 255) * a, (g / 255) * a, (b / 255) * a, a],
    strength: silhouette?.strength ?? -1,
  };
  return {
    program: { fragment: FRAGMENT, uniforms },
    apply(pixels, width, height) {
      if (kernel.length > 1) convolve(pixels, width, height, axis, kernel);
      if (silhouette) paintSilhouette(pixels, silhouette);
    },
  };
}

/** Works line by line on a premultiplied copy, whose ends repeat the first and the last pixel. */
function convolve(
  pixels: Uint8ClampedArray,
  width: number,
  height: number,
  axis: 'x' | 'y',
  kernel: readonly number[],
): void {
  const [length, lines, step, lineStep] =
    axis === 'x' ? [width, height, 4, width * 4] : [height, width, width * 4, 4];
  const radius = kernel.length - 1;
  const weights = Float32Array.from(kernel);
  const line = new Float32Array((length + 2 * radius) * 4);
  for (let start = 0; start < lines * lineStep; start += lineStep) {
    for (let i = -radius, to = 0; i < length + radius; i++, to += 4) {
      const from = start + Math.min(Math.max(i, 0), length - 1) * step;
      const alpha = pixels[from + 3];
      line[to] = pixels[from] * alpha;
      line[to + 1] = pixels[from + 1] * alpha;
      line[to + 2] = pixels[from + 2] * alpha;
      line[to + 3] = alpha;
    }
    for (let i = 0, at = radius * 4, to = start; i < length; i++, at += 4, to += step) {
      let red = line[at] * weights[0];
      let green = line[at + 1] * weights[0];
      let blue = line[at + 2] * weights[0];
      let alpha = line[at + 3] * weights[0];
      for (let k = 1, before = at - 4, after = at + 4; k <= radius; k++, before -= 4, after += 4) {
        const weight = weights[k];
        red += (line[before] + line[after]) * weight;
        green += (line[before + 1] + line[after + 1]) * weight;
        blue += (line[before + 2] + line[after + 2]) * weight;
        alpha += (line[before + 3] + line[after + 3]) * weight;
      }
      const straighten = alpha > 0 ? 1 / alpha : 0;
      pixels[to] = red * straighten;
      pixels[to + 1] = green * straighten;
      pixels[to + 2] = blue * straighten;
      pixels[to + 3] = alpha;
    }
  }
}

function paintSilhouette(pixels: Uint8ClampedArray, { color: { r, g, b, a }, strength }: Silhouette): void {
  for (let at = 0; at < pixels.length; at += 4) {
    pixels[at] = r;
    pixels[at + 1] = g;
    pixels[at + 2] = b;
    pixels[at + 3] = Math.min(pixels[at + 3] * strength, 255) * a;
  }
}
