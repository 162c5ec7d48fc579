import { Bitmap, Bitmaps, NinePatchBitmap } from '@inlay2d/bitmap';
import { buildVectorPath, Rectangle } from '@inlay2d/korma-geom';
import {
  container,
  fixedSizeContainer,
  image,
  Mesh,
  mesh,
  NinePatch,
  ninePatch,
  NinePatchEx,
  RenderableView,
  renderableView,
  renderCtx2d,
  ScaleView,
  scaleView,
  solidRect,
  Stage,
} from '@inlay2d/view-tree';
import { describe, expect, it } from 'vitest';
import { drawn } from '../support/flatten';

const bitmap = Bitmap.fromPixels(40, 20);

describe('hits', () => {
  it('measures a hitShape from the top left corner, whatever the anchor', () => {
    const stage = new Stage();
    const hitShape = buildVectorPath((p) => p.rect(0, 0, 10, 10));
    const view = image(stage, { bitmap, x: 100, y: 100, anchorX: 0.5, hitShape });
    expect([stage.hitTest({ x: 85, y: 95 }), stage.hitTest({ x: 105, y: 105 })]).toEqual([view, null]);
  });

  it.each([
    ['a clip', (stage) => fixedSizeContainer(stage, { clip: true })],
    ['a clip path', (stage) => container(stage, { clipPath: buildVectorPath((p) => p.circle(50, 50, 50)) })],
    ['a ScaleView', (stage) => scaleView(stage, { scale: 1 })],
  ])('misses a child that %s hides', (_, addParent) => {
    const stage = new Stage();
    const button = solidRect(addParent(stage), { y: 50, height: 150 });
    expect([stage.hitTest({ x: 50, y: 70 }), stage.hitTest({ x: 50, y: 160 })]).toEqual([button, null]);
  });
});

describe('Mesh', () => {
  const vertices = [0, 0, 10, 0, 0, 10];

  it('is measured and hit on its triangles, moved by the pivot', () => {
    const view = new Mesh({ vertices }).pivot(-5, 2);
    expect(view.getLocalBounds()).toEqual(new Rectangle(-5, 2, 10, 10));
    expect([view.hitTestLocal({ x: -3, y: 4 }), view.hitTestLocal({ x: 3, y: 10 })]).toEqual([true, false]);
    expect(new Mesh({ vertices, scaledWidth: 30 }).scaleX).toBe(3);
  });

  it('shares a Float32Array, and keeps its buffers across edits', () => {
    const stage = new Stage();
    const floats = Float32Array.from(vertices);
    const view = mesh(stage, { vertices: floats });
    const { mesh: data } = drawn(stage)[0];
    const { version, positions } = data;
    view.x = 5;
    expect(drawn(stage)[0].mesh.version).toBe(version);
    floats[2] = 30;
    view.updatedVertices();
    expect(drawn(stage)[0].mesh).toBe(data);
    expect([data.version > version, data.positions === positions, positions[2], view.width]).toEqual([
      true,
      true,
      30,
      30,
    ]);
  });

  it('refuses arrays that do not fit together', () => {
    expect(() => new Mesh({ vertices: [1, 2, 3] })).toThrow(/even number of coordinates, got 3/);
    expect(() => new Mesh({ vertices, uvs: [0, 0] })).toThrow(
      'uvs must hold 6 numbers for 3 vertices, got 2',
    );
    expect(() => new Mesh({ vertices, indices: [0, 1, 3] })).toThrow(/below 3.*got 3/);
    expect(() => new Mesh({ vertices, indices: [0, 1] })).toThrow(/multiple of 3, got 2/);
    expect(() => new Mesh({ vertices, indices: [0, 1, -1] })).toThrow(/got -1/);
    expect(() => new Mesh({ drawMode: 'fan' })).toThrow(/drawMode must be/);
  });

  it('lets its arrays be replaced one by one, and reports those left unfitting', () => {
    const stage = new Stage();
    const errors = [];
    stage.onError((error) => errors.push(error.message));
    const view = mesh(stage, { vertices });
    view.indices = [1, 2, 3];
    expect([drawn(stage), errors]).toEqual([[], [expect.stringMatching(/below 3/)]]);
    view.vertices = [...vertices, 10, 10];
    expect(drawn(stage)).toHaveLength(1);
  });
});

describe('nine-patches', () => {
  const lefts = (stage) => [...new Set(drawn(stage).map(({ corners }) => corners[0]))];

  it('owns its size and follows its borders', () => {
    const stage = new Stage();
    const view = ninePatch(stage, { tex: bitmap, left: 5, right: 10 });
    expect([view.width, view.height, lefts(stage)]).toEqual([40, 20, [0, 5, 30]]);
    Object.assign(view, { width: 100, left: 8 });
    expect([view.scale, lefts(stage)]).toEqual([1, [0, 8, 90]]);
    Object.assign(view, { left: 60, right: 20 });
    expect(lefts(stage)).toEqual([0, 30, 90]);
    view.height = 0;
    expect(drawn(stage)).toEqual([]);
  });

  it('says where content belongs', () => {
    const source = new NinePatchBitmap(bitmap, { padding: { left: 2, top: 3, right: 6, bottom: 5 } });
    const view = new NinePatchEx({ ninePatch: source, width: 100, anchorX: 0.5, anchorY: 0 });
    expect(view.getContentBounds()).toEqual(new Rectangle(-48, 3, 92, 12));
    view.width = 4;
    expect(view.getContentBounds()).toEqual(new Rectangle(-1, 3, 0, 12));
  });

  it('refuses bad input by name', () => {
    expect(() => new NinePatch({ tex: bitmap, top: -1 })).toThrow(/top must be .* got -1/);
    expect(() => new NinePatch({})).toThrow(TypeError);
    expect(() => new NinePatchEx({ ninePatch: bitmap })).toThrow(/ninePatch must be/);
  });
});

describe('ScaleView', () => {
  it('doubles by default and keeps its own size', () => {
    const view = new ScaleView({ width: 30.5, height: 20 });
    expect([view.width, view.scale, view.filtering]).toEqual([30.5, 2, false]);
    expect(new ScaleView({ scaleX: 3 })).toMatchObject({ scaleX: 3, scaleY: 2 });
    expect(drawn(view.addTo(new Stage()).stage)[0].layer.size).toEqual({ width: 30, height: 20 });
  });
});

describe('RenderableView', () => {
  it('draws once in each frame, from the top left corner of its bounds', () => {
    const stage = new Stage();
    let calls = 0;
    const view = renderableView(stage, { x: 100, y: 50, anchorX: 0.5 }, ({ ctx, ctx2d, globalMatrix }) => {
      calls++;
      ctx2d.rect(0, 0, ctx2d.width, ctx2d.height);
      ctx.useBatcher((batcher) => batcher.drawQuad(Bitmaps.white, { m: globalMatrix }));
    });
    expect([stage.hitTest({ x: 40, y: 40 }), calls]).toEqual([view, 0]);
    expect(drawn(stage).map(({ corners }) => corners.slice(0, 3))).toEqual([
      [36, 38, 164],
      [100, 50, 101],
    ]);
    drawn(stage);
    expect(calls).toBe(2);
    expect(() => view.ctx2d).toThrow(/only while/);
    expect(() => new RenderableView({ render: 3 })).toThrow(/render must be/);
  });

  it('harms neither its neighbours nor the next frame when it throws', () => {
    const stage = new Stage();
    const errors = [];
    stage.onError((error) => errors.push(error));
    renderableView(stage, {}, ({ ctx2d }) => ctx2d.translate(5, 0).rect(0, 0, 1, 1).rect(0, 0, 1, 1, 'nope'));
    solidRect(stage, { x: 20 });
    for (const count of [1, 2])
      expect([drawn(stage).map(({ corners }) => corners[0]), errors.length]).toEqual([[5, 20], count]);
  });

  it('starts each renderCtx2d afresh, nested ones too', () => {
    const stage = new Stage();
    const view = renderableView(stage, {}, ({ ctx }) =>
      renderCtx2d(view, ctx, (outer) => {
        outer.translate(7, 0);
        renderCtx2d(view, ctx, (inner) => inner.rect(0, 0, 1, 1));
        outer.rect(0, 0, 1, 1);
      }),
    );
    drawn(stage);
    expect(drawn(stage).map(({ corners }) => corners[0])).toEqual([0, 7]);
  });
});
