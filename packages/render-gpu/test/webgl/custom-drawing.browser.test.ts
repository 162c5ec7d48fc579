import { isWebGLContext } from '@inlay2d/backend-webgl';
import { isReglContext, type ReglNativeContext } from '@inlay2d/batch-regl';
import { Bitmaps } from '@inlay2d/bitmap';
import { PACKED_WHITE, quadStyle, type NativeContext, type ShaderProgram } from '@inlay2d/render-commands';
import createRegl from 'regl';
import { describe, expect, test } from 'vitest';
import { everything, Scene, solid } from '../scenes';
import { BACKENDS, createCanvas, largestDifference, pixelAt } from './backends';

function shaded(program: ShaderProgram): Scene {
  const scene = new Scene();
  scene.add((r) => {
    r.quad(solid(255, 0, 255), 0, 0, 10, 10, '#fff', quadStyle({ program }));
    r.quad(Bitmaps.white, 10, 0, 10, 10);
  });
  return scene;
}

describe.each(BACKENDS)('$name', ({ name, openBackend }) => {
  test("a program's uniforms are read at every draw", () => {
    const backend = openBackend();
    const uniforms = { gain: 0.2, extra: [0, 1, 0] };
    const fragment = `uniform float gain; uniform vec3 extra;
    vec4 shade(vec2 uv, vec4 color) { return vec4(texel(uv).rgb * gain + extra, 1) * color; }`;
    const { list } = shaded({ fragment, uniforms });
    list.render(backend);
    expect(pixelAt(backend.readPixels(), 5, 5)).toEqual([51, 255, 51, 255]);
    Object.assign(uniforms, { gain: 1, extra: [0, 0, 0] });
    list.render(backend);
    expect(pixelAt(backend.readPixels(), 5, 5)).toEqual([255, 0, 255, 255]);
  });

  test.each([
    ['\n\nvec4 shade(vec2 uv, vec4 c) { return nothing; }', {}, /does not compile: ERROR: 0:3: 'nothing'/],
    ['float other() { return 1.0; }', {}, /does not compile.*shade/],
    [
      'uniform float k; vec4 shade(vec2 uv, vec4 c) { return c * k; }',
      {},
      /uniforms.k must be a number, got undefined/,
    ],
    [
      'uniform vec4 k; vec4 shade(vec2 uv, vec4 c) { return k; }',
      { k: [1, 2] },
      /uniforms.k must be 4 numbers, got 1,2/,
    ],
    ['uniform mat4 k; vec4 shade(vec2 uv, vec4 c) { return k * c; }', {}, /uniform k must be a float/],
  ])('the faulty program %j is reported in each frame and left out', (fragment, uniforms, message) => {
    const backend = openBackend();
    const { list } = shaded({ fragment, uniforms });
    for (let frame = 0; frame < 2; frame++) {
      expect(() => list.render(backend)).toThrow(message);
      expect([5, 15].map((x) => pixelAt(backend.readPixels(), x, 5)[3])).toEqual([0, 255]);
    }
  });

  const VERTEX =
    'attribute vec2 p; uniform mat3 m; void main() { gl_Position = vec4((m * vec3(p, 1)).xy, 0, 1); }';
  const FRAGMENT = 'precision mediump float; uniform vec4 color; void main() { gl_FragColor = color; }';
  const SQUARE = [0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1];

  function drawWithRegl(context: NativeContext) {
    if (!isReglContext(context)) throw new Error('not a regl context');
    const uniforms = { m: context.projection, color: context.color };
    context.regl({ vert: VERTEX, frag: FRAGMENT, attributes: { p: SQUARE }, uniforms, count: 6 })();
  }

  function drawWithRawCalls(context: NativeContext) {
    if (isReglContext(context) === isWebGLContext(context)) throw new Error('not of exactly one kind');
    const { gl, projection, color } = context as ReglNativeContext;
    const program = gl.createProgram();
    for (const [type, source] of [
      [gl.VERTEX_SHADER, VERTEX],
      [gl.FRAGMENT_SHADER, FRAGMENT],
    ] as const) {
      const shader = gl.createShader(type)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.uniformMatrix3fv(gl.getUniformLocation(program, 'm'), false, projection);
    gl.uniform4fv(gl.getUniformLocation(program, 'color'), color);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(SQUARE), gl.STATIC_DRAW);
    const location = gl.getAttribLocation(program, 'p');
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, 2, gl.FLOAT, false, 0, 0);
    gl.drawArrays(gl.TRIANGLES, 0, 6);
  }

  const callbacks = name === 'batch-regl' ? [drawWithRawCalls, drawWithRegl] : [drawWithRawCalls];

  test.each(callbacks.flatMap((draw) => [false, true].map((layered) => [draw.name, layered, draw] as const)))(
    '%s draws in place, within the clip (in a layer: %s)',
    (_, layered, draw) => {
      const backend = openBackend();
      const scene = new Scene();
      const layer = layered
        ? { size: null, smoothing: true, color: PACKED_WHITE, blend: 'normal' as const }
        : null;
      const group = scene.group({ clipRect: { x: 20, y: 30, width: 30, height: 60 }, layer });
      scene.add((r) => {
        r.matrix.setTo(20, 0, 0, 20, 40, 40);
        r.color = 0xff00ff00;
        r.native(draw);
      }, group);
      scene.list.render(backend);
      const picture = backend.readPixels();
      expect(pixelAt(picture, 40, 40)).toEqual([0, 255, 0, 255]);
      expect(pixelAt(picture, 49, 59)).toEqual([0, 255, 0, 255]);
      expect(picture.pixels!.filter(Boolean)).toHaveLength(10 * 20 * 2);
    },
  );

  test('a program may use any name or macro that does not start with i_', () => {
    const backend = openBackend();
    const names = ['paint', 'transform', 'fit', 'value', 'result', 'mask', 'MASK', 'FRAMES', 'c', 'm'];
    const fragment = `${names.map((each) => `#define ${each} 0.02`).join('\n')}
    uniform float origin;
    vec4 shade(vec2 uv, vec4 color) { return vec4(${names.join(' + ')}, origin, 0, 1); }`;
    shaded({ fragment, uniforms: { origin: 1 } }).list.render(backend);
    expect(pixelAt(backend.readPixels(), 5, 5)).toEqual([51, 255, 0, 255]);
  });

  test('drawing carries on unharmed after a callback that upsets the context and throws', () => {
    const backend = openBackend();
    const scene = everything();
    scene.list.render(backend);
    const expected = backend.readPixels().pixels!;
    const upset = new Scene();
    const vandal = (context: unknown) => {
      const gl = (context as ReglNativeContext).gl as WebGL2RenderingContext;
      gl.clearStencil(7);
      gl.clear(gl.STENCIL_BUFFER_BIT);
      gl.drawBuffers([gl.NONE]);
      gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
      gl.vertexAttribDivisor(0, 1);
      gl.bindVertexArray(gl.createVertexArray());
      gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, gl.createBuffer());
      gl.bindSampler(0, gl.createSampler());
      gl.bindTexture(gl.TEXTURE_2D, null);
      for (const flag of [gl.CULL_FACE, gl.RASTERIZER_DISCARD, gl.DEPTH_TEST]) gl.enable(flag);
      gl.disable(gl.BLEND);
      gl.colorMask(false, true, false, true);
      gl.viewport(0, 0, 1, 1);
      throw new Error('from the callback');
    };
    upset.add((r) => r.native(vandal));
    everything(upset);
    for (let frame = 0; frame < 2; frame++) {
      expect(() => upset.list.render(backend)).toThrow('from the callback');
      expect(largestDifference(backend.readPixels().pixels!, expected)).toBe(0);
    }
  });
});

test("inside a host's instanced scope, batch-regl and its callbacks draw once, through the host's regl", () => {
  const regl = createRegl({ canvas: createCanvas(), extensions: ['angle_instanced_arrays'] });
  const backend = BACKENDS.find(({ name }) => name === 'batch-regl')!.openBackend({ regl, clear: true });
  const halfRed = regl({
    vert: 'attribute vec2 p; void main() { gl_Position = vec4(p, 0, 1); }',
    frag: 'void main() { gl_FragColor = vec4(0.4, 0, 0, 0.4); }',
    attributes: { p: [0, -1, 3, -1, 0, 3] },
    count: 3,
  });
  const scene = new Scene();
  const given: unknown[] = [];
  scene.add((r) => {
    r.quad(Bitmaps.white, 0, 0, 10, 10, '#0f06');
    r.native((context) => {
      given.push((context as ReglNativeContext).regl);
      halfRed();
    });
  });
  regl({ instances: 3 })(() => scene.list.render(backend));
  const picture = backend.readPixels();
  expect([pixelAt(picture, 5, 5), pixelAt(picture, 100, 100)]).toEqual([
    [0, 255, 0, 102],
    [255, 0, 0, 102],
  ]);
  expect(given).toEqual([regl]);
});
