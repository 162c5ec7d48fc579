import { Bitmap } from '@inlay2d/bitmap';
import type { GradientStop } from '@inlay2d/render-commands';

const WIDTH = 1024;
const MAX_SHARED = 256;

const byIdentity = /* @__PURE__ */ new WeakMap<readonly GradientStop[], Bitmap>();
/** A gradient that is made anew in every frame finds its texture again by its stops. */
const byValue = /* @__PURE__ */ new Map<string, Bitmap>();

/** A row of pixels that runs through the stops. */
export function gradientRamp(stops: readonly GradientStop[]): Bitmap {
  const known = byIdentity.get(stops);
  if (known) return known;
  if (byValue.size > MAX_SHARED) byValue.clear();
  const key = JSON.stringify(stops);
  const ramp = byValue.get(key) ?? drawRamp(stops);
  byValue.set(key, ramp);
  byIdentity.set(stops, ramp);
  return ramp;
}

function drawRamp(stops: readonly GradientStop[]): Bitmap {
  const pixels = new Uint8ClampedArray(WIDTH * 4);
  let next = 0;
  for (let i = 0; i < WIDTH; i++) {
    const t = i / (WIDTH - 1);
    // The first pixel stands for everything before the gradient, so it keeps the first colour.
    while (i > 0 && next < stops.length && stops[next].offset <= t) next++;
    const { offset: start, color: from } = stops[next - 1] ?? stops[0];
    const { offset: end, color: to } = stops[next] ?? stops[next - 1];
    const mix = (a: number, b: number): number =>
      end > start ? a + ((b - a) * (t - start)) / (end - start) : a;
    pixels.set([mix(from.r, to.r), mix(from.g, to.g), mix(from.b, to.b), mix(from.a, to.a) * 255], i * 4);
  }
  return Bitmap.fromPixels(WIDTH, 1, pixels);
}
