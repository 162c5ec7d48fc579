import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Anchor,
  computeViewport,
  dockPosition,
  dockRectangle,
  ScaleMode,
  type ViewportOptions,
} from '@inlay2d/resolution';

fc.configureGlobal({ seed: 640, numRuns: 500 });

const base = { windowWidth: 1280, windowHeight: 720, virtualWidth: 640, virtualHeight: 480 };
const viewport = (options: Partial<ViewportOptions> = {}) => computeViewport({ ...base, ...options });
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 2));
const side = fc.noBias(fc.integer({ min: 1, max: 4000 }));
const anyOptions = fc.record({
  windowWidth: side,
  windowHeight: side,
  virtualWidth: side,
  virtualHeight: side,
  scaleMode: fc.constantFrom(...Object.values(ScaleMode)),
  scaleAnchor: fc.constantFrom(Anchor.TOP_LEFT, Anchor.MIDDLE_CENTER, Anchor.BOTTOM_RIGHT),
  pixelRatio: fc.constantFrom(1, 1.1, 1.25, 1.5, 2, 2.625, 3),
});

test.each([
  ['SHOW_ALL', 'TOP_LEFT', [1.5, 1.5], [0, 0, 853.333, 480]],
  ['SHOW_ALL', 'MIDDLE_CENTER', [1.5, 1.5], [-106.667, 0, 746.667, 480]],
  ['SHOW_ALL', 'BOTTOM_RIGHT', [1.5, 1.5], [-213.333, 0, 640, 480]],
  ['COVER', 'MIDDLE_CENTER', [2, 2], [0, 60, 640, 420]],
  ['COVER', 'BOTTOM_RIGHT', [2, 2], [0, 120, 640, 480]],
  ['EXACT', 'MIDDLE_CENTER', [2, 1.5], [0, 0, 640, 480]],
  ['NO_SCALE', 'MIDDLE_CENTER', [1, 1], [-320, -120, 960, 600]],
  ['NO_SCALE', 'TOP_RIGHT', [1, 1], [-640, 0, 640, 720]],
] as const)('%s at %s', (mode, anchor, scales, [left, top, right, bottom]) => {
  const v = viewport({ scaleMode: ScaleMode[mode], scaleAnchor: Anchor[anchor] });
  expect([v.scaleX, v.scaleY]).toEqual(scales);
  expect([v.virtualLeft, v.virtualTop, v.virtualRight, v.virtualBottom]).toEqual(
    near(left, top, right, bottom),
  );
  expect([v.actualVirtualLeft, v.actualVirtualTop, v.actualVirtualWidth, v.actualVirtualHeight]).toEqual(
    near(-left, -top, right - left, bottom - top),
  );
});

test('by default the content is centred between equal, clipped bars', () => {
  expect(viewport()).toMatchObject({
    nativeWidth: 1280,
    nativeHeight: 720,
    offsetX: 160,
    clip: { x: 160, y: 0, width: 960, height: 720 },
  });
  for (const options of [{ clipBorders: false }, { scaleMode: ScaleMode.COVER }]) {
    expect(viewport(options).clip).toEqual({ x: 0, y: 0, width: 1280, height: 720 });
  }
  expect(computeViewport({ windowWidth: 30, windowHeight: 20 })).toMatchObject({
    virtualWidth: 30,
    virtualHeight: 20,
    scaleX: 1,
  });
  expect(
    computeViewport({ windowWidth: 1000, windowHeight: 500, virtualWidth: 1280, virtualHeight: 720 })
      .actualVirtualWidth,
  ).toBeCloseTo(1440, 10);
});

test('points map both ways in full screen', () => {
  const screen = { windowWidth: 1920, windowHeight: 1080 };
  expect(
    viewport({ ...screen, virtualWidth: 1280, virtualHeight: 720 }).toWindow({ x: 1279, y: 719 }),
  ).toEqual({ x: 1918.5, y: 1078.5 });
  const { toVirtual } = viewport({ ...screen, virtualWidth: 800, virtualHeight: 600 });
  expect([toVirtual({ x: 240, y: 0 }), toVirtual({ x: 960, y: 540 })]).toEqual([
    { x: 0, y: 0 },
    { x: 400, y: 300 },
  ]);
});

test('the pixel ratio changes the backing store and not the mapping', () => {
  const [plain, zoomed] = [1, 1.5].map((pixelRatio) =>
    viewport({ windowWidth: 400, windowHeight: 300, pixelRatio }),
  );
  expect([zoomed.backingWidth, zoomed.backingHeight]).toEqual([600, 450]);
  expect(zoomed.toVirtual({ x: 70, y: 90 })).toEqual(plain.toVirtual({ x: 70, y: 90 }));
});

test('the virtual edges are the corners of the window, and a kept aspect ratio has one scale', () => {
  fc.assert(
    fc.property(anyOptions, fc.boolean(), (options, integerScale) => {
      const v = computeViewport({ ...options, integerScale });
      expect(Object.values(v.toWindow({ x: v.virtualLeft, y: v.virtualTop }))).toEqual(near(0, 0));
      expect(Object.values(v.toVirtual({ x: v.windowWidth, y: v.windowHeight }))).toEqual(
        near(v.virtualRight, v.virtualBottom),
      );
      if (options.scaleMode !== ScaleMode.EXACT) expect(v.scaleX).toBe(v.scaleY);
    }),
  );
});

test('an empty window gives finite figures in every mode', () => {
  fc.assert(
    fc.property(
      anyOptions,
      fc.boolean(),
      fc.constantFrom(
        { windowWidth: 0 },
        { windowHeight: 0 },
        { windowWidth: 0, windowHeight: 0, virtualWidth: undefined, virtualHeight: undefined },
      ),
      (options, integerScale, empty) => {
        const v = computeViewport({ ...options, ...empty, integerScale });
        const figures = [
          v,
          v.clip,
          v.toVirtual({ x: 3, y: 4 }),
          dockRectangle(v, { width: 4, height: 3 }, Anchor.TOP_RIGHT, ScaleMode.COVER),
        ].flatMap(Object.values);
        expect(figures.filter((value) => typeof value === 'number' && !Number.isFinite(value))).toEqual([]);
      },
    ),
  );
});

describe('integerScale', () => {
  test('gives the largest whole number of device pixels that fits, or the smallest that covers', () => {
    fc.assert(
      fc.property(
        anyOptions,
        fc.integer({ min: 1, max: 320 }),
        fc.integer({ min: 1, max: 180 }),
        (options, virtualWidth, virtualHeight) => {
          const at = (scaleMode: ScaleMode) =>
            computeViewport({ ...options, virtualWidth, virtualHeight, scaleMode, integerScale: true });
          const v = at(ScaleMode.SHOW_ALL);
          const ratios = [v.backingWidth / virtualWidth, v.backingHeight / virtualHeight];
          const fit = Math.min(...ratios);
          expect(v.scaleX * v.pixelRatio).toBeCloseTo(Math.floor(fit) || fit, 9);
          expect(at(ScaleMode.COVER).scaleX * v.pixelRatio).toBeCloseTo(Math.ceil(Math.max(...ratios)), 9);
          for (const offset of [v.offsetX, v.offsetY])
            expect(offset * v.pixelRatio).toBeCloseTo(Math.round(offset * v.pixelRatio), 9);
        },
      ),
    );
  });

  test('counts device pixels, not window units', () => {
    const v = computeViewport({
      windowWidth: 1000,
      windowHeight: 600,
      virtualWidth: 320,
      virtualHeight: 180,
      pixelRatio: 1.5,
      integerScale: true,
    });
    expect([v.scaleX * 1.5, v.offsetX * 1.5, v.offsetY * 1.5]).toEqual(near(4, 110, 90));
  });
});

test('a custom mode decides the size', () => {
  const fitWidth: ScaleMode = (item, { width }) => ({ width, height: (item.height * width) / item.width });
  expect(viewport({ scaleMode: fitWidth })).toMatchObject({ scaleX: 2, scaleY: 2, offsetY: -120 });
});

test('docking follows the window', () => {
  expect(Object.values(dockPosition(viewport(), Anchor.TOP_RIGHT, { x: -10, y: 5 }))).toEqual(
    near(736.667, 5),
  );
  expect(Object.values(dockRectangle(viewport(), { width: 32, height: 16 }, Anchor.BOTTOM_RIGHT))).toEqual(
    near(714.667, 464, 32, 16),
  );
  expect(
    Object.values(dockRectangle(viewport(), { width: 1, height: 1 }, Anchor.MIDDLE_CENTER, ScaleMode.COVER)),
  ).toEqual(near(-106.667, -186.667, 853.333, 853.333));
});

test.each<[object, Error]>([
  [{ windowWidth: -1 }, new RangeError('windowWidth must be a finite number of 0 or more, got -1')],
  [{ windowHeight: '720' }, new TypeError('windowHeight must be a finite number of 0 or more, got "720"')],
  [{ virtualWidth: 0 }, new RangeError('virtualWidth must be a finite number above 0, got 0')],
  [{ pixelRatio: NaN }, new RangeError('pixelRatio must be a finite number above 0, got NaN')],
  [{ scaleAnchor: { x: 0, y: 0 } }, new TypeError('scaleAnchor.sx must be a finite number, got undefined')],
  [{ scaleMode: 'cover' }, new TypeError('scaleMode must be a ScaleMode, got "cover"')],
  [
    { scaleMode: () => ({ width: NaN, height: 1 }) },
    new RangeError('the width from scaleMode must be a finite number of 0 or more, got NaN'),
  ],
])('refuses %j', (options, error) => {
  expect(() => viewport(options)).toThrow(error);
});
