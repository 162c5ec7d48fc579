import { toRGBA, toSlice, type BitmapLike, type BitmapSlice, type Color } from '@inlay2d/bitmap';
import { checkFinite, refuse } from '@inlay2d/internal';
import type { PointLike } from '@inlay2d/korma-geom';
import type { MeshData } from '../commands/command';
import { PACKED_WHITE } from '../commands/packed-color';
import type { QuadStyle } from '../commands/quad-style';
import type { Recorder } from '../list/recorder';
import { fitMeshToSlice, type SliceMesh } from './fit-mesh-to-slice';

const MAX_VERTICES = 16_777_216;

/** The triangles as they were when drawn. */
interface Snapshot {
  readonly mesh: MeshData;
  readonly slice: BitmapSlice;
  readonly edits: number;
}

/**
 * Triangles with a position, a place in a texture and a colour at each corner, for `Batcher.drawVertices`. Keep one
 * between frames: it is uploaded again only after `set`.
 */
export class TexturedVertexArray {
  /** How many vertices there are. There is no limit at 65,536. */
  readonly vertexCount: number;
  private readonly _mesh: SliceMesh;
  private _edits = 0;
  /** A frame is painted after it is recorded, so each state drawn in it needs a copy. The next frame reuses those. */
  private readonly _frames = new WeakMap<object, { version: number; used: number; snapshots: Snapshot[] }>();

  /**
   * Makes white vertices at the origin.
   *
   * @param vertexCount At most 16,777,216, or a RangeError is thrown.
   * @param indices Three vertex numbers for each triangle; they are copied. Default: every three vertices in turn.
   */
  constructor(vertexCount: number, indices?: ArrayLike<number>) {
    if (!Number.isInteger(vertexCount) || vertexCount < 0)
      refuse('vertexCount', 'an integer of 0 or more', vertexCount);
    if (vertexCount > MAX_VERTICES) refuse('vertexCount', `at most ${MAX_VERTICES}`, vertexCount);
    this.vertexCount = vertexCount;
    const length = indices?.length ?? vertexCount;
    if (length % 3) refuse(indices ? 'indices.length' : 'vertexCount', 'a multiple of 3', length);
    this._mesh = {
      positions: new Float32Array(vertexCount * 2),
      uvs: new Float32Array(vertexCount * 2),
      colors: new Uint32Array(vertexCount).fill(PACKED_WHITE),
      indices: Uint32Array.from({ length }, (_, i) =>
        indices ? this._check('each of indices', indices[i]) : i,
      ),
    };
  }

  /** A convex polygon of one colour (default white), as a fan from its first point. Fewer than three draw nothing. */
  static fromPointArrayList(points: Iterable<PointLike>, color?: Color): TexturedVertexArray {
    const list = [...points];
    const fan = list.slice(2).flatMap((_, i) => [0, i + 1, i + 2]);
    const array = new TexturedVertexArray(list.length, fan);
    list.forEach(({ x, y }, i) => array.set(i, x, y, 0, 0, color));
    return array;
  }

  /** Replaces a vertex. `u` and `v` run from 0 (the default) to 1 across the texture; `color` defaults to white. */
  set(index: number, x: number, y: number, u = 0, v = 0, color?: Color): this {
    const { positions, uvs, colors } = this._mesh;
    const at = this._check('index', index) * 2;
    checkFinite('x', x);
    checkFinite('y', y);
    checkFinite('u', u);
    checkFinite('v', v);
    colors![index] = color === undefined ? PACKED_WHITE : toRGBA(color).premultiplied;
    positions[at] = x;
    positions[at + 1] = y;
    uvs[at] = u;
    uvs[at + 1] = v;
    this._edits++;
    return this;
  }

  /** @internal */
  _record(recorder: Recorder, tex: BitmapLike, color: Color | undefined, style: QuadStyle): void {
    const slice = toSlice(tex);
    const list = recorder._group._list;
    let frame = this._frames.get(list);
    if (!frame) {
      frame = { version: 0, used: 0, snapshots: [] };
      this._frames.set(list, frame);
    }
    const { snapshots } = frame;
    if (frame.version !== list.version) {
      snapshots.length = frame.used;
      frame.version = list.version;
      frame.used = 0;
    }
    const isCurrent = (at: number): boolean =>
      snapshots[at]?.slice === slice && snapshots[at].edits === this._edits;
    const at = isCurrent(frame.used - 1) ? frame.used - 1 : frame.used++;
    if (!isCurrent(at))
      snapshots[at] = {
        mesh: fitMeshToSlice(this._mesh, slice, snapshots[at]?.mesh),
        slice,
        edits: this._edits,
      };
    recorder.mesh(snapshots[at].mesh, slice.bitmap, color, style);
  }

  private _check(name: string, index: number): number {
    return Number.isInteger(index) && index >= 0 && index < this.vertexCount
      ? index
      : refuse(name, `an integer of 0 or more, below ${this.vertexCount}`, index);
  }
}
