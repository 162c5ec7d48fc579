import { pathContains, type FillRule, type PathData } from '@inlay2d/korma-geom';
import { checkPath } from '../arguments/checks';
import { ruleOf } from '../arguments/options';
import { someContact } from '../curves/contacts';
import { segmentsOf, type Segment } from '../curves/segments';

/**
 * Whether two filled shapes of any form share a point. A shape is its fill together with its outline, so touching counts,
 * and a path that is only a line can overlap something. Open contours are closed, as for a fill. Curves are followed to a
 * ten-millionth of their size. A path that draws nothing overlaps nothing.
 * @param options `rule` says which points a path encloses. Default `'nonzero'`.
 */
export function overlaps(a: PathData, b: PathData, options: { rule?: FillRule } = {}): boolean {
  checkPath('a', a);
  checkPath('b', b);
  const rule = ruleOf(options);
  const segmentsA = segmentsOf(a, true);
  const segmentsB = segmentsOf(b, true);
  // Where the outlines do not meet, each contour is wholly inside the other shape or wholly outside it.
  const hasContourIn = (segments: Segment[], path: PathData): boolean =>
    segments.some(({ curve, closes }) => closes && pathContains(path, { x: curve[0], y: curve[1] }, rule));
  return (
    someContact(segmentsA, segmentsB, () => true) || hasContourIn(segmentsA, b) || hasContourIn(segmentsB, a)
  );
}
