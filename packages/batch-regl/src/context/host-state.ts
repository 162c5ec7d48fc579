import type { WebGL } from '../gpu/gpu';

/** Any method or constant of a context, by name. */
type ByName = Record<string, number & ((...args: unknown[]) => unknown)>;

/** What regl and this backend set: each setter, and the parameters that read back its arguments. */
const SETTERS = [
  'useProgram CURRENT_PROGRAM',
  'activeTexture ACTIVE_TEXTURE',
  'viewport VIEWPORT',
  'scissor SCISSOR_BOX',
  'blendColor BLEND_COLOR',
  'blendEquationSeparate BLEND_EQUATION_RGB BLEND_EQUATION_ALPHA',
  'blendFuncSeparate BLEND_SRC_RGB BLEND_DST_RGB BLEND_SRC_ALPHA BLEND_DST_ALPHA',
  'clearColor COLOR_CLEAR_VALUE',
  'clearStencil STENCIL_CLEAR_VALUE',
  'colorMask COLOR_WRITEMASK',
  'cullFace CULL_FACE_MODE',
  'frontFace FRONT_FACE',
  'depthFunc DEPTH_FUNC',
  'depthMask DEPTH_WRITEMASK',
  'depthRange DEPTH_RANGE',
  'lineWidth LINE_WIDTH',
  'polygonOffset POLYGON_OFFSET_FACTOR POLYGON_OFFSET_UNITS',
  'sampleCoverage SAMPLE_COVERAGE_VALUE SAMPLE_COVERAGE_INVERT',
  'stencilMask STENCIL_WRITEMASK',
  'stencilFunc STENCIL_FUNC STENCIL_REF STENCIL_VALUE_MASK',
  'stencilOp STENCIL_FAIL STENCIL_PASS_DEPTH_FAIL STENCIL_PASS_DEPTH_PASS',
];
const SWITCHES =
  'BLEND CULL_FACE DEPTH_TEST DITHER POLYGON_OFFSET_FILL SAMPLE_ALPHA_TO_COVERAGE SAMPLE_COVERAGE SCISSOR_TEST STENCIL_TEST RASTERIZER_DISCARD';
const PIXEL_FLAGS = 'UNPACK_FLIP_Y_WEBGL UNPACK_PREMULTIPLY_ALPHA_WEBGL UNPACK_COLORSPACE_CONVERSION_WEBGL';
const PIXEL_LAYOUT = ['ALIGNMENT', 'ROW_LENGTH', 'SKIP_ROWS', 'SKIP_PIXELS'];
const PIXEL_BUFFERS = ['PIXEL_PACK_BUFFER', 'PIXEL_UNPACK_BUFFER'];

/** Keeps a context that others use too in order. */
export interface StateKeeper {
  /** Notes the context's state and returns the function that puts it back. */
  save(): () => void;
  /** Puts what regl knows nothing of, mostly WebGL 2, back to its defaults. */
  reset(): void;
  /** Undoes what a host would not think to reset, because it never sets it itself. */
  release(): void;
  destroy(): void;
}

/** With `ownVertexArray`, attributes go into a vertex array of ours and leave the default one alone. */
export function createStateKeeper(gl: WebGL, ownVertexArray: boolean): StateKeeper {
  const byName = gl as unknown as ByName;
  const webgl2 = 'texStorage2D' in gl;
  const arrays = (webgl2 ? gl : gl.getExtension('OES_vertex_array_object')) as ByName | null;
  const onArrays = (verb: string, array?: unknown): unknown =>
    arrays?.[`${verb}VertexArray${webgl2 ? '' : 'OES'}`](array);
  const vertexArray = ownVertexArray ? onArrays('create') : null;
  const units: number = gl.getParameter(gl.MAX_TEXTURE_IMAGE_UNITS);
  const attributes: number = gl.getParameter(gl.MAX_VERTEX_ATTRIBS);
  /** WebGL 1 lacks some of the names. */
  const known = (names: string[]): string[] => names.filter((name) => name in gl);
  const layout = known(PIXEL_LAYOUT.flatMap((name) => [`PACK_${name}`, `UNPACK_${name}`]));
  const pixelBuffers = known(PIXEL_BUFFERS);
  const get = (name: string): unknown => gl.getParameter(byName[name]);

  return {
    save() {
      const calls: unknown[][] = [];
      const keep = (setter: string, name: string, parameter = name): unknown =>
        calls.push([setter, byName[name], get(parameter)]);
      const activeTexture = get('ACTIVE_TEXTURE') as number;
      for (let unit = 0; unit < units; unit++) {
        gl.activeTexture(gl.TEXTURE0 + unit);
        calls.push(['activeTexture', gl.TEXTURE0 + unit]);
        keep('bindTexture', 'TEXTURE_2D', 'TEXTURE_BINDING_2D');
        keep('bindTexture', 'TEXTURE_CUBE_MAP', 'TEXTURE_BINDING_CUBE_MAP');
        if (webgl2) calls.push(['bindSampler', unit, get('SAMPLER_BINDING')]);
      }
      gl.activeTexture(activeTexture);
      for (let i = 0; i < attributes; i++) {
        calls.push(['vertexAttrib4f', i, ...gl.getVertexAttrib(i, gl.CURRENT_VERTEX_ATTRIB)]);
      }
      for (const line of SETTERS) {
        const [setter, ...names] = line.split(' ');
        const read = (from: string[]): unknown[] =>
          from
            .map(get)
            .flatMap((value) => ((value as number[] | null)?.length ? [...(value as number[])] : value));
        calls.push([setter, ...read(names)]);
        if (setter.startsWith('stencil')) {
          calls.push([
            `${setter}Separate`,
            gl.BACK,
            ...read(names.map((name) => name.replace('_', '_BACK_'))),
          ]);
        }
      }
      for (const name of known(SWITCHES.split(' '))) {
        calls.push([gl.isEnabled(byName[name]) ? 'enable' : 'disable', byName[name]]);
      }
      for (const name of [...PIXEL_FLAGS.split(' '), ...layout]) keep('pixelStorei', name);
      for (const name of ['ARRAY_BUFFER', ...pixelBuffers]) keep('bindBuffer', name, `${name}_BINDING`);
      for (const name of known(['FRAMEBUFFER', 'READ_FRAMEBUFFER']))
        keep('bindFramebuffer', name, `${name}_BINDING`);
      keep('bindRenderbuffer', 'RENDERBUFFER', 'RENDERBUFFER_BINDING');
      const hostArray =
        arrays && gl.getParameter(arrays.VERTEX_ARRAY_BINDING ?? arrays.VERTEX_ARRAY_BINDING_OES);
      return () => {
        onArrays('bind', hostArray);
        for (const [setter, ...args] of calls) byName[setter as string](...args);
      };
    },

    reset() {
      onArrays('bind', vertexArray);
      for (const name of layout) gl.pixelStorei(byName[name], name.endsWith('ALIGNMENT') ? 4 : 0);
      for (const name of pixelBuffers) gl.bindBuffer(byName[name], null);
      if (!webgl2) return;
      gl.disable(gl.RASTERIZER_DISCARD);
      for (let unit = 0; unit < units; unit++) gl.bindSampler(unit, null);
    },

    release() {
      onArrays('bind', null);
      gl.bindFramebuffer(gl.FRAMEBUFFER, null);
      gl.disable(gl.SCISSOR_TEST);
      gl.disable(gl.STENCIL_TEST);
    },

    destroy: () => void onArrays('delete', vertexArray),
  };
}
