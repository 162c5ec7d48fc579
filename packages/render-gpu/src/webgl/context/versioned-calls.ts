// What WebGL 2 has built in, and WebGL 1 by an extension, under one set of names.
import { isWebGL2, type WebGL } from './webgl';

/** Vertex array objects. */
export interface VertexArrays {
  /** Null if the context is lost. */
  create(): WebGLVertexArrayObject | null;
  /** Null binds the context's default one. */
  bind(array: WebGLVertexArrayObject | null): void;
  /** Does nothing for null. */
  delete(array: WebGLVertexArrayObject | null): void;
}

/** These have the same values in the extensions, where they have other names. */
export const VERTEX_ARRAY_BINDING = 0x85b5;
export const DRAW_BUFFER0 = 0x8825;

/** Null where there are none. */
export function vertexArraysOf(gl: WebGL): VertexArrays | null {
  if (isWebGL2(gl)) {
    return {
      create: () => gl.createVertexArray(),
      bind: (array) => gl.bindVertexArray(array),
      delete: (array) => gl.deleteVertexArray(array),
    };
  }
  const extension = gl.getExtension('OES_vertex_array_object');
  return (
    extension && {
      create: () => extension.createVertexArrayOES(),
      bind: (array) => extension.bindVertexArrayOES(array),
      delete: (array) => extension.deleteVertexArrayOES(array),
    }
  );
}

/** The call that chooses the bound framebuffer's first draw buffer, or null where there is no choice. */
export function drawBufferSetterOf(gl: WebGL): ((buffer: GLenum) => void) | null {
  if (isWebGL2(gl)) return (buffer) => gl.drawBuffers([buffer]);
  const extension = gl.getExtension('WEBGL_draw_buffers');
  return extension && ((buffer) => extension.drawBuffersWEBGL([buffer]));
}

/** The pixel storage settings that only WebGL 2 has. Each is 0 by default. */
export function pixelLayoutsOf(gl: WebGL2RenderingContext): GLenum[] {
  return [
    gl.PACK_ROW_LENGTH,
    gl.PACK_SKIP_ROWS,
    gl.PACK_SKIP_PIXELS,
    gl.UNPACK_ROW_LENGTH,
    gl.UNPACK_SKIP_ROWS,
    gl.UNPACK_SKIP_PIXELS,
  ];
}
