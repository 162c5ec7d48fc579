import { flattenPath, Matrix, pathContains, type PointLike } from '@inlay2d/korma-geom';
import { encloses } from './boxes';
import type { SceneNode, ShapeNode } from './nodes';

/** The ids around the topmost thing that is painted at a point, the innermost first. Null if nothing is painted there. */
export function idsAt(node: SceneNode, point: PointLike): string[] | null {
  if (!node.extent || !encloses(node.extent, { x: point.x, y: point.y, width: 0, height: 0 })) return null;
  switch (node.kind) {
    case 'shape':
      return covers(node, point) ? [] : null;
    case 'group': {
      const { matrix, clip, children, id } = node;
      const inner = matrix ? Matrix.from(matrix).inverted().transform(point) : point;
      if (clip && !pathContains(clip.path, inner, clip.rule)) return null;
      for (let i = children.length - 1; i >= 0; i--) {
        const ids = idsAt(children[i], inner);
        if (ids) return id === undefined ? ids : [...ids, id];
      }
      return null;
    }
    case 'mask':
      return idsAt(node.mask, point) && idsAt(node.content, point);
    case 'filter':
    case 'effect':
      return idsAt(node.content, point);
    default:
      return [];
  }
}

/** A stroke counts as solid, with round ends and corners. */
function covers({ path, box, rule, stroke }: ShapeNode, point: PointLike): boolean {
  if (!stroke) return pathContains(path, point, rule);
  const reach = stroke.thickness / 2;
  const tolerance = Math.max(reach / 20, (box!.width + box!.height) / 10_000);
  return flattenPath(path, tolerance).some(({ points, closed }) => {
    for (let to = closed ? 0 : 2; to < points.length; to += 2) {
      const from = (to || points.length) - 2;
      const dx = points[to] - points[from];
      const dy = points[to + 1] - points[from + 1];
      const x = point.x - points[from];
      const y = point.y - points[from + 1];
      const along = Math.min(Math.max((x * dx + y * dy) / (dx * dx + dy * dy) || 0, 0), 1);
      if (Math.hypot(x - along * dx, y - along * dy) <= reach) return true;
    }
    return false;
  });
}
