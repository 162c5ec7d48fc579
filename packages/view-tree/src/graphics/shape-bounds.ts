import { pathBounds, PathVerb, type RectangleLike } from '@inlay2d/korma-geom';
import type { Shape } from '@inlay2d/render-commands';
import { forEachStrokeTip } from './stroke-tips';

/** The box around the first `count` shapes: each path's, grown by half its stroke and by any miters and square caps. */
export function boundsOfShapes(shapes: readonly Shape[], count: number): RectangleLike | null {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  const include = (x: number, y: number, margin: number): void => {
    left = Math.min(left, x - margin);
    top = Math.min(top, y - margin);
    right = Math.max(right, x + margin);
    bottom = Math.max(bottom, y + margin);
  };
  for (let i = 0; i < count; i++) {
    const { path, stroke } = shapes[i];
    if (!path.verbs.some((verb) => verb !== PathVerb.MOVE)) continue;
    const { x, y, width, height } = pathBounds(path);
    // A dash may end anywhere, at any angle.
    const margin = stroke
      ? stroke.thickness * (stroke.cap === 'square' && stroke.dash.length ? Math.SQRT1_2 : 0.5)
      : 0;
    include(x, y, margin);
    include(x + width, y + height, margin);
    if (stroke?.join !== 'miter' && stroke?.cap !== 'square') continue;
    forEachStrokeTip(path, stroke, (tipX, tipY) => include(tipX, tipY, 0));
  }
  return left <= right ? { x: left, y: top, width: right - left, height: bottom - top } : null;
}
