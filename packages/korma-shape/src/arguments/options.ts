import { checkChoice, checkPositive, refuseType } from '@inlay2d/internal';
import { pathBounds, type FillRule, type PathData } from '@inlay2d/korma-geom';

/** How closely straight lines must follow a path's curves. */
export interface ToleranceOptions {
  /**
   * How far, in path units, the lines that replace a curve may stray from it. Above 0. The default is a ten-thousandth
   * of the longer side of the path's bounds, and with two paths, of the smaller one's.
   */
  tolerance?: number;
}

/** How a path is read as a filled shape. Open contours are closed, as for a fill. */
export interface FillOptions extends ToleranceOptions {
  /** Which points a path encloses. Default `'nonzero'`, as for `containsPoint`. */
  rule?: FillRule;
}

/** The default tolerance, as a share of a path's size. A circle becomes about 160 lines. */
export const DEFAULT_SHARE = 1e-4;
/** Keeps a speck beside a large shape from making that shape millions of lines. */
export const LEAST_SHARE = 1e-7;

export function checkOptions(options: object): void {
  if (typeof options !== 'object' || !options) refuseType('options', 'an object', options);
  // A third path, as in `union(a, b, c)`, must not be dropped in silence.
  if ('verbs' in options) refuseType('options', 'an object of options', options);
}

export function ruleOf(options: { rule?: FillRule }): FillRule {
  checkOptions(options);
  return checkChoice('rule', options.rule ?? 'nonzero', 'nonzero', 'evenodd');
}

/** The tolerance that the options give, or else `share` of the size of the smallest of the paths. */
export function toleranceOf(options: ToleranceOptions, paths: PathData[], share = DEFAULT_SHARE): number {
  checkOptions(options);
  if (options.tolerance !== undefined) return checkPositive('tolerance', options.tolerance);
  const sizes = paths.map(sizeOf).filter((size) => size > 0);
  // Points have no curves, so any tolerance will do.
  if (!sizes.length) return Number.MAX_VALUE;
  return Math.max(Math.min(...sizes) * share, Math.max(...sizes) * LEAST_SHARE);
}

/** The longer side of a path's bounds. */
export function sizeOf(path: PathData): number {
  const { width, height } = pathBounds(path);
  return Math.max(width, height);
}
