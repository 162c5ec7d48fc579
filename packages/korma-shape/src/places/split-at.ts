import { checkFinite } from '@inlay2d/internal';
import { VectorPath, type PathData } from '@inlay2d/korma-geom';
import { checkPath } from '../arguments/checks';
import { cut } from '../curves/cubic';
import { bisect } from '../curves/roots';
import { appendSegments, lengthTo, offsetsOf, segmentsOf, type Segment } from '../curves/segments';

/**
 * The parts of a path before and after `distance` along it, as `pointAt` counts. Curves stay curves, though quadratic
 * ones become the same curves in cubic form. A closed contour that is cut becomes two open ones.
 * At or beyond either end, one part is empty and the other is a copy.
 */
export function splitAt(path: PathData, distance: number): [before: VectorPath, after: VectorPath] {
  checkPath('path', path);
  checkFinite('distance', distance);
  const segments = segmentsOf(path);
  const offsets = offsetsOf(segments);
  if (distance <= 0) return [new VectorPath(), VectorPath.from(path)];
  // The path's own length may differ from this sum by rounding.
  if (distance >= offsets[segments.length] * (1 - 1e-14)) return [VectorPath.from(path), new VectorPath()];

  // The first segment that ends beyond the cut.
  const index = offsets.findIndex((offset) => offset > distance) - 1;
  const before = segments.slice(0, index);
  const after = segments.slice(index);
  if (distance > offsets[index]) {
    const [head, tail] = cutSegment(segments[index], distance - offsets[index]);
    before.push(head);
    after[0] = tail;
  }
  const cutContour = before[before.length - 1].contour;
  const opened = (segment: Segment): Segment =>
    segment.contour === cutContour ? { ...segment, closes: false } : segment;
  return [appendSegments(new VectorPath(), before), appendSegments(new VectorPath(), after.map(opened))];
}

function cutSegment(segment: Segment, length: number): Segment[] {
  const { curve, isStraight } = segment;
  if (!isStraight) {
    const t = bisect(0, 1, (at) => lengthTo(segment, at) < length);
    return cut(curve, t).map((part) => ({ ...segment, curve: part }));
  }
  const [x0, y0, , , , , x1, y1] = curve;
  const { x, y } = new VectorPath().moveTo(x0, y0).lineTo(x1, y1).pointAt(length);
  return [
    { ...segment, closes: false, curve: [x0, y0, x0, y0, x, y, x, y] },
    { ...segment, curve: [x, y, x, y, x1, y1, x1, y1] },
  ];
}
