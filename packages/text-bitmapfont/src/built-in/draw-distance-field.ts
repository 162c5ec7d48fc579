import type { GlyphPicture } from '../font/shelves';
import { type Edge, outlineEdges, type OutlinePoint } from './outline-edges';

/**
 * Only a pixel this near to two edges takes part in drawing a corner. Every other holds the true distance in all three
 * channels, so it cannot clash with a neighbour and leave a speck, and outlines and shadows get round corners.
 */
const NEAR = 1.5;

/**
 * Draws contours as a multi-channel distance field, after Viktor Chlumský's "Shape Decomposition for Multi-channel
 * Distance Fields". Coordinates are pixels from the pen and the top of the line, and outer contours run clockwise.
 */
export function drawDistanceField(
  contours: readonly OutlinePoint[][],
  range: number,
  xadvance: number,
): GlyphPicture {
  const edges = contours.flatMap(outlineEdges);
  const coordinates = edges.flatMap((edge) => edge.points);
  if (!edges.length)
    return { width: 0, height: 0, xoffset: 0, yoffset: 0, xadvance, pixels: new Uint8Array() };
  const [[xoffset, width], [yoffset, height]] = [0, 1].map((axis) => {
    const values = coordinates.filter((_, i) => i % 2 === axis);
    const start = Math.floor(Math.min(...values) - range / 2);
    return [start, Math.ceil(Math.max(...values) + range / 2) - start];
  });

  const pixels = new Uint8ClampedArray(width * height * 4).fill(255);
  const distances = new Float64Array(3);
  const nearest = new Float64Array(3);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      measure(edges, xoffset + x + 0.5, yoffset + y + 0.5, distances, nearest);
      for (let channel = 0; channel < 3; channel++)
        pixels[at + channel] = (distances[channel] / range + 0.5) * 255;
    }
  }
  return { width, height, xoffset, yoffset, xadvance, pixels };
}

/** Writes each channel's signed distance at a point to `distances`. `nearest` is scratch space. */
function measure(
  edges: readonly Edge[],
  x: number,
  y: number,
  distances: Float64Array,
  nearest: Float64Array,
): void {
  let winding = 0;
  let nearEdges = 0;
  nearest.fill(Infinity);
  for (const { points, channels } of edges) {
    let best = Infinity;
    let signed = 0;
    for (let i = 0; i < points.length - 2; i += 2) {
      const px = x - points[i];
      const py = y - points[i + 1];
      const dx = points[i + 2] - points[i];
      const dy = points[i + 3] - points[i + 1];
      const cross = dx * py - dy * px;
      if (py >= 0 !== y >= points[i + 3] && cross * dy > 0) winding += dy > 0 ? 1 : -1;
      const length = dx * dx + dy * dy;
      const along = px * dx + py * dy;
      const t = along <= 0 ? 0 : along >= length ? 1 : along / length;
      const squared = (px - t * dx) * (px - t * dx) + (py - t * dy) * (py - t * dy);
      if (squared < best) {
        best = squared;
        // The distance to the segment's line, which carries on past the corner.
        signed = cross / Math.sqrt(length);
      }
    }
    if (best < NEAR * NEAR) nearEdges++;
    // Two edges are equally near beyond the corner they share: the one that faces the point wins.
    best -= Math.abs(signed) * 1e-7;
    for (let channel = 0; channel < 3; channel++) {
      if (channels & (1 << channel) && best < nearest[channel]) {
        nearest[channel] = best;
        distances[channel] = signed;
      }
    }
  }
  const distance = Math.sqrt(Math.max(Math.min(nearest[0], nearest[1], nearest[2]), 0));
  const r = distances[0];
  const g = distances[1];
  const median = Math.max(Math.min(r, g), Math.min(Math.max(r, g), distances[2]));
  const side = winding ? 1 : -1;
  if (nearEdges < 2 || median * side < -1e-6) distances.fill(side * distance);
}
