import {
  COINCIDENT,
  strokeContours,
  take,
  traceContours,
  traceStroke,
  type Contour,
} from '@inlay2d/internal';
import type { FillRule, PathData } from '@inlay2d/korma-geom';
import type { StrokeStyle } from '@inlay2d/render-commands';
import { dashContour } from './dash-contour';
import type { Figure } from './figure';
import { MAX_CONCAVE_POINTS } from './fill-inside';
import { nestRings } from './nest-rings';
import type { Outline } from './outline';

/** Rings closer than this many tolerances, which is about half a pixel, count as touching. */
const MIN_GAP = 3;

const gathered: number[] = [];

/** Flattens a fill or a stroke to within `tolerance`, in the path's units. */
export function outlineOf({ path, rule, stroke }: Figure, tolerance: number): Outline {
  return stroke ? strokeOutline(path, stroke, tolerance) : fillOutline(path, rule, tolerance);
}

/** The lines that a stroke runs along: one for each contour, or for each dash. */
export function centerLines(path: PathData, stroke: StrokeStyle, tolerance: number): Contour[] {
  const contours = traceStroke(path, stroke, tolerance);
  if (stroke.dash.length === 0) return contours;
  return contours.flatMap((contour) => dashContour(contour, stroke, tolerance * COINCIDENT));
}

function strokeOutline(path: PathData, stroke: StrokeStyle, tolerance: number): Outline {
  const contours = centerLines(path, stroke, tolerance);
  const { points, rings, triangles, tangled, overlaps } = strokeContours(contours, stroke, tolerance);
  return { points, rings, islands: [], triangles, evenOdd: false, tangled, overlaps };
}

function fillOutline(path: PathData, rule: FillRule, tolerance: number): Outline {
  const rings: number[][] = [];
  let size = 0;
  for (const { points: traced } of traceContours(path, tolerance, 0)) {
    const endsAtStart = traced[0] === traced[traced.length - 3] && traced[1] === traced[traced.length - 2];
    const pointCount = traced.length / 3 - (endsAtStart ? 1 : 0);
    if (pointCount < 3) continue;
    const ring: number[] = [];
    for (let i = 0; i < pointCount; i++) {
      ring.push(size >> 1);
      gathered[size++] = traced[i * 3];
      gathered[size++] = traced[i * 3 + 1];
    }
    rings.push(ring);
  }
  const points = take(gathered, size);
  const evenOdd = rule === 'evenodd';
  const tangled = rings.length > 1;
  if (tangled && size <= MAX_CONCAVE_POINTS * 2) {
    const contours = rings.map((ring) => points.slice(ring[0] * 2, (ring[0] + ring.length) * 2));
    const nested = nestRings(contours, evenOdd, tolerance * MIN_GAP);
    if (nested) return nested;
  }
  return { points, rings, islands: [0], triangles: null, evenOdd, tangled, overlaps: false };
}
