import { invert, setFilters, shaderFilter } from '@inlay2d/effects';
import { container, solidRect } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { describeBackends, expectPixel } from './support';

describeBackends("a user's shader", (open, name) => {
  if (name === 'canvas') {
    test('is left out and reported once, and the other filters apply', () => {
      const { stage, draw, errors } = open();
      const view = solidRect(stage, { color: '#f00' });
      setFilters(view, [shaderFilter({ fragment: 'vec4 shade(vec2 uv, vec4 c) { return c; }' }), invert()]);
      expectPixel(draw(), 50, 50, [0, 255, 255]);
      view.scale = 2;
      draw();
      expect(errors.map(String)).toEqual([expect.stringMatching(/no shaders/)]);
    });
    return;
  }

  test('has uv across the view from its top left, at any scale and partly off the screen', () => {
    const { stage, draw } = open({ pixelRatio: 2 });
    const view = solidRect(stage, { x: -50, y: 10, width: 50, height: 50, scale: 2 });
    setFilters(view, [
      shaderFilter({ fragment: 'vec4 shade(vec2 uv, vec4 c) { return vec4(uv, 0.0, 1.0); }' }),
    ]);
    const picture = draw();
    expectPixel(picture, 0, 20, [128, 0, 0]);
    expectPixel(picture, 99, 219, [255, 255, 0]);
    expectPixel(picture, 100, 100, [216, 224, 200]);
  });

  test('reads the picture, draws in its padding, and follows its uniforms', () => {
    const { stage, draw } = open();
    const view = container(stage, { x: 40, y: 40 });
    solidRect(view, { width: 40, height: 20, color: '#f00' });
    solidRect(view, { y: 20, width: 40, height: 20, color: '#00f' });
    const fragment = 'uniform vec2 shift; vec4 shade(vec2 uv, vec4 c) { return texel(uv - shift); }';
    const filter = shaderFilter({ fragment, uniforms: { shift: [0, 0.5] }, padding: 20 });
    setFilters(view, [filter]);
    expectPixel(draw(), 60, 70, [255, 0, 0]);
    expectPixel(draw(), 60, 90, [0, 0, 255]);
    expect(stage.needsRender).toBe(false);
    filter.uniforms.shift[1] = -0.5;
    expect(stage.needsRender).toBe(true);
    expectPixel(draw(), 60, 30, [255, 0, 0]);
  });

  test.each([
    ['vec4 shade(vec2 uv, vec4 c) {\n return nonsense; }', /0:2: 'nonsense'/],
    [
      'uniform float time; vec4 shade(vec2 uv, vec4 c) { return vec4(time); }',
      /uniforms.time must be a number/,
    ],
  ])('that cannot run throws, and the view is drawn without it', (fragment, message) => {
    const { stage, draw, backend } = open();
    setFilters(solidRect(stage, { color: '#f00' }), [shaderFilter({ fragment })]);
    expect(draw).toThrow(message);
    expectPixel(backend.readPixels(), 50, 50, [255, 0, 0]);
  });
});
