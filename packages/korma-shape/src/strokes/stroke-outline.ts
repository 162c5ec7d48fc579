import { checkChoice, checkFinite, checkLength, checkRange, refuseType } from '@inlay2d/internal';
import { Vector2, VectorPath, type PathData, type PointLike } from '@inlay2d/korma-geom';
import { checkPath, LARGEST } from '../arguments/checks';
import { checkOptions, type ToleranceOptions } from '../arguments/options';
import { pathOfPolygons } from '../polygons/contours';
import { untangle } from '../regions/clip';
import { bandToleranceOf, centreLinesOf, withoutRepeats } from './centre-lines';
import { dashesOf, type Dash } from './dashes';
import { addArc, headingOf, joinsOf, leftEdge, leftOf, type Band, type JoinOptions } from './joins';

/** A stroke, with the meanings that Canvas 2D gives these words. Lengths are in path units. */
export interface StrokeOutlineOptions extends JoinOptions, ToleranceOptions {
  /** The full width. 0 gives an empty path. Default 1. */
  thickness?: number;
  /** The ends of open contours and of dashes. Default `'butt'`. */
  cap?: 'butt' | 'round' | 'square';
  /** Lengths drawn and skipped in turn. An odd number of them is repeated. Default: none, for a solid stroke. */
  dash?: readonly number[];
  /** How far into the dash pattern each contour starts. Default 0. */
  dashOffset?: number;
}

type Cap = Required<StrokeOutlineOptions>['cap'];

/**
 * What a stroke of the path covers, as polygons like those of {@link union}. A contour of no length gives a dot if its
 * caps are round or square. The default tolerance is at most a two-hundredth of the thickness.
 * @throws RangeError if there would be more than 100,000 dashes.
 */
export function strokeOutline(path: PathData, options: StrokeOutlineOptions = {}): VectorPath {
  checkPath('path', path);
  checkOptions(options);
  const { thickness = 1, cap = 'butt', dash = [], dashOffset = 0 } = options;
  const reach = checkRange('thickness', thickness, 0, LARGEST) / 2;
  checkChoice('cap', cap, 'butt', 'round', 'square');
  checkFinite('dashOffset', dashOffset);
  if (!Array.isArray(dash)) refuseType('dash', 'an array', dash);
  dash.forEach((length, i) => checkLength(`dash[${i}]`, length));
  const joins = joinsOf(options, 'miter');
  const tolerance = bandToleranceOf(options, path, reach);
  if (!reach) return new VectorPath();

  const { contours, isSmooth } = centreLinesOf(path, reach, tolerance);
  const band = { ...joins, reach, tolerance, isSmooth };
  const pattern = dash.length % 2 ? [...dash, ...dash] : dash;
  const dashes = dash.some((length) => length > 0) ? dashesOf(contours, pattern, dashOffset) : contours;
  const edges = dashes.flatMap((line) => edgesOf(line, cap, band));
  return pathOfPolygons(untangle(edges, 'positive', tolerance));
}

/** Polygons that wind clockwise around what a band along the line covers. They may cross themselves. */
function edgesOf(line: Dash, cap: Cap, band: Band): PointLike[][] {
  const { points, closed } = withoutRepeats(line);
  const backwards = [...points].reverse();
  if (closed && points.length > 1) return [leftEdge(points, true, band), leftEdge(backwards, true, band)];

  const dotHeading = Vector2.from(line.heading ?? Vector2.RIGHT);
  const outline = [points, backwards].flatMap((side, turned) => {
    const end = side[side.length - 1];
    const heading =
      side.length > 1 ? headingOf(side[side.length - 2], end) : dotHeading.times(turned ? -1 : 1);
    return leftEdge(side, false, band).concat(capOf(end, heading, cap, band));
  });
  return [outline];
}

/** The way round the end of a line, from its left edge to its right. */
function capOf(end: PointLike, heading: Vector2, cap: Cap, band: Band): PointLike[] {
  const { reach } = band;
  const middle = cap === 'square' ? heading.times(reach).plus(end) : end;
  const points = [leftOf(middle, heading, reach)];
  if (cap === 'round') addArc(points, end, heading, Math.PI, band);
  points.push(leftOf(middle, heading, -reach));
  return points;
}
