import { readdirSync, readFileSync } from 'node:fs';
import { Bitmap, Bitmaps, toRGBA, toSlice } from '@inlay2d/bitmap';
import { Matrix, parseSvgPath } from '@inlay2d/korma-geom';
import { CommandList, PACKED_WHITE, quadStyle, Span } from '@inlay2d/render-commands';
import { Feature } from '@inlay2d/render-gpu';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { recordingRenderer } from './recording-device';
import { DISC, everything, Scene, shape, SIZE, solid, STAR } from './scenes';

const layerOf = (size = null) => ({ size, smoothing: true, color: PACKED_WHITE, blend: 'normal' as const });
const starClip = { path: parseSvgPath(STAR), rule: 'nonzero' as const };
const square = (r) => r.quad(Bitmaps.white, 0, 0, 10, 10);

test('nothing outside the second entry point names a graphics API', () => {
  const source = new URL('../src/', import.meta.url);
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter(
    (file) => file.endsWith('.ts') && !file.startsWith('webgl'),
  );
  expect(files.length).toBeGreaterThan(20);
  expect(
    files.filter((file) => /regl|webgl|\bgl\b/i.test(readFileSync(new URL(file, source), 'utf8'))),
  ).toEqual([]);
});

describe('passes', () => {
  const passesOf = (scene: Scene, options = {}) => {
    const { frame, callsOf } = recordingRenderer(options);
    frame(scene.list);
    return callsOf('pass').map(({ to }) => to);
  };

  test('images, simple paths and upright clips take one', () => {
    const scene = new Scene();
    scene.add((r) => r.path(shape(DISC)));
    scene.add(square, scene.group({ clipRect: { x: 2, y: 2, width: 5, height: 5 } }));
    expect(passesOf(scene)).toEqual(['canvas']);
  });

  test('an intricate path needs a mask only where the canvas has no samples of ours', () => {
    const scene = new Scene();
    scene.add((r) => r.path(shape(STAR)));
    const canvas = { multisampled: true };
    expect(passesOf(scene, { canvas })).toEqual(['canvas']);
    expect(passesOf(scene)).toEqual(['mask', 'canvas']);
    expect(passesOf(scene, { canvas, clear: false })).toEqual(['mask', 'canvas']);
  });

  test("a layer is drawn within its group's clip, on a sheet of its content's size", () => {
    const scene = new Scene();
    scene.add(square, scene.group({ clipPath: starClip, layer: layerOf() }));
    const { frame, callsOf } = recordingRenderer({ clear: false });
    frame(scene.list);
    expect(callsOf('pass').map(({ to, rectangle }) => [to, ...rectangle.slice(2)])).toEqual([
      ['mask', 62, 58],
      ['sharp', 11, 11],
      ['canvas', SIZE, SIZE],
    ]);
    expect(callsOf('draw').at(-1).variant & Feature.MASK).toBe(Feature.MASK);
  });

  test('masks come first, the outer ones before the inner, then layers from the inside out', () => {
    const scene = new Scene();
    scene.add(square);
    for (let i = 0; i < 3; i++) {
      const outer = scene.group({ clipPath: starClip, layer: layerOf({ width: 30, height: 30 }) });
      const inner = scene.group({ clipPath: starClip }, scene.group({ clipPath: starClip }, outer));
      scene.add((r) => r.quad(Bitmaps.white, 0, 0, 30, 30), scene.group({ layer: layerOf() }, inner));
    }
    expect(passesOf(scene)).toEqual(['mask', 'mask', 'sharp', 'smooth', 'canvas']);
  });

  test('a new one begins after a native callback', () => {
    const scene = new Scene();
    scene.add((r) => r.native(() => {}));
    scene.add(square);
    expect(passesOf(scene)).toEqual(['canvas', 'canvas']);
  });
});

test('the border is cleared, then the viewport, and nothing is drawn outside that', () => {
  const scene = new Scene();
  const [borderColor, backgroundColor] = [toRGBA('#f00'), toRGBA('#00f')];
  Object.assign(scene.list, {
    viewport: { x: 8, y: 4, width: 100, height: 50 },
    borderColor,
    backgroundColor,
  });
  scene.add(square);
  const { frame, callsOf } = recordingRenderer();
  frame(scene.list);
  expect(callsOf('clear').map(({ box, color }) => [box, color])).toEqual([
    [[0, 0, SIZE, SIZE], 0xff0000ff],
    [[8, 4, 108, 54], 0xffff0000],
  ]);
  expect(callsOf('draw')[0].box).toEqual([8, 4, 108, 54]);
});

test('on a canvas that got fewer pixels than it asked for, the whole picture shrinks to fit', () => {
  const scene = new Scene();
  scene.list.viewport = { x: 8, y: 8, width: 112, height: 112 };
  scene.add((r) => r.quad(Bitmaps.white, 100, 100, 20, 20));
  const { frame, callsOf } = recordingRenderer({
    canvas: { width: 64, height: 32, scaleX: 0.5, scaleY: 0.25 },
  });
  frame(scene.list);
  const [{ box, triangles }] = callsOf('draw');
  expect([box, triangles[0]]).toEqual([
    [4, 2, 60, 30],
    [50, 25, 60, 25, 60, 30],
  ]);
});

test.each([2, 8, 16, 32])(
  'with %i texture units, a batch reads as many bitmaps as leave one for a mask',
  (units) => {
    const scene = new Scene();
    const slices = Array.from({ length: 48 }, (_, i) => solid(i, 0, 0));
    scene.add(
      (r) => slices.forEach((slice) => r.quad(slice, 0, 0, 9, 9)),
      scene.group({ clipPath: starClip }),
    );
    const { frame, callsOf } = recordingRenderer({ texturesPerDraw: units });
    frame(scene.list);
    const batches = callsOf('draw').filter(({ variant }) => variant & Feature.BATCH);
    expect(batches).toHaveLength(Math.ceil(48 / Math.min(units - 1, 16)));
    const bitmaps = batches.flatMap(({ textures }) => [...new Set(textures)].map(({ bitmap }) => bitmap));
    expect(bitmaps.map((bitmap) => slices.findIndex((slice) => slice.bitmap === bitmap))).toEqual([
      ...slices.keys(),
    ]);
  },
);

test('the counts are what the device was given, and a steady frame makes and sends nothing', () => {
  const { list } = everything();
  const { frame, callsOf, counts, alive } = recordingRenderer();
  frame(list);
  const sent = [...callsOf('buffer'), ...callsOf('texture')].reduce((sum, { bytes }) => sum + bytes, 0);
  expect(counts).toEqual({ drawCalls: callsOf('draw').length, bytesUploaded: sent });
  const made = alive.size;
  for (let i = 0; i < 70; i++) {
    expect(new Set(frame(list).map(({ call }) => call))).toEqual(new Set(['pass', 'clear', 'draw']));
  }
  expect(alive.size).toBe(made);
});

test('geometry goes after 16 unused frames, textures after 60, and the rest with the renderer', () => {
  const { frame, alive, renderer, faults } = recordingRenderer();
  const count = (wanted: string) => [...alive].filter(({ kind }) => kind === wanted).length;
  const idle = (frames: number) => Array.from({ length: frames }, () => frame(new CommandList(SIZE, SIZE)));
  const [buffersAtRest, { list }] = [count('buffer'), everything()];
  frame(list);
  const [buffers, textures, pipelines] = ['buffer', 'texture', 'pipeline'].map(count);
  idle(16);
  expect(count('buffer')).toBe(buffers);
  idle(1);
  expect([count('buffer'), count('texture')]).toEqual([buffersAtRest, textures]);
  idle(44);
  expect(['texture', 'target', 'pipeline'].map(count)).toEqual([0, 0, pipelines - 1]);
  frame(list);
  renderer.destroy();
  expect([[...alive], faults]).toEqual([[], []]);
});

test('what cannot be drawn is left out, frees its surfaces, and is reported in every frame', () => {
  const scene = new Scene();
  const broken = quadStyle({ program: { fragment: 'broken' } });
  scene.add((r) => r.quad(Bitmaps.white, 0, 0, 5, 5, '#fff', broken));
  scene.add(square, scene.group({ clipPath: starClip, layer: layerOf({ width: 5000, height: 1 }) }));
  scene.add((r) => r.quad(Bitmaps.white, 50, 50, 5, 5));
  const { frame, callsOf, alive, faults } = recordingRenderer();
  const sizes = [0, 1, 2].map(() => {
    expect(() => frame(scene.list)).toThrow('does not compile');
    expect(callsOf('draw').at(-1).triangles[0]).toEqual([50, 50, 55, 50, 55, 55]);
    return alive.size;
  });
  expect(callsOf('pipeline')).toEqual([]);
  expect([new Set(sizes).size, faults]).toEqual([1, []]);
});

test('after any edits, the buffers hold every quad, in painting order', () => {
  const bitmaps = Array.from({ length: 5 }, () => toSlice(Bitmap.fromPixels(1, 1)));
  const spot = fc.integer({ min: 0, max: 100 });
  // A run of quads, and perhaps a path, which makes the quads around it take another route.
  const thing = fc.record({
    x: spot,
    y: spot,
    count: fc.constantFrom(0, 1, 3, 150),
    bitmap: fc.nat(4),
    path: fc.nat(5),
  });
  const edit = fc.record({
    verb: fc.constantFrom('insert', 'insert', 'redo', 'move', 'remove'),
    at: fc.nat(),
    thing,
  });
  const property = fc.property(
    fc.array(fc.array(edit, { maxLength: 4 }), { minLength: 8, maxLength: 16 }),
    (frames) => {
      const scene = new Scene();
      const { root } = scene.list;
      const { frame, callsOf } = recordingRenderer({ texturesPerDraw: 4 });
      const shown = [];
      const record = ({ span, x, y, count, bitmap, path }) =>
        scene.redo(span, (r) => {
          for (let i = 0; i < count; i++) r.quad(bitmaps[bitmap], x + i, y, 4, 4);
          r.matrix.copyFrom(new Matrix(1, 0, 0, 1, 1000, 0));
          if (path === 0) r.path(shape(DISC));
        });
      for (const edits of frames) {
        for (const { verb, at, thing } of edits) {
          const index = at % (shown.length + 1);
          if (verb === 'insert') {
            shown.splice(index, 0, { ...thing, span: new Span() });
            root.insert(shown[index].span, shown[index - 1]?.span ?? null);
            record(shown[index]);
          } else if (shown[index] && verb === 'remove') root.remove(shown.splice(index, 1)[0].span);
          else if (shown[index])
            record(Object.assign(shown[index], verb === 'move' ? { x: thing.x } : thing));
        }
        frame(scene.list);
        const drawn = callsOf('draw').flatMap(({ triangles }) => triangles.filter(([x]) => x < 900));
        const expected = shown.flatMap(({ x, y, count }) =>
          Array.from({ length: count }, (_, i) => x + i).flatMap((left) => [
            [left, y, left + 4, y, left + 4, y + 4],
            [left, y, left + 4, y + 4, left, y + 4],
          ]),
        );
        expect(drawn.join(' ')).toBe(expected.join(' '));
      }
    },
  );
  fc.assert(property, { seed: 13, numRuns: 40 });
});

test('shapes that were just redrawn, and then slide, each keep their own triangles', () => {
  const scene = new Scene();
  const { frame, callsOf } = recordingRenderer();
  const spans = [0, 1].map(() => scene.add((r) => r.path(shape('M0 0h5v5z'))));
  frame(scene.list);
  const shapes = [shape(DISC), shape('M0 0h40v9z')];
  const trianglesAt = (x: number) => {
    spans.forEach((span, i) =>
      scene.redo(span, (r) => (r.matrix.setTo(1, 0, 0, 1, x, 0), r.path(shapes[i]))),
    );
    frame(scene.list);
    return callsOf('draw').flatMap(({ triangles }) => triangles.flat());
  };
  const start = trianglesAt(0);
  for (const x of [8, 16]) {
    expect(trianglesAt(x)).toEqual(start.map((value, i) => expect.closeTo(i % 2 ? value : value + x, 3)));
  }
});
