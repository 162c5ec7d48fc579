import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { createReglBackend } from '@inlay2d/batch-regl';
import { Bitmap, BitmapSlice } from '@inlay2d/bitmap';
import {
  Area,
  ColorVisual,
  CompoundVisual,
  GraphicsVisual,
  HexagonView,
  ImageVisual,
  makeDraggable,
  TextVisual,
  TokenView,
} from '@inlay2d/containers-boardgame';
import { Image, solidRect, Stage } from '@inlay2d/view-tree';
import { describe, expect, onTestFinished, test } from 'vitest';

const NAMES = {
  '255,0,0': 'red',
  '0,255,0': 'lime',
  '0,0,255': 'blue',
  '255,255,0': 'yellow',
  '0,0,0': 'black',
  '255,255,255': 'white',
};

describe.each([
  ['WebGL', createReglBackend],
  ['Canvas 2D', createCanvasBackend],
])('%s', (_, createBackend) => {
  function setUp(...views) {
    const backend = createBackend({
      canvas: Object.assign(document.createElement('canvas'), { width: 100, height: 100 }),
    });
    onTestFinished(() => backend.destroy());
    const stage = new Stage({ virtualWidth: 100, virtualHeight: 100 });
    for (const view of views) stage.addChild(view);
    const look = () => {
      stage.render(backend);
      const { pixels } = backend.readPixels();
      return (x, y) => NAMES[pixels.slice((y * 100 + x) * 4, (y * 100 + x) * 4 + 3).join()] ?? 'mixed';
    };
    return { stage, look };
  }

  test('layers fill the outline, the last on top, and follow a resize', () => {
    const dot = new GraphicsVisual((g, { width, height }) =>
      g.fill('yellow', (p) => p.circle(width / 2, height / 2, 5)),
    );
    const hexagon = new HexagonView({
      radius: 50,
      visual: new CompoundVisual(new ColorVisual('red', { stroke: 'blue', strokeThickness: 6 }), dot),
    });
    const { look } = setUp(hexagon);
    let at = look();
    expect([at(5, 5), at(1, 50), at(20, 50), at(43, 50)]).toEqual(['black', 'blue', 'red', 'yellow']);
    hexagon.radius = 20;
    at = look();
    expect([at(17, 20), at(43, 50)]).toEqual(['yellow', 'black']);
  });

  test.each([
    [false, false],
    [true, false],
    [false, true],
    [true, true],
  ])(
    'a trimmed frame (rotated: %s, upside down: %s) is cut to a disc, and otherwise looks as an Image does',
    (rotated, upsideDown) => {
      // Four colours in the middle of a white sheet, which must not show.
      const colors = { 5: [255, 0, 0], 6: [0, 255, 0], 9: [0, 0, 255], 10: [255, 255, 0] };
      const sheet = Bitmap.fromPixels(
        4,
        4,
        Array.from({ length: 16 }, (_, i) => [...(colors[i] ?? [255, 255, 255]), 255]).flat(),
      );
      const slice = new BitmapSlice(sheet, {
        left: 1,
        top: 1,
        right: 3,
        bottom: 3,
        rotated,
        upsideDown,
        trimX: 1,
        trimY: 0,
        width: 4,
        height: 2,
      });
      const size = { width: 100, height: 100 };
      const plain = setUp(new Image({ bitmap: slice, smoothing: false, ...size })).look();
      const visual = new ImageVisual(slice, { smoothing: false });
      const disc = setUp(new TokenView({ visual, cornerRadius: 50, ...size })).look();
      const box = setUp(new TokenView({ visual, ...size })).look();
      const sample = (at) => [10, 30, 70, 90].flatMap((x) => [at(x, 35), at(x, 65)]);
      expect(new Set(sample(plain)).size).toBe(5);
      expect([sample(disc), sample(box)]).toEqual([sample(plain), sample(plain)]);
      expect([disc(27, 1), box(27, 1)]).toEqual(['black', plain(27, 1)]);
    },
  );

  test('one text visual is centred in pieces of two sizes', () => {
    const visual = new TextVisual('H', { size: 30, color: '#fff' });
    const at = setUp(
      new TokenView({ visual, width: 40, height: 40 }),
      new TokenView({ visual, x: 40, width: 60, height: 100 }),
    ).look();
    const middleOfInk = (from, to) => {
      const xs = Array.from({ length: 10_000 }, (_, i) => i).filter(
        (i) => i % 100 >= from && i % 100 < to && at(i % 100, Math.floor(i / 100)) === 'white',
      );
      return [
        xs.reduce((sum, i) => sum + (i % 100), 0) / xs.length,
        xs.reduce((sum, i) => sum + i / 100, 0) / xs.length,
      ];
    };
    expect([...middleOfInk(0, 40), ...middleOfInk(40, 100)]).toEqual(
      [20, 20, 70, 50].map((value) => expect.closeTo(value, -0.8)),
    );
  });

  test('a dragged piece leaves its clip, and lies above later views', () => {
    const area = new Area({ clip: true, width: 30, height: 30 });
    makeDraggable(area.add(new TokenView({ width: 20, height: 20, visual: 'red' })));
    const { stage, look } = setUp(area);
    solidRect(stage, { x: 50, color: 'blue', zIndex: 1e9 });
    expect(look()(10, 10)).toBe('red');
    stage.dispatch({ type: 'pointerdown', x: 10, y: 10 });
    stage.dispatch({ type: 'pointermove', x: 70, y: 70 });
    expect([look()(10, 10), look()(70, 70)]).toEqual(['black', 'red']);
    stage.dispatch({ type: 'pointerup', x: 70, y: 70 });
    stage.update(300);
    expect([look()(10, 10), look()(70, 70)]).toEqual(['red', 'blue']);
  });
});
