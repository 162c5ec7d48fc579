import * as mdi from '@mdi/js';
import { Bitmap, Bitmaps, toRGBA, toSlice } from '@inlay2d/bitmap';
import { parseSvgPath, VectorPath } from '@inlay2d/korma-geom';
import { quadStyle } from '@inlay2d/render-commands';
import { Feature } from '@inlay2d/render-gpu';
import { describe, expect, test } from 'vitest';
import { recordingRenderer } from './recording-device';
import { DISC, Scene, shape, solid, STAR } from './scenes';

const FADED = { size: null, smoothing: true, color: 0x80808080, blend: 'normal' as const };
const cardClip = { path: new VectorPath().roundRect(0, 0, 70, 98, 6), rule: 'nonzero' as const };
const sheet = Bitmap.fromPixels(64, 64);
const iconsWithHoles = Object.values(mdi).filter(
  (path) => typeof path === 'string' && path.split('M').length > 2,
);

/** A scene and a renderer of 640 × 480, at a pixel ratio. */
function screen({ ratio = 1, ...options } = {}) {
  const scene = new Scene();
  const size = { width: 640 * ratio, height: 480 * ratio };
  Object.assign(scene.list, size).root.matrix.setTo(ratio, 0, 0, ratio, 0, 0);
  const renderer = recordingRenderer({ canvas: size, textureSize: 4096, ...options });
  const frame = () => {
    renderer.frame(scene.list);
    return { ...renderer.counts, passes: renderer.callsOf('pass').length };
  };
  const targets = () => [...renderer.alive].filter(({ kind }) => kind === 'target');
  return { ...renderer, scene, frame, targets };
}

function dealCards(scene: Scene, settings) {
  return Array.from({ length: 52 }, (_, i) => {
    const card = scene.group(settings);
    card.matrix.setTo(1, 0, 0, 1, (i % 13) * 45, Math.floor(i / 13) * 110);
    scene.add((r) => (r.quad(toSlice(sheet), 0, 0, 70, 98), r.path(shape(DISC))), card);
    return card;
  });
}

function addIcons(scene: Scene, count: number) {
  for (let i = 0; i < count; i++) {
    const icon = shape(iconsWithHoles[Math.floor((i * iconsWithHoles.length) / count)]);
    // They overlap, and those at the edges are cut off.
    scene.add(
      (r) => (r.matrix.setTo(1, 0, 0, 1, (i % 30) * 22 - 9, Math.floor(i / 30) * 22 - 9), r.path(icon)),
    );
  }
}

describe.each([1, 3])('at a pixel ratio of %i', (ratio) => {
  test.each([
    ['clipped', { clipPath: cardClip }, 2],
    ['layered', { layer: FADED }, 2],
    ['clipped and layered', { clipPath: cardClip, layer: FADED }, 3],
  ])('52 moving cards that are %s bind the canvas once', (_, settings, passes) => {
    const { scene, frame, callsOf } = screen({ ratio });
    const cards = dealCards(scene, settings);
    for (let i = 0; i < 3; i++) {
      for (const card of cards) card.matrix.tx += 0.3;
      expect(frame().passes).toBe(passes);
      expect(callsOf('pass').findIndex(({ to }) => to === 'canvas')).toBe(passes - 1);
    }
  });

  test('100 icons with holes take two passes in a guest', () => {
    const { scene, frame } = screen({ ratio, clear: false });
    addIcons(scene, 100);
    expect(frame().passes).toBe(2);
  });

  test('600 icons with holes take at most 20 draw calls without multisampling, still or panned', () => {
    const { scene, frame } = screen({ ratio });
    addIcons(scene, 600);
    expect(frame().drawCalls).toBeLessThanOrEqual(20);
    scene.list.root.matrix.tx = 0.4;
    expect(frame().drawCalls).toBeLessThanOrEqual(20);
  });
});

test('masks that have not changed, or have slid by whole pixels, are not drawn or uploaded again', () => {
  const { scene, frame } = screen();
  const cards = dealCards(scene, { clipPath: cardClip });
  frame();
  cards[7].matrix.tx += 2;
  expect(frame()).toEqual({ passes: 1, drawCalls: 52, bytesUploaded: 0 });
  cards[7].matrix.tx += 0.5;
  const { passes, bytesUploaded } = frame();
  expect(passes).toBe(2);
  expect(bytesUploaded).toBeLessThan(1000);
});

test('the finished layers of 52 cards are drawn in one call', () => {
  const { scene, frame } = screen();
  dealCards(scene, { layer: FADED });
  expect(frame().drawCalls).toBe(53);
});

test("a layer's surface is the size of its content, and is kept while that moves", () => {
  const { scene, frame, targets } = screen();
  const card = scene.group({ layer: FADED });
  scene.add((r) => r.quad(Bitmaps.white, 0, 0, 24, 32), scene.group({}, card));
  for (let x = 0.5; x < 600; x += 37.3) {
    card.matrix.setTo(1, 0, 0, 1, x, x / 2);
    frame();
  }
  expect(targets().map(({ width, height }) => [width, height])).toEqual([[32, 64]]);
});

test.each([
  [
    'layers',
    (scene: Scene) => scene.add((r) => r.quad(Bitmaps.white, 0, 0, 640, 480), scene.group({ layer: FADED })),
  ],
  ['paths', (scene: Scene) => scene.add((r) => (r.matrix.setTo(11, 0, 0, 9, 0, 0), r.path(shape(STAR))))],
])('300 %s as large as the screen take turns with a few surfaces', (_, add) => {
  const { scene, frame, targets, callsOf } = screen();
  for (let i = 0; i < 300; i++) add(scene);
  frame();
  expect(targets().reduce((sum, { width, height }) => sum + width * height, 0)).toBeLessThan(640 * 480 * 40);
  const shown = callsOf('draw').filter(({ textures }) => textures.length > 0);
  expect(shown.flatMap(({ triangles }) => triangles)).toHaveLength(600);
});

describe('bytes uploaded follow what changed', () => {
  function sprites(count: number) {
    const { scene, frame } = screen();
    const draw =
      ({ x = 0, cell = 0, color = '#fff' }) =>
      (r) =>
        r.quad(sheet.slice(cell * 8, 0, 8, 8), x, 0, 8, 8, color);
    const spans = Array.from({ length: count }, () => scene.add(draw({})));
    frame();
    return (step: number, change) => {
      for (let i = 0; i < count; i += step) scene.redo(spans[i], draw(change));
      return frame().bytesUploaded;
    };
  }

  test('every hundredth of 10,000 sprites moves', () => {
    expect(sprites(10_000)(100, { x: 1 })).toBe(100 * 8 * 32);
  });

  test.each([
    ['move', { x: 1 }, 32],
    ['fade', { color: '#fff8' }, 16],
    ['change frame', { cell: 1 }, 32],
  ])('all of 1,000 sprites %s', (_, change, bytes) => {
    expect(sprites(1000)(1, change)).toBe(1000 * bytes);
  });

  test('a circle that moves or turns sends its positions, and one that fades its colours', () => {
    const { scene, frame, callsOf } = screen();
    const discs = Array.from({ length: 100 }, () => shape(DISC));
    const spans = discs.map((disc) => scene.add((r) => r.path(disc)));
    frame();
    const corners = callsOf('draw')[0].triangles.flatMap((t) =>
      [0, 2, 4].map((at) => `${t[at]} ${t[at + 1]}`),
    );
    const vertices = new Set(corners).size;
    const turn = (color: string) => (r) => (
      r.matrix.setTo(0.6, 0.8, -0.8, 0.6, 3, 3),
      r.path(discs[50], color)
    );
    scene.redo(spans[50], turn('#fff'));
    expect(frame().bytesUploaded).toBe(vertices * 8);
    scene.redo(spans[50], turn('#fff8'));
    expect(frame().bytesUploaded).toBe(vertices * 4);
  });
});

describe('shrinking', () => {
  const EXTRAS = Feature.SIDES | Feature.SHRINK;

  test('only a batch with a shrunk quad has the slower shader, and that costs no bytes', () => {
    const { scene, frame, callsOf } = screen();
    const draw = (side: number) => (r) => r.quad(sheet.slice(0, 0, 8, 8), side, 0, side, side);
    const spans = Array.from({ length: 100 }, () => scene.add(draw(8)));
    frame();
    const costs = () => {
      frame();
      return [
        callsOf('buffer').reduce((sum, { bytes }) => sum + bytes, 0),
        callsOf('draw')[0].wanted & EXTRAS,
      ];
    };
    const steps = [9, 3, 3.5, 8].map((side) => {
      scene.redo(spans[50], draw(side));
      return costs();
    });
    expect(steps).toEqual([0, EXTRAS, EXTRAS, 0].map((extras) => [8 * 32, extras]));
    scene.list.root.matrix.setTo(0.5, 0, 0, 0.5, 0, 0);
    expect(costs()).toEqual([0, EXTRAS]);
  });

  test.each([
    ['bitmap', 'color'],
    ['distance-field', 'msdf'],
  ])('one move among 2,000 cards with small %s text has few quads measured', (_, sampling) => {
    const { scene, frame } = screen();
    const card = (x: number, labelled: boolean) => (r) => {
      r.path(shape(DISC));
      r.quad(sheet.slice(0, 0, 8, 8), x, 0, 8, 8);
      if (labelled) r.quad(toSlice(sheet), x, 0, 9, 9, '#fff', quadStyle({ sampling }));
    };
    const spans = Array.from({ length: 2000 }, (_, i) => scene.add(card(0, i === 0)));
    frame();
    scene.redo(spans[1000], card(1, false));
    const { page } = spans[1000];
    const read = new Set();
    page.positions = new Proxy(page.positions, {
      get: (positions, at) => (read.add(Number(at) >> 3), positions[at]),
    });
    frame();
    expect(read.size).toBeGreaterThan(0);
    expect(read.size).toBeLessThan(300);
  });

  test('52 large cards are reduced once, then take four calls, and their copies are released', () => {
    const { scene, frame, targets } = screen();
    const faces = Array.from({ length: 52 }, () => toSlice(Bitmap.fromPixels(150, 210)));
    const span = scene.add((r) => faces.forEach((face, i) => r.quad(face, i * 9, 0, 14, 20)));
    frame();
    expect(targets().map(({ width, height }) => [width, height])).toEqual(faces.map(() => [75, 105]));
    scene.list.root.matrix.tx = 0.3;
    expect(frame()).toEqual({ passes: 1, drawCalls: 4, bytesUploaded: 0 });
    scene.redo(span, () => {});
    for (let i = 0; i < 62; i++) frame();
    expect(targets()).toEqual([]);
  });
});

describe('linking', () => {
  const stops = ['#f00', '#00f'].map((color, offset) => ({ offset, color: toRGBA(color) }));
  const gradient = (kind) => ({ kind, x0: 0, y0: 0, r0: 0, x1: 9, y1: 0, r1: 4, stops });
  const corners = new Float32Array([0, 0, 9, 0, 0, 9]);
  const mesh = {
    positions: corners,
    uvs: corners,
    colors: null,
    indices: new Uint16Array([0, 1, 2]),
    version: 0,
  };
  const links = (log) => log.filter(({ call }) => call.endsWith('pipeline')).length;

  test.each([false, true])(
    'no addition to a running scene links a program, multisampled %s',
    (multisampled) => {
      const scene = new Scene();
      const { frame } = recordingRenderer({ canvas: { multisampled } });
      scene.add((r) => r.quad(toSlice(sheet), 0, 0, 9, 9));
      frame(scene.list);
      const additions = [
        (r) => r.quad(sheet.slice(0, 0, 8, 8), 0, 0, 9, 9),
        (r) => [1, 2, 3, 4].forEach((red) => r.quad(solid(red, 0, 0), 0, 0, 9, 9)),
        (r) => r.quad(toSlice(sheet), 0, 0, 9, 9, '#fff', quadStyle({ sampling: 'msdf' })),
        (r) => r.path(shape(DISC)),
        (r) => r.path(shape(STAR)),
        (r) => r.path({ ...shape(DISC), paint: gradient('linear') }),
        (r) => r.path({ ...shape(STAR), paint: gradient('radial') }),
        (r) => r.mesh(mesh, sheet),
      ];
      const clipPath = { path: parseSvgPath(DISC), rule: 'nonzero' as const };
      for (const group of [
        scene.list.root,
        scene.group({ layer: FADED, clipPath }),
        scene.group({ clipPath }),
      ]) {
        for (const addition of additions) {
          scene.add(addition, group);
          expect(links(frame(scene.list))).toBe(0);
        }
      }
    },
  );

  test('heavy work gets shaders of its own, which no frame waits for', () => {
    const scene = new Scene();
    const { frame, callsOf } = recordingRenderer();
    frame(scene.list);
    scene.add((r) => Array.from({ length: 10_000 }, () => r.quad(toSlice(sheet), 0, 0, 1, 1)));
    const frames = Array.from({ length: 8 }, () => {
      const linking = frame(scene.list).find(({ call }) => call.endsWith('pipeline'))?.call;
      return linking ?? (callsOf('draw')[0].variant & Feature.GENERAL ? 'general' : 'own');
    });
    expect(frames).toEqual([
      'general',
      'start pipeline',
      'general',
      'general',
      'general',
      'general',
      'pipeline',
      'own',
    ]);
  });
});
