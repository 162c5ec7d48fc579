import type { RGBA } from '@inlay2d/bitmap';
import type { LayerFilter } from '@inlay2d/render-commands';
import type { FilterInput, FilterStep } from '@inlay2d/view-tree';
import { halveUntil, thenFilter } from './halving';

// A distance transform in two passes, so a round outline costs its radius and not the square of that. The first pass
// finds the nearest covered pixel in each row, and stores how far that is in red and its alpha in green. The second
// combines the rows above and below. A pixel that is partly covered counts as that much further away.

/** The furthest that a pass looks, in pixels. */
const MAX_RADIUS = 32;
/** A fainter pixel is not outlined, or a soft shadow in the art would be. */
const MIN_ALPHA = 0.125;

const ROWS = /* glsl */ `
  uniform vec2 pixel;
  uniform float radius;

  vec4 shade(vec2 uv, vec4 color) {
    for (float x = 0.0; x <= float(${MAX_RADIUS}); x++) {
      if (x > radius) break;
      float alpha = max(texel(uv - pixel * x).a, texel(uv + pixel * x).a);
      if (alpha >= float(${MIN_ALPHA})) return vec4(x / 255.0, alpha, 0.0, 1.0);
    }
    return vec4(0.0, 0.0, 0.0, 1.0);
  }
`;

const COLUMNS = /* glsl */ `
  uniform vec2 pixel;
  uniform float radius;
  uniform float aspect;
  uniform float thickness;
  uniform vec4 ink;

  float coverage(vec2 uv, float y) {
    vec4 nearest = texel(uv);
    // Bilinear reading lets a trace of the next row in.
    if (nearest.g < float(${MIN_ALPHA / 2})) return 0.0;
    return thickness + nearest.g - length(vec2(floor(nearest.r * 255.0 + 0.5), y * aspect));
  }

  vec4 shade(vec2 uv, vec4 color) {
    float most = 0.0;
    for (float y = 0.0; y <= float(${MAX_RADIUS}); y++) {
      if (y > radius || most >= 1.0) break;
      most = max(most, max(coverage(uv - pixel * y, y), coverage(uv + pixel * y, y)));
    }
    return color * ink * min(most, 1.0);
  }
`;

/** The steps that give a picture's silhouette in `color`, grown by `thickness` view units with round corners. */
export function dilationSteps(input: FilterInput, thickness: number, color: RGBA): FilterStep[] {
  const halving = halveUntil(input, thickness * input.scaleX, thickness * input.scaleY, MAX_RADIUS);
  const thicknessX = Math.min((thickness * input.scaleX) / halving.factorX, MAX_RADIUS);
  const thicknessY = Math.min((thickness * input.scaleY) / halving.factorY, MAX_RADIUS);
  return thenFilter(
    halving,
    rowPass(halving.width, Math.ceil(thicknessX)),
    columnPass(halving.height, thicknessX, thicknessY, color),
  );
}

function rowPass(layerWidth: number, radius: number): LayerFilter {
  return {
    program: { fragment: ROWS, uniforms: { pixel: [1 / layerWidth, 0], radius } },
    apply(pixels, width, height) {
      for (let y = 0; y < height; y++) {
        const row = pixels.subarray(y * width * 4, (y + 1) * width * 4);
        // Alpha is read from neighbours, so it is overwritten last.
        for (let x = 0; x < width; x++) findNearest(row, x, width, radius);
        for (let x = 0; x < width; x++) row[x * 4 + 3] = 255;
      }
    },
  };
}

function findNearest(row: Uint8ClampedArray, x: number, width: number, radius: number): void {
  row[x * 4] = 0;
  row[x * 4 + 1] = 0;
  for (let far = 0; far <= radius; far++) {
    const alpha = Math.max(row[Math.max(x - far, 0) * 4 + 3], row[Math.min(x + far, width - 1) * 4 + 3]);
    if (alpha < MIN_ALPHA * 255) continue;
    row[x * 4] = far;
    row[x * 4 + 1] = alpha;
    return;
  }
}

function columnPass(
  layerHeight: number,
  thickness: number,
  thicknessY: number,
  { r, g, b, a }: RGBA,
): LayerFilter {
  const radius = Math.ceil(thicknessY);
  const aspect = thickness / thicknessY;
  const ink = [(r / 255) * a, (g / 255) * a, (b / 255) * a, a];
  return {
    program: { fragment: COLUMNS, uniforms: { pixel: [0, 1 / layerHeight], radius, aspect, thickness, ink } },
    apply(pixels, width, height) {
      const nearest = pixels.slice();
      const coverage = (x: number, y: number, far: number): number => {
        const at = (Math.min(Math.max(y, 0), height - 1) * width + x) * 4;
        const alpha = nearest[at + 1] / 255;
        return alpha > 0 ? thickness + alpha - Math.sqrt(nearest[at] ** 2 + (far * aspect) ** 2) : 0;
      };
      for (let y = 0, at = 0; y < height; y++) {
        for (let x = 0; x < width; x++, at += 4) {
          let most = 0;
          for (let far = 0; far <= radius && most < 1; far++)
            most = Math.max(most, coverage(x, y - far, far), coverage(x, y + far, far));
          pixels[at] = r;
          pixels[at + 1] = g;
          pixels[at + 2] = b;
          pixels[at + 3] = Math.min(most, 1) * a * 255;
        }
      }
    },
  };
}
