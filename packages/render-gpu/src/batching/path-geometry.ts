import { Matrix } from '@inlay2d/korma-geom';
import { multiplyPacked, type PathCommand } from '@inlay2d/render-commands';
import type { Fringed } from '../tessellation/add-fringe';
import { isDrawable } from '../tessellation/is-drawable';
import type { Outline } from '../tessellation/outline';
import { tessellateWithFringe, type Keeping } from '../tessellation/tessellate';

/** Triangles for a batch, an outline for the stencil buffer, or null for nothing to draw. */
export type PathGeometry = Fringed | Outline | null;

const pathToPixels = /* @__PURE__ */ new Matrix();

/** How a path is best drawn in a group with this transform. */
export function pathGeometry(command: PathCommand, groupToPixels: Matrix, keeping: Keeping): PathGeometry {
  if (!isDrawable(groupToPixels.times(command.matrix, pathToPixels))) return null;
  const { outline, fringed } = tessellateWithFringe(command.shape, pathToPixels, keeping);
  if (outline.rings.length === 0) return null;
  // 'none' would write the clear side of a fringe.
  if (!fringed || command.blend === 'none') return outline;
  return outline.overlaps && showsOverlaps(command) ? outline : fringed;
}

/** Whether painting a pixel twice differs from painting it once. */
function showsOverlaps({ shape: { paint }, color, blend }: PathCommand): boolean {
  if (blend !== 'normal' || paint.kind !== 'color') return true;
  const alpha = multiplyPacked(color, paint.color.premultiplied) >>> 24;
  return alpha < 255;
}
