import { Cache, GEOMETRY_LIFE, type GpuBuffer } from '@inlay2d/render-gpu';
import { VERTEX_ARRAY_BINDING, vertexArraysOf } from '@inlay2d/render-gpu/webgl';
import type { VertexArrays, WebGL } from '@inlay2d/render-gpu/webgl';
import { VertexInputs } from './vertex-inputs';

/**
 * A vertex array for each buffer of positions. The draws from such a buffer read the same other buffers in every frame,
 * so one call binds them all.
 */
export class VertexArraySet {
  /** How many frames have ended. */
  frame = 0;
  private readonly _arrays: VertexArrays | null;
  private readonly _byPositions: Cache<GpuBuffer, VertexInputs>;
  private readonly _shared: VertexInputs;
  private readonly _locations: number;
  private _bound: VertexInputs | null = null;

  constructor(gl: WebGL) {
    const arrays = vertexArraysOf(gl);
    this._arrays = arrays;
    this._byPositions = new Cache(this, GEOMETRY_LIFE, () => new VertexInputs(gl, arrays, arrays!.create()));
    // The backend has bound an array for the device, and binds it again before every `reset`.
    this._shared = new VertexInputs(gl, arrays, arrays && gl.getParameter(VERTEX_ARRAY_BINDING));
    this._locations = gl.getParameter(gl.MAX_VERTEX_ATTRIBS);
  }

  /** Forgets what other code may have changed: which array is bound, and what the shared one holds. */
  reset(): void {
    this._bound = null;
    this.useShared().reset(this._locations);
  }

  /** Binds the array for draws from these positions: the shared one, in a context that has no vertex arrays. */
  useFor(positions: GpuBuffer): VertexInputs {
    return this._use(this._arrays ? this._byPositions.use(positions) : this._shared);
  }

  /** Binds the array that index uploads and native callbacks may change. */
  useShared(): VertexInputs {
    return this._use(this._shared);
  }

  endFrame(): void {
    // Calls that others make between frames would change a buffer's array for good.
    this.useShared();
    this.frame++;
    this._byPositions.dropUnused();
  }

  destroy(): void {
    this._byPositions.dropAll();
  }

  private _use(inputs: VertexInputs): VertexInputs {
    if (inputs !== this._bound) this._arrays?.bind(inputs.array);
    this._bound = inputs;
    return inputs;
  }
}
