import type { MatrixLike } from '@inlay2d/korma-geom';
import type { PathCommand } from '@inlay2d/render-commands';
import type { Fringed } from '../tessellation/add-fringe';
import { bareTriangles } from '../tessellation/bare-triangles';
import type { Outline } from '../tessellation/outline';
import type { Tessellation } from '../tessellation/tessellate';
import { pathColor } from '../vertices/write-vertices';

/** Triangles for a batch, an outline for the stencil buffer, or null for nothing to draw. */
export type PathGeometry = Fringed | Outline | null;

/** Where a group's commands are drawn, as far as that decides their geometry. */
export interface Destination {
  /** From the group's coordinates to pixel space. */
  readonly toPixels: MatrixLike;
  /** Whether paths can be marked in the stencil buffer of the target itself, and so need no mask. */
  readonly marksInPlace: boolean;
}

/** How a path is best drawn, given the tessellation of its shape and its destination's `marksInPlace`. */
export function pathGeometry(
  command: PathCommand,
  { outline, fringed }: Tessellation,
  multisampled: boolean,
): PathGeometry {
  if (outline.rings.length === 0) return null;
  // 'none' would write the clear side of a fringe.
  if (command.blend === 'none') return outline;
  if (fringed) return outline.overlaps && !fringed.isHairline && showsOverlaps(command) ? outline : fringed;
  const isStroke = outline.triangles !== null;
  if (!multisampled || (isStroke && showsOverlaps(command))) return outline;
  return bareTriangles(outline) ?? outline;
}

/** Whether painting a pixel twice differs from painting it once. */
function showsOverlaps(command: PathCommand): boolean {
  if (command.blend !== 'normal' || command.shape.paint.kind !== 'color') return true;
  return pathColor(command) >>> 24 < 255;
}
