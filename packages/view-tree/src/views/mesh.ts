import { Bitmaps, toSlice, type BitmapLike, type BitmapSlice } from '@inlay2d/bitmap';
import { checkFinite, refuse } from '@inlay2d/internal';
import type { PointLike, RectangleLike } from '@inlay2d/korma-geom';
import {
  fitMeshToSlice,
  quadStyle,
  type MeshData,
  type QuadStyle,
  type Recorder,
  type ShaderProgram,
  type SliceMesh,
} from '@inlay2d/render-commands';
import { build } from '../tree/build';
import type { Container } from '../tree/container';
import { View } from '../tree/view';
import type { ScaledSizeOptions, ViewOptions } from '../tree/view-options';
import { boundsOfPoints, toTriangles, trianglesContain } from './triangles';

/** How a {@link Mesh} joins its vertices. */
export const DrawMode = {
  /** Every three indices make a triangle. */
  TRIANGLES: 'triangles',
  /** Every index after the second makes a triangle with the two before it. */
  TRIANGLE_STRIP: 'triangle-strip',
} as const;

/** One of the values of {@link (DrawMode:variable)}. */
export type DrawMode = (typeof DrawMode)[keyof typeof DrawMode];

/** Starting values for a {@link Mesh}. */
export interface MeshOptions extends ViewOptions, ScaledSizeOptions {
  /** {@inheritDoc Mesh.bitmap} */
  bitmap?: BitmapLike | null;
  /** {@inheritDoc Mesh.texture} */
  texture?: BitmapLike | null;
  /** {@inheritDoc Mesh.vertices} */
  vertices?: ArrayLike<number>;
  /** {@inheritDoc Mesh.uvs} */
  uvs?: ArrayLike<number>;
  /** {@inheritDoc Mesh.indices} */
  indices?: ArrayLike<number>;
  /** {@inheritDoc Mesh.drawMode} */
  drawMode?: DrawMode;
  /** {@inheritDoc Mesh.pivotX} */
  pivotX?: number;
  /** {@inheritDoc Mesh.pivotY} */
  pivotY?: number;
  /** {@inheritDoc Mesh.smoothing} */
  smoothing?: boolean;
  /** {@inheritDoc Mesh.program} */
  program?: ShaderProgram | null;
}

/**
 * Textured triangles, any number of them, for things that bend. It is hit on its triangles.
 *
 * The arrays may be replaced one at a time. Whether they fit together is checked by the constructor, by
 * `updatedVertices` and before drawing; a mesh whose arrays do not fit is not drawn, and tells `Stage.onError` why.
 */
export class Mesh extends View {
  private _texture: BitmapSlice | null = null;
  private _vertices: Float32Array = new Float32Array(0);
  private _uvs: Float32Array = new Float32Array(0);
  private _indices: Uint16Array | Uint32Array = new Uint16Array(0);
  private _drawMode: DrawMode = 'triangles';
  private _pivotX = 0;
  private _pivotY = 0;
  private _style: QuadStyle;
  private _data: MeshData | null = null;
  private _current = false;
  private _bounds: RectangleLike | null | undefined;

  /** Makes a mesh with no parent. Throws a RangeError if the arrays do not fit together. */
  constructor(options: MeshOptions = {}) {
    super(options);
    this.bitmap = options.bitmap ?? options.texture ?? null;
    this.vertices = options.vertices ?? [];
    this.uvs = options.uvs ?? [];
    this.indices = options.indices ?? [];
    this.drawMode = options.drawMode ?? 'triangles';
    this.pivot(options.pivotX ?? 0, options.pivotY ?? 0);
    this._style = quadStyle({ smoothing: options.smoothing, program: options.program });
    this._update();
    this.applyScaledSize(options);
  }

  /** A bitmap, or any frame of an atlas. Default null, for white, which `tint` then colours. */
  get bitmap(): BitmapSlice | null {
    return this._texture;
  }
  set bitmap(value: BitmapLike | null) {
    this._texture = value === null ? null : toSlice(value);
    this._edited();
  }

  /** KorGE's name for `bitmap`. */
  get texture(): BitmapSlice | null {
    return this.bitmap;
  }
  set texture(value: BitmapLike | null) {
    this.bitmap = value;
  }

  /** `bitmap`, or a white pixel where that is null. */
  get textureNN(): BitmapSlice {
    return this._texture ?? Bitmaps.white;
  }

  /** X and y of each vertex. A `Float32Array` is shared, anything else copied. After editing it, call `updatedVertices`. */
  get vertices(): Float32Array {
    return this._vertices;
  }
  set vertices(value: ArrayLike<number>) {
    this._vertices = toFloats('vertices', value);
    this._edited();
  }

  /** U and v of each vertex, from 0 to 1 across `bitmap` as it is shown. Default: empty, which means all 0. */
  get uvs(): Float32Array {
    return this._uvs;
  }
  set uvs(value: ArrayLike<number>) {
    this._uvs = toFloats('uvs', value);
    this._edited();
  }

  /** Vertex numbers, joined by `drawMode`. Default: empty, which means every vertex in turn. */
  get indices(): Uint16Array | Uint32Array {
    return this._indices;
  }
  set indices(value: ArrayLike<number>) {
    this._indices =
      value instanceof Uint16Array || value instanceof Uint32Array
        ? value
        : Uint32Array.from(checkArray('indices', value), (index) =>
            index >>> 0 === index ? index : refuse('each of indices', 'an integer of 0 or more', index),
          );
    this._edited();
  }

  /** Default `DrawMode.TRIANGLES`. */
  get drawMode(): DrawMode {
    return this._drawMode;
  }
  set drawMode(value: DrawMode) {
    if (value !== 'triangles' && value !== 'triangle-strip')
      refuse('drawMode', 'triangles or triangle-strip', value);
    this._drawMode = value;
    this._edited();
  }

  /** Added to the x of every vertex, so -50 makes a mesh 100 wide turn about its middle. Default 0. */
  get pivotX(): number {
    return this._pivotX;
  }
  set pivotX(value: number) {
    this.pivot(value, this._pivotY);
  }

  /** Added to the y of every vertex. Default 0. */
  get pivotY(): number {
    return this._pivotY;
  }
  set pivotY(value: number) {
    this.pivot(this._pivotX, value);
  }

  /** Linear filtering (the default), or nearest neighbour when false. */
  get smoothing(): boolean {
    return this._style.smoothing;
  }
  set smoothing(smoothing: boolean) {
    this._style = quadStyle({ ...this._style, smoothing });
    this.invalidate();
  }

  /** A shader to draw with, on a backend that runs them. Default null. Set it again after changing its uniforms. */
  get program(): ShaderProgram | null {
    return this._style.program;
  }
  set program(program: ShaderProgram | null) {
    this._style = quadStyle({ ...this._style, program });
    this.invalidate();
  }

  /** Sets `pivotX` and `pivotY`, and returns the mesh. */
  pivot(x: number, y: number): this {
    checkFinite('pivotX', x);
    this._pivotY = checkFinite('pivotY', y);
    this._pivotX = x;
    this.invalidate();
    return this;
  }

  /** Takes in edits made inside `vertices`, `uvs` or `indices`. Throws a RangeError if they do not fit together. */
  updatedVertices(): void {
    this._edited();
    this._update();
  }

  /** Inside any triangle, transparent pixels too. */
  override hitTestLocal(point: PointLike): boolean {
    if (!super.hitTestLocal(point)) return false;
    const triangles = toTriangles(this._indices, this._vertices.length >> 1, this._drawMode !== 'triangles');
    return trianglesContain(this._vertices, triangles, point.x - this._pivotX, point.y - this._pivotY);
  }

  /** The box around all finite vertices, moved by the pivot. Null when there are none. */
  protected override getLocalBoundsInternal(): RectangleLike | null {
    this._bounds ??= boundsOfPoints(this._vertices);
    const box = this._bounds;
    return box && { ...box, x: box.x + this._pivotX, y: box.y + this._pivotY };
  }

  /** Records the triangles. */
  protected override record(recorder: Recorder): void {
    const data = this._update();
    const { matrix } = recorder;
    const { tx, ty } = matrix;
    matrix.pretranslated(this._pivotX, this._pivotY, matrix);
    if (data.indices.length) recorder.mesh(data, this.textureNN.bitmap, undefined, this._style);
    matrix.tx = tx;
    matrix.ty = ty;
  }

  /** True unless a subclass has a `record` of its own. */
  protected override isRecordingReusable(): boolean {
    return this.record === Mesh.prototype.record;
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [
      ...super.knownOptions(),
      'bitmap',
      'texture',
      'vertices',
      'uvs',
      'indices',
      'drawMode',
      'pivotX',
      'pivotY',
      'smoothing',
      'program',
      'scaledWidth',
      'scaledHeight',
    ];
  }

  private _edited(): void {
    this._current = false;
    this._bounds = undefined;
    this.invalidate();
  }

  private _update(): MeshData {
    if (this._current) return this._data!;
    const { _vertices: positions, _uvs: uvs } = this;
    const mesh: SliceMesh = {
      positions,
      uvs: uvs.length ? uvs : new Float32Array(positions.length),
      colors: null,
      indices: toTriangles(this._indices, positions.length >> 1, this._drawMode !== 'triangles'),
    };
    this._data = fitMeshToSlice(mesh, this.textureNN, this._data);
    this._current = true;
    return this._data;
  }
}

function checkArray(name: string, value: ArrayLike<number>): ArrayLike<number> {
  return Array.isArray(value) || ArrayBuffer.isView(value)
    ? value
    : refuse(name, 'an array of numbers', value);
}

function toFloats(name: string, value: ArrayLike<number>): Float32Array {
  if (value instanceof Float32Array) return value;
  return Float32Array.from(checkArray(name, value), (number) => checkFinite(`each of ${name}`, number));
}

/** Adds a new {@link Mesh} to `parent`, calls `init` with it, and returns it. */
export function mesh(parent: Container, options?: MeshOptions, init?: (view: Mesh) => void): Mesh {
  return build(parent, new Mesh(options), init);
}
