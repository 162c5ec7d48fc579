import { strokeContours, traceStroke, type StrokeMesh } from '@inlay2d/internal';
import { pathContains, type PointLike } from '@inlay2d/korma-geom';
import type { Shape, StrokeStyle } from '@inlay2d/render-commands';

/** A pointer that rests on a shape asks again and again, and shapes never change. */
const meshes = /* @__PURE__ */ new WeakMap<Shape, StrokeMesh>();

/** Whether a fill or a stroke covers a point. The gaps between dashes count as covered. */
export function shapeContains(shape: Shape, point: PointLike): boolean {
  if (!shape.stroke) return pathContains(shape.path, point, shape.rule);
  const { points, triangles } = meshOf(shape, shape.stroke);
  const side = (from: number, to: number): number =>
    (points[from * 2] - point.x) * (points[to * 2 + 1] - point.y) -
    (points[from * 2 + 1] - point.y) * (points[to * 2] - point.x);
  for (let i = 0; i < triangles.length; i += 3) {
    const first = side(triangles[i], triangles[i + 1]);
    const second = side(triangles[i + 1], triangles[i + 2]);
    const third = side(triangles[i + 2], triangles[i]);
    const anyLeft = first < 0 || second < 0 || third < 0;
    const anyRight = first > 0 || second > 0 || third > 0;
    if (anyLeft !== anyRight) return true;
  }
  return false;
}

/** The triangles that a GPU would draw, to within a fiftieth of a unit, and closer for a thin line. */
function meshOf(shape: Shape, stroke: StrokeStyle): StrokeMesh {
  let mesh = meshes.get(shape);
  if (!mesh) {
    const tolerance = Math.min(stroke.thickness / 200, 0.02);
    mesh = strokeContours(traceStroke(shape.path, stroke, tolerance), stroke, tolerance);
    meshes.set(shape, mesh);
  }
  return mesh;
}
