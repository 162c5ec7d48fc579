import { flattenPath, pathContains, type PointLike, type Polyline } from '@inlay2d/korma-geom';
import type { Shape } from '@inlay2d/render-commands';
import { forEachStrokeTip } from './stroke-tips';

/** Whether a fill or a stroke covers a point. The gaps between dashes count as covered. */
export function shapeContains({ path, rule, stroke }: Shape, point: PointLike): boolean {
  if (!stroke) return pathContains(path, point, rule);
  const half = stroke.thickness / 2;
  let hit = flattenPath(path, Math.min(half / 100, 0.02)).some((line) => bandContains(line, half, point));
  if (hit) return true;
  forEachStrokeTip(path, stroke, (x, y, polygon) => {
    hit ||= polygon ? convexContains(polygon, point) : Math.hypot(point.x - x, point.y - y) <= half;
  });
  return hit;
}

/** The rectangles along a polyline, and the slivers between those of a flattened curve. */
function bandContains({ points, closed }: Polyline, half: number, { x, y }: PointLike): boolean {
  const count = points.length;
  let lastX = 0;
  let lastY = 0;
  let pastLast = false;
  for (let i = 0; i < (closed ? count + 2 : count - 2); i += 2) {
    const px = x - points[i % count];
    const py = y - points[(i + 1) % count];
    let dx = points[(i + 2) % count] - points[i % count];
    let dy = points[(i + 3) % count] - points[(i + 1) % count];
    const length = Math.hypot(dx, dy);
    if (!length) continue;
    dx /= length;
    dy /= length;
    const along = px * dx + py * dy;
    if (along >= 0 && along <= length && Math.abs(px * dy - py * dx) <= half) return true;
    const isGentle = dx * lastX + dy * lastY > 0.9;
    if (isGentle && pastLast && along < 0 && Math.hypot(px, py) <= half) return true;
    pastLast = along > length;
    lastX = dx;
    lastY = dy;
  }
  return false;
}

function convexContains(polygon: number[], { x, y }: PointLike): boolean {
  let left = false;
  let right = false;
  for (let i = 0, j = polygon.length - 2; i < polygon.length; j = i, i += 2) {
    const side = (polygon[j] - x) * (polygon[i + 1] - y) - (polygon[j + 1] - y) * (polygon[i] - x);
    left ||= side < 0;
    right ||= side > 0;
  }
  return left !== right;
}
