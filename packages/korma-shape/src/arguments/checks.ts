import { checkRange, refuseType } from '@inlay2d/internal';
import { VectorPath, type PathData, type PointLike } from '@inlay2d/korma-geom';

/** Far beyond any drawing or map, and small enough that products of coordinates cannot overflow. */
export const LARGEST = 1e100;

/** Throws unless `path` is well formed, with finite coordinates. The message calls it `name`. */
export function checkPath(name: string, path: PathData): void {
  if (typeof path === 'string') refuseType(name, 'a path, such as parseSvgPath makes of text', path);
  try {
    VectorPath.from(path);
  } catch (error) {
    (error as Error).message = (error as Error).message.replace(/^path/, name);
    throw error;
  }
  const huge = path.coords.findIndex((value) => Math.abs(value) > LARGEST);
  if (huge >= 0) checkCoordinate(`${name}.coords[${huge}]`, path.coords[huge]);
}

export function checkPoint(name: string, point: PointLike): void {
  checkCoordinate(`${name}.x`, point?.x);
  checkCoordinate(`${name}.y`, point.y);
}

export function checkCoordinate(name: string, value: number): number {
  return checkRange(name, value, -LARGEST, LARGEST);
}
