import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import type { BlendMode, Command, PathCommand, Shape } from '@inlay2d/render-commands';
import type { Fringed } from '../tessellation/add-fringe';
import { isDrawable } from '../tessellation/is-drawable';
import { stretchAlike } from '../tessellation/stretch';
import { tessellateWithFringe, type Keeping, type Tessellation } from '../tessellation/tessellate';
import type { DrawBatch } from './draw-batch';
import { pathGeometry, type PathGeometry } from './path-geometry';

const pathToPixels = /* @__PURE__ */ new Matrix();

/** What the last build of a chunk made of one slot. */
export class BuiltSlot {
  command: Command | null = null;
  /** Null for a slot that has no vertices. */
  batch: DrawBatch | null = null;
  role = 0;
  firstVertex = 0;
  vertexCount = 0;
  /** Of a path that has a fringe. */
  fringed: Fringed | null = null;
  /** A path's command changes in place, so these are its fields as they were last seen. */
  shape: Shape | null = null;
  blend: BlendMode = 'normal';
  color = 0;
  readonly matrix = new Matrix();
  /** Null for a path that has no area on screen. */
  private _tessellation: Tessellation | null = null;
  private _geometry: PathGeometry = null;
  private _keeping: Keeping = 'kept';

  /** Finds how to draw a path in a group with this transform, and notes what that depends on. */
  choose(command: PathCommand, groupToPixels: Matrix, multisampled: boolean): PathGeometry {
    // A shape that has just replaced another is likely to be replaced in turn.
    const redrawn = this.command === command && this.shape !== command.shape;
    this._keeping = redrawn ? 'fleeting' : 'kept';
    this._tessellation = tessellationOf(command, groupToPixels, this._keeping);
    this._geometry = this._tessellation && pathGeometry(command, this._tessellation, multisampled);
    this.shape = command.shape;
    this.blend = command.blend;
    this.color = command.color;
    this.matrix.copyFrom(command.matrix);
    return this._geometry;
  }

  /** Whether the geometry that was chosen still draws the path, which may have moved or changed colour. */
  stillSuits(command: PathCommand, groupToPixels: Matrix, multisampled: boolean): boolean {
    if (command.shape !== this.shape || command.blend !== this.blend || this._keeping === 'fleeting')
      return false;
    const tessellation = this._tessellation;
    if (!sameAxes(command.matrix, this.matrix)) {
      groupToPixels.times(command.matrix, pathToPixels);
      if (!tessellation) return !isDrawable(pathToPixels);
      if (!stretchAlike(tessellation.madeFor, pathToPixels)) return false;
    }
    return (
      command.color === this.color ||
      !tessellation ||
      pathGeometry(command, tessellation, multisampled) === this._geometry
    );
  }

  /** Notes a path's matrix. Returns whether it differs from the last. */
  noteMatrix(matrix: MatrixLike): boolean {
    const last = this.matrix;
    if (matrix.tx === last.tx && matrix.ty === last.ty && sameAxes(matrix, last)) return false;
    last.copyFrom(matrix);
    return true;
  }
}

function tessellationOf(command: PathCommand, groupToPixels: Matrix, keeping: Keeping): Tessellation | null {
  groupToPixels.times(command.matrix, pathToPixels);
  return isDrawable(pathToPixels) ? tessellateWithFringe(command.shape, pathToPixels, keeping) : null;
}

function sameAxes(m: MatrixLike, n: MatrixLike): boolean {
  return m.a === n.a && m.b === n.b && m.c === n.c && m.d === n.d;
}
