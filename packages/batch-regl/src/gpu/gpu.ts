import type { Buffer, Regl } from 'regl';

/** A context of either WebGL version. */
export type WebGL = WebGLRenderingContext | WebGL2RenderingContext;

/** What the last frame cost. */
export interface ReglFrameStats {
  /** Draw calls made, apart from those of native callbacks. */
  readonly drawCalls: number;
  /** Bytes of vertices, indices and bitmaps sent to the GPU. */
  readonly bytesUploaded: number;
}

/** Something that holds GPU objects. */
export interface Resource {
  /** The last frame that needed it. */
  usedAt: number;
  destroy(): void;
}

/** Frames for which an unused texture, surface or custom program is kept. */
export const TEXTURE_LIFE = 60;
/** Geometry goes sooner, because shapes that are redrawn leave some behind in every frame. */
export const GEOMETRY_LIFE = 16;

/** One life of a context, with everything made in it. A lost context gets a new one. */
export class Gpu {
  frame = 0;
  /** What went wrong in this frame, in order. */
  readonly errors: unknown[] = [];
  readonly gl: WebGL;
  /** The same context if it is WebGL 2. */
  readonly gl2: WebGL2RenderingContext | null;
  private readonly _sweepers: ((all: boolean) => void)[] = [];

  constructor(
    readonly regl: Regl,
    readonly stats: { -readonly [Key in keyof ReglFrameStats]: number },
  ) {
    const gl = (this.gl = regl._gl as WebGL);
    this.gl2 = 'texStorage2D' in gl ? gl : null;
  }

  /** A map whose values are destroyed once they have gone unused for `life` frames. */
  cache<Key, Value extends Resource>(life: number): Map<Key, Value> {
    const map = new Map<Key, Value>();
    let oldest = 0;
    const visit = (value: Value, key: Key): void => {
      if (value.usedAt < oldest && map.delete(key)) value.destroy();
    };
    this._sweepers.push((all) => {
      oldest = all ? this.frame + 1 : this.frame - life;
      map.forEach(visit);
    });
    return map;
  }

  /** Releases what has gone unused for long enough, or everything. */
  sweep(all: boolean): void {
    for (let i = 0; i < this._sweepers.length; i++) this._sweepers[i](all);
  }

  /** Counts an array that is about to be uploaded, and returns it. */
  counted<Data extends ArrayBufferView>(data: Data): Data {
    this.stats.bytesUploaded += data.byteLength;
    return data;
  }

  /** Copies `count` elements of `data`, starting at `from`, to `byteOffset` in a buffer. */
  write(
    buffer: Buffer,
    byteOffset: number,
    data: Float32Array | Uint32Array,
    from: number,
    count: number,
  ): void {
    const { gl2 } = this;
    this.stats.bytesUploaded += count * 4;
    if (gl2) {
      // regl can only upload whole arrays, so it would need a new view for each of hundreds of ranges.
      (buffer as unknown as { _buffer: { bind(): void } })._buffer.bind();
      gl2.bufferSubData(gl2.ARRAY_BUFFER, byteOffset, data, from, count);
    } else buffer.subdata(data.subarray(from, from + count) as Float32Array, byteOffset);
  }
}
