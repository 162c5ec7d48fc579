import {
  area,
  difference,
  intersection,
  nearestPoint,
  offsetPath,
  triangulate,
  union,
  xor,
} from '@inlay2d/korma-shape';
import { Angle, flattenPath, Matrix, pathContains, VectorPath } from '@inlay2d/korma-geom';
import { seededRandom } from '../../../bench/harness/random';

// Each judge samples points, asks the operands' own curves what the answer should be there, and lists what is wrong.

const sizeOf = (path) => Math.max(path.getBounds().width, path.getBounds().height);
const pairsOf = (numbers) =>
  Array.from({ length: numbers.length / 2 }, (_, i) => ({ x: numbers[2 * i], y: numbers[2 * i + 1] }));

/** The outline of a fill, which closes every contour. */
function closed(path) {
  const verbs = path.verbs.flatMap((verb, i) =>
    verb !== 4 && verb !== 0 && !path.verbs[i + 1] ? [verb, 4] : [verb],
  );
  return { verbs, coords: path.coords };
}

/** Half of the points are anywhere, and half lie close to an outline, where slivers and gaps would be. */
function samples(paths, count, margin = 0) {
  const random = seededRandom(count);
  const bounds = paths
    .map((path) => path.getBounds())
    .reduce((a, b) => a.union(b))
    .inflated(margin);
  return Array.from({ length: count }, (_, i) => {
    if (i % 2) return { x: bounds.x + random() * bounds.width, y: bounds.y + random() * bounds.height };
    const path = paths[Math.floor(random() * paths.length)];
    const step = Angle.fromRatio(random());
    const length = margin + sizeOf(path) * 10 ** (-1.5 - 2.5 * random());
    return path.pointAt(random() * path.length).plus({ x: step.cosine * length, y: step.sine * length });
  });
}

/** Copies that share much of their outline with the path, which is what breaks path booleans. */
export function awkwardCopies(path) {
  const { centerX, centerY, width, right } = path.getBounds();
  const turned = (degrees) =>
    new Matrix()
      .translated(-centerX, -centerY)
      .rotated(Angle.fromDegrees(degrees))
      .translated(centerX, centerY);
  return {
    equal: path,
    'mirrored, touching': path.transformed(new Matrix(-1, 0, 0, 1, 2 * right, 0)),
    'mirrored in place': path.transformed(new Matrix(-1, 0, 0, 1, 2 * centerX, 0)),
    shifted: path.transformed(new Matrix().translated(width / 8, 0)),
    'turned by 0.1°': path.transformed(turned(0.1)),
    'turned by 0.00001°': path.transformed(turned(1e-5)),
  };
}

export function judgeBooleans(a, b, options, count) {
  const tolerance = options.tolerance ?? Math.min(sizeOf(a), sizeOf(b)) / 1e4;
  const operations = [
    [union, (p, q) => p || q],
    [intersection, (p, q) => p && q],
    [difference, (p, q) => p && !q],
    [xor, (p, q) => p !== q],
  ].map(([operate, expected]) => ({ name: operate.name, result: operate(a, b, options), expected }));
  return samples([a, b], count).flatMap((point) => {
    const [inA, inB] = [a, b].map((path) => pathContains(path, point, options.rule));
    const isWrong = ({ result, expected }) =>
      ['nonzero', 'evenodd'].some((rule) => pathContains(result, point, rule) !== expected(inA, inB));
    return operations
      .filter(isWrong)
      .filter(() => [a, b].every((path) => nearestPoint(closed(path), point).distance > 1.1 * tolerance))
      .map(({ name }) => `${name} at ${point.x}, ${point.y}`);
  });
}

export function judgeTriangles(path, options, count) {
  const tolerance = sizeOf(path) / 1e4;
  const { vertices, indices } = triangulate(path, options);
  const corners = pairsOf(vertices);
  const triangles = Array.from({ length: indices.length / 3 }, (_, i) =>
    indices.slice(3 * i, 3 * i + 3).map((index) => corners[index]),
  );
  const cross = (p, q, r) => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  const wrong = samples([path], count)
    .filter((point) => {
      const cover = triangles.filter(
        ([p, q, r]) => cross(p, q, point) > 0 && cross(q, r, point) > 0 && cross(r, p, point) > 0,
      ).length;
      return (
        cover !== +pathContains(path, point, options.rule) &&
        nearestPoint(closed(path), point).distance > 1.1 * tolerance
      );
    })
    .map(({ x, y }) => `cover at ${x}, ${y}`);
  const sum = triangles.reduce((total, triangle) => total + Math.abs(cross(...triangle)) / 2, 0);
  const expected = area(path, { ...options, tolerance });
  return Math.abs(sum - expected) > 1e-6 * sizeOf(path) ** 2
    ? [...wrong, `area ${sum} of ${expected}`]
    : wrong;
}

export function judgeOffset(path, distance, count) {
  const tolerance = sizeOf(path) / 1e4;
  const result = offsetPath(path, distance, { tolerance });
  // Lines of the path that lie inside its own fill are no edge of it.
  const edge = union(path, new VectorPath(), { tolerance: tolerance / 2 });
  return samples([path], count, Math.abs(distance))
    .filter((point) => {
      const beyond = nearestPoint(edge, point).distance * (pathContains(path, point) ? -1 : 1) - distance;
      return Math.abs(beyond) > 1.1 * tolerance && pathContains(result, point) !== beyond < 0;
    })
    .map(({ x, y }) => `offset ${distance} at ${x}, ${y}`);
}

/** The corners of each contour of a path of lines. */
export const cornersOf = (path) => flattenPath(path).map(({ points }) => pairsOf(points));

/** Judges everything about one icon, beside its awkward copies and another icon. */
export function judgeIcon(path, other, rule, count) {
  return [
    ...Object.entries({ ...awkwardCopies(path), other }).flatMap(([kind, copy]) =>
      judgeBooleans(path, copy, { rule }, count).map((fault) => `${kind}: ${fault}`),
    ),
    ...judgeTriangles(path, { rule }, count),
    ...judgeTriangles(path.clone().append(other), { rule }, count),
    ...judgeOffset(path, rule === 'nonzero' ? 0.7 : -0.4, count / 2),
  ];
}
