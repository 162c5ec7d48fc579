import { CommandList } from '@inlay2d/render-commands';
import createRegl from 'regl';
import { describe, expect, test } from 'vitest';
import { DISC, everything, Scene, shape, SIZE, STAR } from '../scenes';
import { BACKENDS, createCanvas, largestDifference } from './backends';

/** The GL objects and canvas listeners that are made from now on and not yet let go. */
function track(gl: WebGLRenderingContext | WebGL2RenderingContext): Set<unknown> {
  const alive = new Set<unknown>();
  const after = (owner: object, name: string, note: (result: unknown, args: unknown[]) => void) => {
    const original = Reflect.get(owner, name);
    Reflect.set(owner, name, (...args: unknown[]) => {
      const result = original.apply(owner, args);
      note(result, args);
      return result;
    });
  };
  for (const kind of [
    'Buffer',
    'Texture',
    'Framebuffer',
    'Renderbuffer',
    'Program',
    'Shader',
    'VertexArray',
  ]) {
    after(gl, `create${kind}`, (made) => alive.add(made));
    after(gl, `delete${kind}`, (_, [made]) => alive.delete(made));
  }
  after(gl.canvas, 'addEventListener', (_, [, listener]) => alive.add(listener));
  after(gl.canvas, 'removeEventListener', (_, [, listener]) => alive.delete(listener));
  return alive;
}

describe.each(BACKENDS)('$name', ({ name, createBackend, openBackend }) => {
  const takesRegl = name === 'batch-regl';

  test.each([['canvas', 40], ['gl', 3], ...(takesRegl ? [['regl', 3]] : [])])(
    'with { %s }, %i rounds of create, draw and destroy leave no GL object and no listener',
    (option, rounds) => {
      const canvas = createCanvas();
      const gl = canvas.getContext('webgl2', { stencil: true })!;
      const given = option === 'regl' ? createRegl({ gl: gl as never }) : option === 'gl' ? gl : canvas;
      const alive = track(gl);
      const { list } = everything();
      for (let round = 0; round < rounds; round++) {
        const backend = createBackend({ [option]: given });
        list.render(backend);
        expect(alive.size).toBeGreaterThan(20);
        backend.destroy();
        expect([...alive]).toEqual([]);
      }
      expect(gl.getError()).toBe(0);
    },
  );

  test('what is no longer drawn is released, and comes back when it is', () => {
    const backend = openBackend();
    const alive = track(backend.gl);
    const memory = () =>
      [...alive].filter((made) => !(made instanceof WebGLProgram || made instanceof WebGLShader));
    const { list } = everything();
    list.render(backend);
    const expected = backend.readPixels().pixels!;
    expect(memory().length).toBeGreaterThan(10);
    const empty = new CommandList(SIZE, SIZE);
    for (let frame = 0; frame < 61; frame++) empty.render(backend);
    expect(memory()).toEqual([]);
    list.render(backend);
    expect(largestDifference(backend.readPixels().pixels!, expected)).toBe(0);
  });

  test('the count of GL objects levels off while 100 shapes are made anew in every frame', () => {
    const backend = openBackend();
    const alive = track(backend.gl);
    const scene = new Scene();
    const span = scene.add(() => {});
    const counts = Array.from({ length: 40 }, (_, frame) => {
      scene.redo(span, (r) => {
        for (let i = 0; i < 100; i++) r.path(shape(i % 10 ? DISC : STAR, `rgb(${frame}, ${i}, 0)`));
      });
      scene.list.render(backend);
      return alive.size;
    });
    expect(counts[39]).toBe(counts[20]);
  });
});
