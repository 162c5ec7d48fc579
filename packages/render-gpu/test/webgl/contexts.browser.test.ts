import { Bitmaps, toRGBA } from '@inlay2d/bitmap';
import { PACKED_WHITE } from '@inlay2d/render-commands';
import { describe, expect, test, vi } from 'vitest';
import { server } from 'vitest/browser';
import { everything, Scene, SIZE } from '../scenes';
import { BACKENDS, createCanvas, largestDifference, pixelAt, readCanvas, settled } from './backends';

const GREEN = [0, 255, 0, 255];

function greenSquare() {
  const scene = new Scene();
  scene.add((r) => r.quad(Bitmaps.white, 0, 0, 10, 10, '#0f0'));
  return scene.list;
}

/** Calls `before` ahead of each call of a method of the context. */
function watchCalls(gl: WebGL2RenderingContext, before: (name: string) => void) {
  for (const name in gl) {
    const method = gl[name];
    if (typeof method !== 'function' || name === 'isContextLost') continue;
    gl[name] = (...args) => {
      before(name);
      return method.apply(gl, args);
    };
  }
}

describe.each(BACKENDS)('$name', ({ createBackend, openBackend }) => {
  const useOnce = (canvas = createCanvas()) => {
    const backend = createBackend({ canvas, antialias: false });
    backend.destroy();
    return backend.gl;
  };

  test('one backend keeps its context while twenty others come and go, and an old canvas can be used again', async () => {
    const kept = openBackend();
    const list = greenSquare();
    list.render(kept);
    // The references keep the garbage collector from helping.
    const gone = Array.from({ length: 20 }, () => useOnce());
    await new Promise((resolve) => setTimeout(resolve));
    list.render(kept);
    expect(pixelAt(kept.readPixels(), 5, 5)).toEqual(GREEN);
    expect(gone.filter((gl) => !gl.isContextLost()).length).toBeLessThan(6);

    const canvas = gone[0].canvas as HTMLCanvasElement;
    expect(gone[0].isContextLost()).toBe(true);
    useOnce(canvas);
    const again = openBackend({ canvas });
    expect(again.capabilities).toEqual(kept.capabilities);
    list.render(again);
    await settled(canvas, 'webglcontextrestored');
    expect(again.stale).toBe(true);
    list.render(again);
    expect(pixelAt(again.readPixels(), 5, 5)).toEqual(GREEN);
  });

  test("eight canvases are mounted again at once, as in React's Strict Mode, and draw at once", () => {
    const canvases = Array.from({ length: 8 }, createCanvas);
    for (const backend of canvases.map((canvas) => createBackend({ canvas, antialias: false })))
      backend.destroy();
    const list = greenSquare();
    for (const backend of canvases.map((canvas) => openBackend({ canvas }))) {
      list.render(backend);
      expect(pixelAt(backend.readPixels(), 5, 5)).toEqual(GREEN);
    }
  });

  test("a host's context is never given up", () => {
    const gl = createCanvas().getContext('webgl2')!;
    createBackend({ gl }).destroy();
    for (let i = 0; i < 7; i++) useOnce();
    expect(gl.isContextLost()).toBe(false);
    gl.getExtension('WEBGL_lose_context')!.loseContext();
  });

  test.each(['width', 'height'])('a canvas whose %s is beyond the limit shows the whole picture', (side) => {
    const canvas = Object.assign(createCanvas(), { width: 8, height: 8 });
    const backend = openBackend({ canvas, antialias: false });
    const long = Math.round(backend.capabilities.maxBitmapSize * 1.25);
    canvas[side] = long;
    const { gl } = backend;
    expect(Math.max(gl.drawingBufferWidth, gl.drawingBufferHeight)).toBeLessThan(long);

    const scene = new Scene();
    Object.assign(scene.list, {
      width: canvas.width,
      height: canvas.height,
      backgroundColor: toRGBA('#00f'),
    });
    if (side === 'height') scene.list.root.matrix.setTo(0, 1, 1, 0, 0, 0);
    scene.add((r) => r.quad(Bitmaps.white, long / 2, 0, 100, 8, '#f00'));
    const layer = { size: null, smoothing: true, color: PACKED_WHITE, blend: 'normal' as const };
    const end = scene.group({ clipRect: { x: long - 100, y: 0, width: 100, height: 8 }, layer });
    scene.add((r) => r.quad(Bitmaps.white, 0, 0, long, 8, '#0f0'), end);
    scene.list.render(backend);

    // The browser's own stretching of the drawing buffer, at a tenth.
    const shown = new OffscreenCanvas(side === 'width' ? long / 10 : 8, side === 'width' ? 8 : long / 10);
    const context = shown.getContext('2d')!;
    context.drawImage(canvas, 0, 0, shown.width, shown.height);
    const picture = backend.readPixels();
    expect([picture.width, picture.height]).toEqual([canvas.width, canvas.height]);
    const [blue, red] = [
      [0, 0, 255, 255],
      [255, 0, 0, 255],
    ];
    for (const [at, color] of [
      [long / 2 - 50, blue],
      [long / 2 + 50, red],
      [long - 150, blue],
      [long - 50, GREEN],
    ]) {
      const point = (along) => (side === 'width' ? [Math.floor(along), 4] : [4, Math.floor(along)]);
      expect(pixelAt(picture, ...point(at))).toEqual(color);
      // WebKit's drawImage shifts such a canvas up by the rows that are missing.
      if (server.browser === 'webkit' && side === 'height') continue;
      expect([...context.getImageData(...point(at / 10), 1, 1).data]).toEqual(color);
    }
  });

  test("a built-in shader that does not compile is reported in each frame, with the compiler's log", () => {
    const backend = openBackend();
    const shaderSource = backend.gl.shaderSource.bind(backend.gl);
    vi.spyOn(backend.gl, 'shaderSource').mockImplementation((shader, source) =>
      shaderSource(shader, source.replace('gl_FragColor', 'notSupportedHere')),
    );
    const list = greenSquare();
    for (let frame = 0; frame < 2; frame++) {
      expect(() => list.render(backend)).toThrow(/built-in shader does not compile.*notSupportedHere/s);
    }
  });

  test.each([
    'getParameter',
    'getVertexAttrib',
    'isEnabled',
    'createBuffer',
    'createShader',
    'getProgramParameter',
    'getActiveUniform',
    'createFramebuffer',
    'drawElements',
    'vertexAttrib4fv',
  ])('a guest whose context is lost at its first %s draws nothing and throws nothing', (fatalCall) => {
    const gl = createCanvas().getContext('webgl2', { antialias: false })!;
    const control = gl.getExtension('WEBGL_lose_context')!;
    const backend = openBackend({ gl });
    watchCalls(gl, (name) => name === fatalCall && !gl.isContextLost() && control.loseContext());
    const scene = greenSquare();
    const { list } = ['getActiveUniform', 'createFramebuffer'].includes(fatalCall)
      ? everything()
      : { list: scene };
    list.render(backend);
    expect(gl.isContextLost()).toBe(true);
    list.render(backend);
    expect(() => backend.readPixels()).toThrow('The WebGL context is lost');
  });

  test('a context that is lost while the backend is being made gets the error of a lost context', () => {
    const gl = createCanvas().getContext('webgl2')!;
    const control = gl.getExtension('WEBGL_lose_context')!;
    watchCalls(gl, (name) => name === 'getVertexAttrib' && !gl.isContextLost() && control.loseContext());
    expect(() => createBackend({ gl })).toThrow('The WebGL context is lost');
  });

  test.each(['webgl2', 'webgl'])(
    'a %s host that draws to no buffer gets the picture, and its choice back',
    (type) => {
      const gl = createCanvas().getContext(type, { antialias: false }) as WebGL2RenderingContext;
      const backend = openBackend({ gl });
      if (type === 'webgl') gl.getExtension('WEBGL_draw_buffers')!.drawBuffersWEBGL([gl.NONE]);
      else gl.drawBuffers([gl.NONE]);
      if (type === 'webgl2') gl.readBuffer(gl.NONE);
      greenSquare().render(backend);
      expect(pixelAt(backend.readPixels(), 5, 5)).toEqual(GREEN);
      expect(gl.getParameter(WebGL2RenderingContext.DRAW_BUFFER0)).toBe(gl.NONE);
      if (type === 'webgl2') expect(gl.getParameter(gl.READ_BUFFER)).toBe(gl.NONE);
      expect(gl.getError()).toBe(0);
    },
  );

  test("every parameter that a host has set is as it was, and none of them changes the guest's picture", () => {
    const gl = createCanvas().getContext('webgl2', { antialias: false })!;
    const backend = openBackend({ gl, clear: true });
    const { list } = everything();
    list.render(backend);
    const expected = readCanvas(gl);
    list.root.matrix.tx = 50;
    list.render(backend);
    list.root.matrix.tx = 0;

    const switches = [
      'CULL_FACE',
      'DEPTH_TEST',
      'STENCIL_TEST',
      'SCISSOR_TEST',
      'RASTERIZER_DISCARD',
      'SAMPLE_COVERAGE',
    ];
    for (const name of switches) gl.enable(gl[name]);
    gl.cullFace(gl.FRONT_AND_BACK);
    gl.depthFunc(gl.NEVER);
    gl.stencilFuncSeparate(gl.BACK, gl.NEVER, 0, 7);
    gl.stencilOpSeparate(gl.FRONT, gl.INCR, gl.DECR, gl.INVERT);
    gl.stencilMask(3);
    gl.clearStencil(5);
    gl.clearColor(0.25, 0.5, 0.75, 1);
    gl.colorMask(true, false, false, true);
    gl.blendEquationSeparate(gl.MIN, gl.FUNC_SUBTRACT);
    gl.blendFuncSeparate(gl.ZERO, gl.DST_ALPHA, gl.SRC_COLOR, gl.ZERO);
    gl.viewport(1, 2, 3, SIZE);
    gl.scissor(4, 3, 2, 1);
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 1);
    gl.activeTexture(gl.TEXTURE3);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.bindSampler(3, gl.createSampler());
    gl.bindVertexArray(gl.createVertexArray());
    for (const name of ['ARRAY_BUFFER', 'ELEMENT_ARRAY_BUFFER', 'PIXEL_UNPACK_BUFFER'])
      gl.bindBuffer(gl[name], gl.createBuffer());
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, gl.createFramebuffer());
    const renderbuffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA8, 1, 1);
    gl.framebufferRenderbuffer(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, renderbuffer);

    const parameters = [
      ...switches,
      ...`BLEND DITHER CULL_FACE_MODE DEPTH_FUNC STENCIL_FUNC STENCIL_BACK_FUNC STENCIL_BACK_VALUE_MASK STENCIL_FAIL
      STENCIL_PASS_DEPTH_PASS STENCIL_BACK_PASS_DEPTH_PASS STENCIL_WRITEMASK STENCIL_CLEAR_VALUE COLOR_CLEAR_VALUE
      COLOR_WRITEMASK BLEND_EQUATION_RGB BLEND_EQUATION_ALPHA BLEND_SRC_RGB BLEND_DST_RGB BLEND_SRC_ALPHA VIEWPORT
      SCISSOR_BOX UNPACK_FLIP_Y_WEBGL UNPACK_SKIP_ROWS UNPACK_PREMULTIPLY_ALPHA_WEBGL ACTIVE_TEXTURE TEXTURE_BINDING_2D
      SAMPLER_BINDING VERTEX_ARRAY_BINDING ARRAY_BUFFER_BINDING ELEMENT_ARRAY_BUFFER_BINDING PIXEL_UNPACK_BUFFER_BINDING
      DRAW_FRAMEBUFFER_BINDING READ_FRAMEBUFFER_BINDING RENDERBUFFER_BINDING CURRENT_PROGRAM`.split(/\s+/),
    ];
    const read = (name: string) => {
      const value = gl.getParameter(gl[name]);
      return value?.length ? value.join() : value;
    };
    const before = parameters.map(read);
    // A new list has to be uploaded under that state.
    everything().list.render(backend);
    expect(parameters.filter((name, i) => read(name) !== before[i])).toEqual([]);
    expect(largestDifference(readCanvas(gl), expected)).toBe(0);
    expect(gl.getError()).toBe(0);
  });
});

test('both backends give the same pixels', () => {
  const { list } = everything();
  const [first, second] = BACKENDS.map(({ openBackend }) => {
    const backend = openBackend();
    list.render(backend);
    return readCanvas(backend.gl);
  });
  expect(new Set(first).size).toBeGreaterThan(50);
  expect(largestDifference(first, second)).toBe(0);
});
