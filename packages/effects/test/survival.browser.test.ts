import { blur, dropShadow, glow, grayscale, outline, setFilters, setMask } from '@inlay2d/effects';
import { circle, setCached, solidRect } from '@inlay2d/view-tree';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { settled } from '../../render-gpu/test/webgl/backends';
import { art, expectSame, openOwnScreen } from './support';

function openForTest(name, options?, backendOptions?) {
  const screen = openOwnScreen(name, options, backendOptions);
  onTestFinished(() => screen.backend.destroy());
  return screen;
}

function addEveryEffect(stage) {
  setCached(art(stage, { x: 60 }), true);
  const mask = solidRect(stage, { x: 8, y: 68, width: 36, height: 32, alpha: 0.8 });
  setMask(art(stage, { y: 60 }), mask);
  setMask(solidRect(stage, { x: 20, y: 90, width: 40, height: 30, color: '#808' }), mask, { inverted: true });
  setFilters(art(stage), [grayscale(0.5), blur({ radius: 5 })]);
  setFilters(art(stage, { x: 64, y: 64 }), [outline(), glow(), dropShadow({ y: 4, blur: 2 })]);
}

/** Counts the textures, or the 2D canvases, that are made from now on, and how many of them are left. */
function watchMemory(name, backend) {
  if (name === 'canvas') {
    const spy = vi.spyOn(OffscreenCanvas.prototype, 'getContext');
    onTestFinished(() => spy.mockRestore());
    return {
      made: () => spy.mock.calls.length,
      alive: () => spy.mock.contexts.filter(({ width, height }) => width * height > 1).length,
    };
  }
  const spy = vi.spyOn(backend.gl, 'createTexture');
  return {
    made: () => spy.mock.calls.length,
    alive: () => spy.mock.results.filter(({ value }) => backend.gl.isTexture(value)).length,
  };
}

describe.each(['webgl', 'regl'])('on %s', (name) => {
  test('effects return after each loss of the context', async () => {
    const { stage, backend, canvas, draw, errors } = openForTest(name);
    addEveryEffect(stage);
    const expected = draw();
    const loser = backend.gl.getExtension('WEBGL_lose_context');
    for (let round = 0; round < 2; round++) {
      loser.loseContext();
      stage.render(backend);
      await settled(canvas, 'webglcontextlost');
      loser.restoreContext();
      await settled(canvas, 'webglcontextrestored');
      expectSame(draw(), expected, 0);
    }
    expect([backend.gl.getError(), ...errors]).toEqual([0]);
  });

  test('a shadow that returns after some seconds links no program', () => {
    const { stage, backend, draw } = openForTest(name);
    const view = setFilters(art(stage), [dropShadow({ blur: 2 })]);
    draw();
    setFilters(view, null);
    for (let frame = 0; frame < 130; frame++) stage.render(backend);
    const sources = vi.spyOn(backend.gl, 'shaderSource');
    setFilters(view, [dropShadow({ blur: 2 })]);
    draw();
    expect(sources.mock.calls.filter(([, source]) => source.includes('centerWeight'))).toEqual([]);
  });
});

describe.each(['canvas', 'webgl', 'regl'])('on %s', (name) => {
  test('surfaces are used again while values are tweened, and released with their views', () => {
    const { stage, backend, draw } = openForTest(name);
    circle(stage);
    draw();
    const memory = watchMemory(name, backend);
    const filter = blur();
    const view = setFilters(art(stage, { x: 30, y: 30 }), [filter, dropShadow({ y: 4, blur: 3 })]);
    setMask(view, solidRect(stage));
    const swing = () => {
      for (let frame = 0; frame < 20; frame++) {
        filter.radius = Math.abs(10 - frame) * 0.8;
        stage.render(backend);
      }
    };
    swing();
    swing();
    const made = memory.made();
    expect(memory.alive()).toBeGreaterThan(0);
    swing();
    expect(memory.made()).toBe(made);

    view.destroy();
    for (let frame = 0; frame < 130; frame++) stage.render(backend);
    expect(memory.alive()).toBe(0);
  });

  test('a picture that was released while its view was hidden is painted again', () => {
    const { stage, backend, draw } = openForTest(name);
    addEveryEffect(stage);
    const expected = draw();
    stage.visible = false;
    for (let frame = 0; frame < 130; frame++) stage.render(backend);
    stage.visible = true;
    expectSame(draw(), expected, 0);
  });
});

test('the Canvas backend gives the same picture where a context has no filter', () => {
  const drawAll = () => {
    const { stage, draw } = openForTest('canvas');
    addEveryEffect(stage);
    return draw();
  };
  const expected = drawAll();
  for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, 'filter');
    delete prototype.filter;
    onTestFinished(() => descriptor && Object.defineProperty(prototype, 'filter', descriptor));
  }
  expectSame(drawAll(), expected, 0);
});
