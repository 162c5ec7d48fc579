import type { StrokeStyle } from '@inlay2d/render-commands';
import { length, type Contour } from './trace-contours';

/** Past this a contour is drawn solid, because its dashes would exhaust the memory. */
const MAX_DASHES = 200_000;

/** Cuts a contour into its dashes. One of no length becomes `epsilon` long, so that its caps have a direction. */
export function dashContour(contour: Contour, { dash, dashOffset }: StrokeStyle, epsilon: number): Contour[] {
  const { points, closed } = contour;
  const period = dash.reduce((sum, part) => sum + part);
  let part = 0;
  /** From the start of the current line to where the pen next lifts or drops. */
  let ahead = dash[0] - (((dashOffset % period) + period) % period);
  while (ahead < 0 || (ahead === 0 && dash[part % dash.length] > 0)) ahead += dash[++part % dash.length];
  const first = part % 2 ? null : points.slice(0, 3);
  const dashes = first ? [first] : [];
  let open = first;

  for (let i = 0; i < points.length - (closed && points.length > 3 ? 0 : 3); i += 3) {
    const next = (i + 3) % points.length;
    const dx = points[next] - points[i];
    const dy = points[next + 1] - points[i + 1];
    const size = length(dx, dy);
    // A dash that ends or starts right on a corner does not go round it.
    while (ahead < size + (open ? epsilon : -epsilon)) {
      const t = (open ? ahead + epsilon : ahead) / size;
      const point = [points[i] + dx * t, points[i + 1] + dy * t, 1];
      if (open) open.push(...point);
      else if (dashes.push(point) > MAX_DASHES) return [contour];
      open = open ? null : point;
      ahead += dash[++part % dash.length];
    }
    ahead -= size;
    open?.push(points[next], points[next + 1], points[next + 2]);
  }

  if (closed && first && open) {
    if (open === first) return [contour];
    dashes[0] = dashes.pop()!.concat(first.slice(3));
  }
  return dashes.map((points) => ({ points, closed: false }));
}
