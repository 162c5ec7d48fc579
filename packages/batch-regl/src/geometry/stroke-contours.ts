import type { StrokeStyle } from '@inlay2d/render-commands';
import type { Outline } from './outline';
import { take } from './scratch';
import { COINCIDENT, length, type Contour } from './trace-contours';

const out: number[] = [];
const triangles: number[] = [];

/** Traces both sides of a pen along each contour, and joins them into a strip of triangles as it goes. */
export function strokeContours(contours: Contour[], style: StrokeStyle, tolerance: number): Outline {
  const { cap, join, miterLimit } = style;
  const half = style.thickness / 2;
  const arcStep = Math.max(Math.min(Math.sqrt((8 * tolerance) / half), 1), 0.002);
  const rings: number[][] = [];
  let outSize = 0;
  let trianglesSize = 0;
  let tangled = false;
  let overlaps = contours.length > 1;
  let left: number[];
  let right: number[];

  const link = (side: number[], point: number): void => {
    if (left.length && right.length) {
      triangles[trianglesSize++] = left[left.length - 1];
      triangles[trianglesSize++] = right[right.length - 1];
      triangles[trianglesSize++] = point;
    }
    side.push(point);
  };
  const put = (side: number[], x: number, y: number): void => {
    out[outSize++] = x;
    out[outSize++] = y;
    link(side, (outSize >> 1) - 1);
  };
  /** The points strictly between the radius (rx, ry) and that radius turned by `angle`. */
  const arc = (side: number[], x: number, y: number, rx: number, ry: number, angle: number): void => {
    const steps = Math.ceil(Math.abs(angle) / arcStep);
    for (let i = 1; i < steps; i++) {
      const cos = Math.cos((angle * i) / steps);
      const sin = Math.sin((angle * i) / steps);
      put(side, x + rx * cos - ry * sin, y + rx * sin + ry * cos);
    }
  };

  for (let { points, closed } of contours) {
    if (points.length === 3) {
      if (cap === 'butt') continue;
      points = [...points, points[0] + tolerance * COINCIDENT, points[1], 1];
      closed = false;
    }
    left = [];
    right = [];
    const last = points.length - 3;
    let turning = 0;
    // The line that arrives at the current point and the one that leaves it, as lengths and unit vectors.
    let before = length(points[0] - points[last], points[1] - points[last + 1]);
    let ux = (points[0] - points[last]) / before;
    let uy = (points[1] - points[last + 1]) / before;
    for (let i = 0; i <= last; i += 3) {
      const x = points[i];
      const y = points[i + 1];
      const next = i < last ? i + 3 : 0;
      const after = length(points[next] - x, points[next + 1] - y);
      const vx = (points[next] - x) / after;
      const vy = (points[next + 1] - y) / after;

      if (!closed && (i === 0 || i === last)) {
        // The radius that points out of this end; the first side traced is a quarter turn before it.
        const ox = (i ? ux : -vx) * half;
        const oy = (i ? uy : -vy) * half;
        const cx = cap === 'square' ? x + ox : x;
        const cy = cap === 'square' ? y + oy : y;
        if (i) put(right, cx - oy, cy + ox);
        put(i ? left : right, cx + oy, cy - ox);
        if (cap === 'round') arc(left, x, y, oy, -ox, Math.PI);
        if (!i) put(left, cx - oy, cy + ox);
      } else {
        const cross = ux * vy - uy * vx;
        const dot = ux * vx + uy * vy;
        // Along a curve, three terms of the arcsine fall short by less than a thousandth, and are far quicker.
        const angle =
          dot > 0.85 ? cross * (1 + cross * cross * (1 / 6 + cross * cross * 0.075)) : Math.atan2(cross, dot);
        const outer = angle > 0 ? left : right;
        const inner = angle > 0 ? right : left;
        const radius = angle > 0 ? half : -half;
        const miter = Math.sqrt(2 / (1 + dot));
        const mx = ((uy + vy) * radius) / (1 + dot);
        const my = (-(ux + vx) * radius) / (1 + dot);
        const corner = points[i + 2] ? join : 'round';
        const pointed = (miter - 1) * half < tolerance || (corner === 'miter' && miter <= miterLimit);
        // The inner sides may meet only if that takes no more than half of either line.
        const meet = half * Math.abs(cross) * 2 < Math.min(before, after) * (1 + dot);
        turning += Math.abs(angle);
        if (meet) put(inner, x - mx, y - my);
        else put(inner, x - uy * radius, y + ux * radius);
        if (!meet || !pointed) put(outer, x + uy * radius, y - ux * radius);
        if (!meet) put(inner, x, y);
        if (pointed) put(outer, x + mx, y + my);
        else if (corner === 'round') arc(outer, x, y, uy * radius, -ux * radius, angle);
        if (!meet || !pointed) put(outer, x + vy * radius, y - vx * radius);
        if (!meet) put(inner, x - vy * radius, y + vx * radius);
        tangled ||= !meet;
      }
      before = after;
      ux = vx;
      uy = vy;
    }

    // A loop that turns just once is convex, and a line that turns less than halfway never comes back.
    overlaps ||= turning > (closed ? 6.284 : 3);
    if (closed) {
      link(left, left[0]);
      link(right, right[0]);
      rings.push(left.slice(1), right.slice(1).reverse());
    } else rings.push(left.concat(right.reverse()));
  }
  return {
    points: take(out, outSize),
    rings,
    triangles: take(triangles, trianglesSize),
    evenOdd: false,
    tangled,
    overlaps,
  };
}
