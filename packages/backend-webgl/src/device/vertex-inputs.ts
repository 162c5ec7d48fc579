import type { Cached, VertexAttribute } from '@inlay2d/render-gpu';
import type { VertexArrays, WebGL } from '@inlay2d/render-gpu/webgl';

const NUMBER_TYPES = { float: 'FLOAT', uint16: 'UNSIGNED_SHORT', uint8: 'UNSIGNED_BYTE' } as const;

/** What one attribute location was last pointed at. */
interface AttributePointer {
  buffer: WebGLBuffer | null;
  attribute: VertexAttribute | null;
  baseVertex: number;
}

/**
 * The state of one vertex array: where its attributes and indices come from. It skips what is set already. Call its
 * methods only while that array is bound.
 */
export class VertexInputs implements Cached {
  usedAt = 0;
  private _indexBuffer: WebGLBuffer | null = null;
  /** A bit for each location. */
  private _enabled = 0;
  /** By location, with holes. */
  private _pointers: (AttributePointer | undefined)[] = [];

  /** Both `_arrays` and `array` are null in a context that has no vertex arrays. */
  constructor(
    private readonly _gl: WebGL,
    private readonly _arrays: VertexArrays | null,
    readonly array: WebGLVertexArrayObject | null,
  ) {}

  /** Disables the first `locations` attributes, and forgets the rest of what it knew. */
  reset(locations: number): void {
    for (let location = 0; location < locations; location++) this._gl.disableVertexAttribArray(location);
    this._enabled = 0;
    this._indexBuffer = null;
    this._pointers = [];
  }

  bindIndices(buffer: WebGLBuffer): void {
    if (buffer !== this._indexBuffer) this._gl.bindBuffer(this._gl.ELEMENT_ARRAY_BUFFER, buffer);
    this._indexBuffer = buffer;
  }

  /** Enables the locations whose bits are set, and no others: one left on with a deleted buffer fails every draw. */
  enable(locations: number): void {
    for (let changed = locations ^ this._enabled, location = 0; changed !== 0; changed >>>= 1, location++) {
      if (!(changed & 1)) continue;
      if (locations & (1 << location)) this._gl.enableVertexAttribArray(location);
      else this._gl.disableVertexAttribArray(location);
    }
    this._enabled = locations;
  }

  /** Whether `point` with these values would change nothing. */
  pointsAt(location: number, attribute: VertexAttribute, buffer: WebGLBuffer, baseVertex: number): boolean {
    const pointer = this._pointers[location];
    return pointer?.buffer === buffer && pointer.attribute === attribute && pointer.baseVertex === baseVertex;
  }

  /** Has a location read from `buffer`, which must be the bound array buffer. */
  point(location: number, attribute: VertexAttribute, buffer: WebGLBuffer, baseVertex: number): void {
    const gl = this._gl;
    const { size, type, normalized, stride, offset } = attribute;
    gl.vertexAttribPointer(
      location,
      size,
      gl[NUMBER_TYPES[type]],
      normalized,
      stride,
      offset + baseVertex * stride,
    );
    this._pointers[location] ??= { buffer, attribute, baseVertex };
    const pointer = this._pointers[location];
    pointer.buffer = buffer;
    pointer.attribute = attribute;
    pointer.baseVertex = baseVertex;
  }

  destroy(): void {
    this._arrays?.delete(this.array);
  }
}
