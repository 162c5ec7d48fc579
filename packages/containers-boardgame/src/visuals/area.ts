import { pathContains, VectorPath, type PointLike } from '@inlay2d/korma-geom';
import type { VisualArea } from './visual';

const RECENT = 256;
const recent = /* @__PURE__ */ new Map<string, VisualArea>();

/** Ten thousand tiles of one size get one outline, which a backend then triangulates once. */
export function sharedArea(
  shape: string | number,
  width: number,
  height: number,
  trace: (path: VectorPath) => VectorPath,
): VisualArea {
  const key = `${shape} ${width} ${height}`;
  let area = recent.get(key);
  if (!area) {
    if (recent.size >= RECENT) recent.delete(recent.keys().next().value!);
    area = Object.freeze({ width, height, outline: trace(new VectorPath()), rectangular: shape === 0 });
    recent.set(key, area);
  }
  return area;
}

export function roundedArea(width: number, height: number, cornerRadius: number): VisualArea {
  const radius = Math.min(cornerRadius, width / 2, height / 2);
  return sharedArea(radius, width, height, (path) => path.roundRect(0, 0, width, height, radius));
}

/** For a point that is known to be inside the area's rectangle. */
export function outlineHolds(area: VisualArea, point: PointLike): boolean {
  return area.rectangular || pathContains(area.outline, point);
}
