import { rgba } from '@inlay2d/bitmap';
import { refuse, sameNumbers } from '@inlay2d/internal';
import { VectorPath, type FillRule, type PathData } from '@inlay2d/korma-geom';
import type { Paint, Shape } from '../commands/shape';
import { toStrokeStyle, type StrokeOptions } from './stroke-style';

/** A path, which is copied, or a function that builds one in the empty path it is given and must not keep. */
export type PathSource = PathData | ((path: VectorPath) => void);

/** What {@link createShape} makes of a path. */
export interface ShapeOptions {
  /** Default white, so that the colour given to `Recorder.path` is the colour drawn. */
  paint?: Paint;
  /** What a fill covers. Default `'nonzero'`. */
  rule?: FillRule;
  /** How to stroke the path. Default null, for a fill. */
  stroke?: StrokeOptions | null;
}

/** A path that nobody can add to any more, so shapes share it with no further copy. */
class FinishedPath implements PathData {
  constructor(
    readonly verbs: readonly number[],
    readonly coords: readonly number[],
  ) {}
}

const WHITE: Paint = { kind: 'color', color: /* @__PURE__ */ rgba(255, 255, 255) };
const NOTHING = /* @__PURE__ */ new FinishedPath([], []);

/**
 * Checks a fill or a stroke and fixes it as a {@link Shape} for `Recorder.path`.
 *
 * @param previous A shape that this one replaces. If nothing differs it is returned instead, so that backends keep
 * the triangles they made for it.
 */
export function createShape(path: PathSource, options: ShapeOptions = {}, previous?: Shape | null): Shape {
  const { paint = WHITE, rule = 'nonzero' } = options;
  const kind = paint?.kind;
  if (kind !== 'color' && kind !== 'linear' && kind !== 'radial' && kind !== 'bitmap')
    refuse('paint', 'a colour, a gradient or a bitmap paint', paint);
  if (rule !== 'nonzero' && rule !== 'evenodd') refuse('rule', 'nonzero or evenodd', rule);
  const stroke = options.stroke == null ? null : toStrokeStyle(options.stroke, previous?.stroke);
  const finished = finish(path, previous?.path);
  // Backends are promised a thickness above 0.
  if (stroke?.thickness === 0) return { path: NOTHING, rule, stroke: null, paint };
  return previous?.path === finished &&
    previous.stroke === stroke &&
    previous.paint === paint &&
    previous.rule === rule
    ? previous
    : { path: finished, rule, stroke, paint };
}

function finish(source: PathSource, previous: PathData | undefined): PathData {
  let path: PathData;
  if (typeof source === 'function') {
    const traced = new VectorPath();
    source(traced);
    path = traced;
  } else
    path = source instanceof VectorPath || source instanceof FinishedPath ? source : VectorPath.from(source);
  const { verbs, coords } = path;
  if (previous && sameNumbers(previous.coords, coords) && sameNumbers(previous.verbs, verbs)) return previous;
  if (path instanceof FinishedPath) return path;
  return path === source ? new FinishedPath(verbs.slice(), coords.slice()) : new FinishedPath(verbs, coords);
}
