import type { QuadStyle } from '@inlay2d/render-commands';
import { createSampler, type Bounds, type Bytes } from './sampler';

/** Pixels of a resolved distance field per device pixel. With only one, drawing it between pixels would blur it. */
export const FIELD_DETAIL = 2;

/**
 * Fills `target` with a frame as its style shows it, at `zoom` pixels per bitmap pixel and with a margin of
 * `pad` pixels that repeats the frame's edge.
 */
export function shadeFrame(
  { data, width, height }: ImageData,
  pixels: Bytes,
  bitmapWidth: number,
  bounds: Bounds,
  { sampling, smoothing, channel, distanceRange, dilate, softness }: QuadStyle,
  zoom: number,
  pad: number,
): void {
  const { min, max } = Math;
  const sample = createSampler(pixels, bitmapWidth, bounds, smoothing && zoom !== 1);
  // Never so wide that a distance of 0 shows, which would draw the frame as a faint box.
  const edge = min(FIELD_DETAIL / zoom + softness, max(distanceRange - 2 * dilate, 0.01));
  const texel = [0, 0, 0, 0];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      sample(bounds[0] + (x + 0.5 - pad) / zoom, bounds[1] + (y + 0.5 - pad) / zoom, texel);
      if (sampling !== 'color') {
        const r = texel[0];
        const g = texel[1];
        const level = sampling === 'msdf' ? max(min(r, g), min(max(r, g), texel[2])) : texel[channel];
        const inside = (level / 255 - 0.5) * distanceRange + dilate;
        for (let i = 0; i < 3; i++) texel[i] = 255;
        texel[3] = sampling === 'alpha' ? level : (inside / edge + 0.5) * 255;
      }
      for (let i = 0; i < 4; i++) data[at++] = texel[i];
    }
  }
}
