import { Bitmap, Bitmaps } from '@inlay2d/bitmap';
import { blur, dropShadow, grayscale, invert, outline, setFilters, setMask } from '@inlay2d/effects';
import { buildVectorPath } from '@inlay2d/korma-geom';
import { animate, circle, container, fixedSizeContainer, image, mesh, motion } from '@inlay2d/view-tree';
import { raiseView, renderableView, setCached, solidRect } from '@inlay2d/view-tree';
import { expect, onTestFinished, test, vi } from 'vitest';
import { art, describeBackends, expectPixel, expectSame, openOwnScreen, pixelAt } from './support';

/** Counts the offscreen pictures that each frame paints: clears of a 2D layer, or framebuffers bound. */
function countPaints(name) {
  const spies =
    name === 'canvas'
      ? [vi.spyOn(OffscreenCanvasRenderingContext2D.prototype, 'clearRect')]
      : [WebGLRenderingContext, WebGL2RenderingContext].map((type) =>
          vi.spyOn(type.prototype, 'bindFramebuffer'),
        );
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  return (render) => {
    for (const spy of spies) spy.mockClear();
    render();
    return spies.flatMap((spy) => spy.mock.calls).filter((args) => args[1] !== null).length;
  };
}

describeBackends('kept pictures', (open, name) => {
  const EFFECTS = {
    cached: (view) => setCached(view, true),
    blurred: (view) => setFilters(view, [blur({ radius: 5 })]),
    shadowed: (view) => setFilters(view, [outline(), dropShadow({ y: 5, blur: 3 })]),
    'grey and shadowed': (view) => setFilters(view, [grayscale(), dropShadow({ y: 5, blur: 3 })]),
  };

  test.each(Object.keys(EFFECTS))(
    'a %s view is not painted again when it moves or turns, but is when it is scaled',
    (effect) => {
      const { stage, backend, draw } = open();
      const parent = container(stage);
      const view = EFFECTS[effect](art(parent, { x: 100, y: 20 }));
      circle(view, { radius: 5 });
      draw();
      const paintsOf = countPaints(name);
      const render = () => stage.render(backend);
      for (let frame = 0; frame < 70; frame++) {
        view.x -= 1.3;
        parent.y += 0.2;
        if (frame > 60) view.rotationDegrees += 7;
        expect(paintsOf(render), `frame ${frame}`).toBe(0);
      }
      expect(stage.needsRender).toBe(false);
      parent.scale = 1.1;
      expect(paintsOf(render)).toBeGreaterThan(0);
    },
  );

  test('a cached view has the pixels of an uncached one at any scale, and stays sharp when it moves', () => {
    const { stage, draw } = open({ pixelRatio: 1.5 });
    const view = art(stage, { x: 8, y: 4 });
    for (const scale of [1, 2, 0.5, 200]) {
      view.scale = scale;
      const plain = draw();
      setCached(view, true);
      expectSame(draw(), plain, 1, `at ${scale}`);
      view.x += 0.1;
      expectSame(draw(), plain, 1, `moved at ${scale}`);
      view.x -= 0.1;
      setCached(view, false);
    }
  });

  test('every kind of change within shows in the next frame', () => {
    const build = (stage, wrap) => {
      const bitmap = Bitmap.fromPixels(1, 1, [255, 0, 0, 255]);
      const root = container(stage, { x: 4, y: 4 });
      const group = fixedSizeContainer(root, { width: 50, height: 50, clip: true });
      const layer = container(group, { layered: true });
      const picture = image(layer, { bitmap, width: 40, height: 40 });
      const rect = solidRect(root, { x: 20, y: 20, width: 40, height: 40, color: '#00f' });
      const triangle = mesh(root, {
        vertices: [60, 0, 100, 0, 100, 40, 60, 40],
        uvs: [0, 0, 1, 0, 1, 1, 0, 1],
        indices: [0, 1, 2, 0, 2, 3],
        tint: '#080',
      });
      const filter = invert(0);
      const inner = setFilters(solidRect(root, { y: 70, width: 30, height: 30, color: '#ff0' }), [filter]);
      const mask = solidRect(stage, { x: 64, y: 64, width: 20, height: 20 });
      setMask(solidRect(root, { x: 60, y: 60, width: 40, height: 40, color: '#000' }), mask);
      const program = {
        fragment: 'uniform vec4 ink; vec4 shade(vec2 uv, vec4 c) { return ink; }',
        uniforms: { ink: [1, 0, 1, 1] },
      };
      if (name !== 'canvas')
        image(root, { bitmap: Bitmaps.white, x: 40, y: 90, width: 10, height: 10, program });
      let barWidth = 10;
      wrap(root);
      return {
        bitmap: () => (bitmap.pixels.set([0, 255, 255, 255]), bitmap.invalidate()),
        'a move': () => (rect.x += 5),
        'a colour': () => (rect.color = '#840'),
        'an alpha': () => (rect.alpha = 0.5),
        'the order': () => (rect.zIndex = -1),
        "a group's matrix": () => (group.y += 5),
        "a group's clip": () => (group.width = 30),
        "a group's path": () => (layer.clipPath = buildVectorPath((path) => path.rect(0, 0, 20, 30))),
        "a layer's alpha": () => (layer.alpha = 0.5),
        hiding: () => (picture.visible = false),
        'a mesh': () => (triangle.vertices = [60, 0, 110, 0, 110, 40, 60, 40]),
        'a filter within': () => (filter.amount = 1),
        'its move': () => (inner.x += 6),
        'its alpha': () => (inner.alpha = 0.5),
        'a mask outside': () => (mask.x += 8),
        'becoming a mask': () => setMask(container(stage), inner),
        removal: () => rect.removeFromParent(),
        growth: () => solidRect(root, { x: -4, y: 104, width: 120, height: 8, color: '#333' }),
        ...(name !== 'canvas' && { 'a uniform': () => (program.uniforms.ink[0] = 0) }),
        'immediate drawing': () =>
          renderableView(root, {}, ({ ctx2d }) => ctx2d.rect(0, 0, barWidth, 8, '#0f0')),
        'its next frame': () => (barWidth = 90),
      };
    };
    // A backend follows one list at a time, so the reference has its own.
    const plain = openOwnScreen(name);
    onTestFinished(() => plain.backend.destroy());
    const cached = open();
    const plainEdits = build(plain.stage, () => {});
    const cachedEdits = build(cached.stage, (root) => setCached(root, true));
    let last = plain.draw();
    expectSame(cached.draw(), last, 2);
    for (const change of Object.keys(plainEdits)) {
      // A frame from the kept picture, in which the backend sees no bitmap.
      cached.draw();
      plainEdits[change]();
      cachedEdits[change]();
      expect(cached.stage.needsRender, change).toBe(true);
      const expected = plain.draw();
      expect(expected.pixels, `${change} changes the picture`).not.toEqual(last.pixels);
      expectSame(cached.draw(), expected, 2, change);
      last = expected;
    }
    expect([...plain.errors, ...cached.errors]).toEqual([]);
  });

  test("a filter's values can be tweened, and wake an idle stage", () => {
    const { stage, draw } = open();
    const shadow = dropShadow({ color: '#000' });
    const view = setFilters(solidRect(stage, { width: 20, height: 20 }), [shadow]);
    draw();
    expect(stage.needsRender).toBe(false);
    animate(view, motion(shadow, { x: 80, color: '#f00' }, { time: 100, easing: (t) => t }));
    stage.update(50);
    expect(stage.needsRender).toBe(true);
    expectPixel(draw(), 50, 10, [128, 0, 0]);
    stage.update(50);
    expectPixel(draw(), 90, 10, [255, 0, 0]);
    expect(stage.needsRender).toBe(false);
  });

  test('a raised view takes its filters along, and a clip does not cut its own shadow', () => {
    const { stage, draw } = open();
    const box = fixedSizeContainer(stage, { width: 20, height: 20, clip: true });
    solidRect(box, { color: '#fff' });
    const cover = solidRect(stage, { width: 120, height: 120, color: '#00f' });
    setFilters(box, [dropShadow({ x: 10, y: 10 })]);
    raiseView(box, { above: cover, matrix: () => ({ a: 2, b: 0, c: 0, d: 2, tx: 40, ty: 40 }) });
    const picture = draw();
    expectPixel(picture, 79, 79, [255, 255, 255]);
    expectPixel(picture, 99, 99, [0, 0, 0]);
    expectPixel(picture, 101, 99, [0, 0, 255]);
  });

  test('a large world is culled under a filter, but not what casts a shadow on the screen', () => {
    const { stage, draw } = open();
    const filtered = setFilters(container(stage), [dropShadow({ x: 200 })]);
    const world = container(filtered);
    for (let i = 0; i < 2000; i++)
      solidRect(world, { x: i * 40, y: (i % 12) * 10, width: 10, height: 10, color: '#f00' });
    for (const first of [600, 612, 1200]) {
      world.x = -40 * first;
      const picture = draw();
      expectPixel(picture, 5, 5, [255, 0, 0]);
      expectPixel(picture, 5, 75, [0, 0, 0]);
    }
  });

  test('a picture beyond the limits of the device gets a lower resolution', () => {
    const { stage, backend, draw, errors } = open();
    const small = Object.create(backend, {
      capabilities: { value: { ...backend.capabilities, maxBitmapSize: 64 } },
    });
    const view = solidRect(stage, { x: -1e6, y: 40, width: 2e6, height: 1e6, color: '#f00' });
    setFilters(view, [invert()]);
    expectPixel(draw(small), 60, 60, [0, 255, 255]);
    expectPixel(draw(small), 60, 30, [216, 224, 200]);
    setFilters(view, [blur({ radius: 1e4 })]);
    expectPixel(draw(small), 60, 40, [236, 112, 100], 12);

    setFilters(view, null);
    setMask(view, solidRect(stage, { x: 4, width: 108, height: 120 }));
    const picture = draw(small);
    for (const x of [8, 60, 108]) expectPixel(picture, x, 116, [255, 0, 0]);
    for (const x of [1, 116]) expectPixel(picture, x, 116, [216, 224, 200]);
    expect(errors).toEqual([]);
  });

  test('filters that reach so far that the view would vanish are reported once, and left out', () => {
    const { stage, draw, errors } = open();
    const view = setFilters(solidRect(stage, { color: '#f00' }), [dropShadow({ x: 1e6 }), invert()]);
    expectPixel(draw(), 50, 50, [255, 0, 0]);
    view.color = '#00f';
    expectPixel(draw(), 50, 50, [0, 0, 255]);
    expect(errors.map(String)).toEqual([expect.stringMatching(/RangeError.* reach 1000000 units/)]);
  });

  test('a blurred view glides by parts of a pixel', () => {
    const { stage, draw } = open({ backgroundColor: '#000' });
    const view = setFilters(solidRect(stage, { x: 40, width: 40, height: 120 }), [blur({ radius: 2 })]);
    const [left, own] = [39, 40].map((x) => pixelAt(draw(), x, 60)[0]);
    view.x += 0.4;
    expectPixel(draw(), 40, 60, Array(3).fill(0.4 * left + 0.6 * own));
  });
});
