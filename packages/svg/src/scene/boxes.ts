import { Matrix, pathBounds, PathVerb } from '@inlay2d/korma-geom';
import type { MatrixLike, PathData, PointLike, RectangleLike } from '@inlay2d/korma-geom';
import type { Box } from './nodes';

export function boxOfPath(path: PathData): Box {
  return path.verbs.length > 1 ? pathBounds(path, { x: 0, y: 0, width: 0, height: 0 }) : null;
}

export function pathOfBox({ x, y, width, height }: RectangleLike): PathData {
  const { MOVE, LINE, CLOSE } = PathVerb;
  return {
    verbs: [MOVE, LINE, LINE, LINE, CLOSE],
    coords: [x, y, x + width, y, x + width, y + height, x, y + height],
  };
}

export function cornersOf({ x, y, width, height }: RectangleLike): PointLike[] {
  return [x, x + width].flatMap((cornerX) => [y, y + height].map((cornerY) => ({ x: cornerX, y: cornerY })));
}

export function hasArea(box: Box): box is RectangleLike {
  return box !== null && box.width > 0 && box.height > 0;
}

export function union(a: Box, b: Box): Box {
  if (!a || !b) return a ?? b;
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

export function intersection(a: Box, b: Box): Box {
  if (!a || !b) return null;
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width >= 0 && height >= 0 ? { x, y, width, height } : null;
}

/** It forgives the rounding of a file's numbers, so that art which touches its frame needs no clip. */
export function encloses(outer: RectangleLike, inner: Box): boolean {
  if (!inner) return true;
  const slack = Math.min(outer.width, outer.height) * 1e-4;
  return (
    inner.x >= outer.x - slack &&
    inner.y >= outer.y - slack &&
    inner.x + inner.width <= outer.x + outer.width + slack &&
    inner.y + inner.height <= outer.y + outer.height + slack
  );
}

export function grown(box: Box, by: number): Box {
  return box && { x: box.x - by, y: box.y - by, width: box.width + 2 * by, height: box.height + 2 * by };
}

export function transformedBox(box: Box, matrix: MatrixLike | undefined): Box {
  if (!box || !matrix) return box;
  const { x, y, width, height } = Matrix.from(matrix).transformRectangle(box);
  return { x, y, width, height };
}

/** From the unit square to a box. */
export function matrixOfBox({ x, y, width, height }: RectangleLike): Matrix {
  return new Matrix(width, 0, 0, height, x, y);
}

export function transformedPath({ verbs, coords }: PathData, { a, b, c, d, tx, ty }: MatrixLike): PathData {
  return {
    verbs,
    coords: coords.map((value, i) =>
      i % 2 ? b * coords[i - 1] + d * value + ty : a * value + c * coords[i + 1] + tx,
    ),
  };
}

/** Whether a path is one upright rectangle, and so fills `box`, which is its own. */
export function isUprightRectangle({ verbs, coords }: PathData, box: RectangleLike): boolean {
  if (verbs.length > 6 || !verbs.slice(1).every((verb) => verb === PathVerb.LINE || verb === PathVerb.CLOSE))
    return false;
  let doubleArea = 0;
  for (let from = coords.length - 2, to = 0; to < coords.length; from = to, to += 2) {
    doubleArea += (coords[from] - box.x) * (coords[to + 1] - coords[from + 1]);
    doubleArea -= (coords[from + 1] - box.y) * (coords[to] - coords[from]);
  }
  return Math.abs(doubleArea) >= 2 * box.width * box.height * (1 - 1e-6);
}
