import type { FillRule, PathData, RectangleLike } from '@inlay2d/korma-geom';
import type { Context } from './canvas-state';

/** By `PathVerb`. */
const METHODS = ['moveTo', 'lineTo', 'quadraticCurveTo', 'bezierCurveTo', 'closePath'] as const;
const COORD_COUNTS = [2, 2, 4, 6, 0];

const traced = /* @__PURE__ */ new WeakMap<PathData, Path2D>();

/**
 * Fills, strokes or clips to a path. A `Path2D` is traced once and leaves a host's current path alone; Node
 * has no such class, so there the context itself traces the path each time.
 */
export function usePath(
  context: Context,
  action: 'fill' | 'stroke' | 'clip',
  path: PathData,
  rule: FillRule,
): void {
  let path2D = traced.get(path);
  if (!path2D) {
    let at = 0;
    const coordsOf = (verb: number): number[] => {
      const start = at;
      at += COORD_COUNTS[verb];
      return path.coords.slice(start, at);
    };
    if (globalThis.Path2D) {
      // From text, because Chromium's `closePath` takes time in proportion to the path so far.
      path2D = new Path2D(path.verbs.map((verb) => 'MLQCZ'[verb] + coordsOf(verb)).join(''));
      traced.set(path, path2D);
    } else {
      context.beginPath();
      for (const verb of path.verbs)
        (context[METHODS[verb]] as (...coords: number[]) => void)(...coordsOf(verb));
    }
  }
  if (action !== 'stroke') return path2D ? context[action](path2D, rule) : context[action](rule);
  return path2D ? context.stroke(path2D) : context.stroke();
}

/** Intersects the clip with a rectangle under the current transform. */
export function clipToRectangle(context: Context, { x, y, width, height }: RectangleLike): void {
  const coords = [x, y, x + width, y, x + width, y + height, x, y + height];
  usePath(context, 'clip', { verbs: [0, 1, 1, 1, 4], coords }, 'nonzero');
}
