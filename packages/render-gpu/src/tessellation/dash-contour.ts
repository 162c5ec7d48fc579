import { length, type Contour } from '@inlay2d/internal';
import type { StrokeStyle } from '@inlay2d/render-commands';

/** Past this a contour is drawn solid, because its dashes would exhaust the memory. */
const MAX_DASHES = 200_000;

/** Cuts a contour into its dashes. One of no length becomes `epsilon` long, so that its caps have a direction. */
export function dashContour(contour: Contour, { dash, dashOffset }: StrokeStyle, epsilon: number): Contour[] {
  const { points, closed } = contour;
  const period = dash.reduce((sum, part) => sum + part);
  /** The current part of the pattern. The even ones are drawn. */
  let part = 0;
  /** From the start of the current line to the end of that part. */
  let ahead = dash[0] - (((dashOffset % period) + period) % period);
  const nextPart = (): void => {
    part = (part + 1) % dash.length;
    ahead += dash[part];
  };
  while (ahead < 0 || (ahead === 0 && dash[part] > 0)) nextPart();
  const first = part % 2 === 0 ? points.slice(0, 3) : null;
  const dashes = first ? [first] : [];
  let open = first;

  const end = closed && points.length > 3 ? points.length : points.length - 3;
  for (let i = 0; i < end; i += 3) {
    const next = (i + 3) % points.length;
    const dx = points[next] - points[i];
    const dy = points[next + 1] - points[i + 1];
    const size = length(dx, dy);
    // A dash that ends or starts right on a corner does not go round it.
    while (ahead < size + (open ? epsilon : -epsilon)) {
      const t = (open ? ahead + epsilon : ahead) / size;
      const point = [points[i] + dx * t, points[i + 1] + dy * t, 1];
      if (open) open.push(...point);
      else dashes.push(point);
      if (dashes.length > MAX_DASHES) return [contour];
      open = open ? null : point;
      nextPart();
    }
    ahead -= size;
    open?.push(points[next], points[next + 1], points[next + 2]);
  }

  // A dash that runs through the start of a loop is one dash, with a join there.
  if (closed && first && open) {
    if (open === first) return [contour];
    dashes[0] = dashes.pop()!.concat(first.slice(3));
  }
  return dashes.map((points) => ({ points, closed: false }));
}
