/**
 * Queries and operations on vector paths: booleans, offsets, stroke outlines, nearest points, crossings, hulls,
 * triangles and overlap. Pure maths, with no DOM.
 *
 * @packageDocumentation
 */
export type { FillOptions, ToleranceOptions } from './arguments/options';
export { overlaps } from './collision/overlaps';
export { separation } from './collision/separation';
export { crossings, type Crossing } from './places/crossings';
export { nearestPoint, type NearestPoint } from './places/nearest-point';
export { splitAt } from './places/split-at';
export { convexHull } from './polygons/convex-hull';
export { simplify } from './polygons/simplify';
export { area, centroid } from './regions/area';
export { difference, intersection, union, xor } from './regions/booleans';
export { triangulate, type Triangles } from './regions/triangulate';
export type { JoinOptions } from './strokes/joins';
export { offsetPath, type OffsetOptions } from './strokes/offset-path';
export { strokeOutline, type StrokeOutlineOptions } from './strokes/stroke-outline';
