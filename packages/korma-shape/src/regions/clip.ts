// The only file that names Clipper. Its engine alone is half the size of its main entry.
import type { FillRule, PointLike } from '@inlay2d/korma-geom';
import { Clipper64, PolyTree64, type PolyPath64 } from 'clipper2-ts/dist/Engine.js';
import { signedAreaOf } from '../polygons/contours';
import { Grid } from './grid';

/** Clipper's numbers for its operations and fill rules. */
const OPERATIONS = { intersection: 1, union: 2, difference: 3, xor: 4 } as const;
const RULES = { evenodd: 0, nonzero: 1, positive: 2 } as const;

export type Operation = keyof typeof OPERATIONS;
/** `'positive'` encloses the points that are wound around clockwise, on a screen, more often than the other way. */
export type Rule = FillRule | 'positive';
type Polygons = readonly PointLike[][];

/** Polygons that cross nowhere: outlines clockwise on a screen, and holes the other way. */
export function combine(
  operation: Operation,
  a: Polygons,
  b: Polygons,
  rule: Rule,
  tolerance: number,
): PointLike[][] {
  const grid = new Grid([...a, ...b], tolerance);
  const result: PointLike[][] = [];
  execute(operation, grid.snap(a), grid.snap(b), rule, result);
  return result.filter((polygon) => !isSliver(polygon)).map((polygon) => grid.restore(polygon));
}

/** What some polygons enclose, in the form that `combine` gives. */
export function untangle(polygons: Polygons, rule: Rule, tolerance: number): PointLike[][] {
  return combine('union', polygons, [], rule, tolerance);
}

/** What some polygons of whole cells enclose, as islands: each is an outline followed by its holes. */
export function islandsOf(snapped: PointLike[][], rule: Rule): PointLike[][][] {
  const tree = new PolyTree64();
  execute('union', snapped, [], rule, tree);
  const childrenOf = (node: PolyPath64): PolyPath64[] =>
    Array.from({ length: node.count }, (_, i) => node.child(i));
  const islands: PointLike[][][] = [];
  const outlines = childrenOf(tree);
  for (const outline of outlines) {
    const holes = childrenOf(outline);
    islands.push([outline, ...holes].map((node) => node.poly ?? []));
    for (const inner of holes.flatMap(childrenOf)) outlines.push(inner);
  }
  return islands;
}

function execute(
  operation: Operation,
  a: PointLike[][],
  b: PointLike[][],
  rule: Rule,
  result: PointLike[][] | PolyTree64,
): void {
  const clipper = new Clipper64();
  clipper.preserveCollinear = false;
  // Clipper's last step takes out the loops, a cell wide, that rounding leaves. Where an outline touches itself it can
  // take a large triangle with them, and no option turns it off. The version is pinned, and a test holds such a case.
  Object.assign(clipper, { fixSelfIntersects() {} });
  clipper.addSubject(a.map(withoutLevelSpikes).filter((polygon) => polygon.length > 2));
  clipper.addClip(b.map(withoutLevelSpikes).filter((polygon) => polygon.length > 2));
  const succeeded = Array.isArray(result)
    ? clipper.execute(OPERATIONS[operation], RULES[rule], result)
    : clipper.execute(OPERATIONS[operation], RULES[rule], result);
  if (!succeeded)
    throw new Error(`Clipper could not work out the ${operation} of these paths: try another tolerance`);
}

/**
 * A polygon without the corners that are level with both neighbours, which enclose nothing. Where a level edge doubles
 * back on itself, Clipper can turn an outline inside out.
 */
function withoutLevelSpikes(polygon: PointLike[]): PointLike[] {
  const isLevel = (i: number): boolean =>
    polygon.at(i - 1)!.y === polygon[i].y && polygon[(i + 1) % polygon.length].y === polygon[i].y;
  return polygon.filter((_, i) => !isLevel(i));
}

/** Whether a polygon is under two cells wide on average, as the gap is that rounding opens between edges that coincide. */
function isSliver(polygon: PointLike[]): boolean {
  const perimeter = polygon.reduce(
    (sum, { x, y }, i) => sum + Math.hypot(x - polygon.at(i - 1)!.x, y - polygon.at(i - 1)!.y),
    0,
  );
  return Math.abs(signedAreaOf(polygon)) < perimeter;
}
