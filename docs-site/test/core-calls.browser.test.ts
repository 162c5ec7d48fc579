// The calls that programs are first built on, across all the packages. None of them may ever change.
import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { createReglBackend } from '@inlay2d/batch-regl';
import { Bitmap } from '@inlay2d/bitmap';
import {
  CoordinateSystem,
  HexagonGrid,
  HexagonView,
  HexOrientation,
  LinearLayout,
  TokenView,
} from '@inlay2d/containers-boardgame';
import { BVH2D } from '@inlay2d/korma-bvh';
import {
  Anchor,
  Angle,
  EulerRotation,
  Matrix,
  parseSvgPath,
  Point,
  Quaternion,
  Ray,
  ScaleMode,
  Vector2,
} from '@inlay2d/korma-geom';
import { GridPane } from '@inlay2d/layouts';
import { computeViewport } from '@inlay2d/resolution';
import { mountStage } from '@inlay2d/stage-dom';
import { layoutText, loadBitmapFont, parseBitmapFont, text } from '@inlay2d/text-bitmapfont';
import { centerOn, graphics, image, roundRect, SolidRect, Stage } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

const near = (fields) =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, expect.closeTo(value, 6)]));

const descriptor = (page) => `info face="Blocks" size=10
common lineHeight=10 base=10 pages=1
page id=0 file="${page}"
char id=65 x=0 y=0 width=10 height=10 xoffset=0 yoffset=0 xadvance=10 page=0
char id=86 x=0 y=0 width=10 height=10 xoffset=0 yoffset=0 xadvance=12 page=0
kerning first=65 second=86 amount=-2
`;

function newCanvas(width, height) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.style.cssText = `width: ${width}px; height: ${height}px`;
  return canvas;
}

/** A font of solid white blocks, fetched as any other is. */
function loadBlocks() {
  const page = newCanvas(10, 10);
  Object.assign(page.getContext('2d'), { fillStyle: '#fff' }).fillRect(0, 0, 10, 10);
  return loadBitmapFont(URL.createObjectURL(new Blob([descriptor(page.toDataURL())])));
}

test('a turret aims, in the plane and in space', () => {
  const muzzle = Point.polar({ x: 10, y: 10 }, Angle.fromDegrees(90), 4, Vector2.UP_SCREEN);
  expect(new Matrix(2, 0, 0, 2, 4, 0).inverted().transform(muzzle)).toMatchObject(near({ x: 3, y: 3 }));

  const { data } = EulerRotation.toQuaternion(Angle.ZERO, Angle.ZERO, Angle.QUARTER).toMatrix();
  expect([data.length, data[1], data[4]]).toEqual([16, expect.closeTo(1), expect.closeTo(-1)]);
  const turn = Quaternion.fromVectors({ x: 1, y: 0, z: 0 }, { x: 0, y: 0, z: 5 });
  expect(turn.transform({ x: 2, y: 1, z: 0 })).toMatchObject(near({ x: 0, y: 1, z: 2 }));
});

test('a click in a wide window finds crates in an index', () => {
  const [left, middle, right] = [0, 40, 80].map((x) => ({ bounds: { x, y: 0, width: 10, height: 10 } }));
  const bvh = new BVH2D();
  bvh.load([right, left], (crate) => crate.bounds);
  bvh.insertOrUpdate(middle.bounds, middle);
  const viewport = computeViewport({
    windowWidth: 400,
    windowHeight: 200,
    virtualWidth: 100,
    virtualHeight: 100,
    scaleMode: ScaleMode.SHOW_ALL,
    scaleAnchor: Anchor.MIDDLE_CENTER,
  });
  const click = viewport.toVirtual({ x: 210, y: 10 });
  expect([viewport.toWindow(click), viewport.actualVirtualWidth]).toMatchObject([{ x: 210, y: 10 }, 200]);

  expect(bvh.search({ x: 50, y: 10, width: 5, height: 5 })).toEqual([middle]);
  expect(bvh.nearest(click, 2)).toEqual([middle, right]);
  expect(bvh.intersect(Ray.fromTwoPoints(click, { x: 0, y: 5 }))).toMatchObject([
    { obj: middle, intersect: 5, point: near({ x: 50, y: 5 }), normal: near({ x: 1, y: 0 }) },
    { obj: left, intersect: 45 },
  ]);
});

test('a font is measured with no engine', () => {
  const data = parseBitmapFont(new TextEncoder().encode(descriptor('blocks.png')));
  expect(data).toMatchObject({ face: 'Blocks', size: 10, lineHeight: 10, base: 10, pages: ['blocks.png'] });
  expect([...data.glyphs.keys()]).toEqual([65, 86]);
  const { width, height, lines, glyphs } = layoutText(data, 'AVA', { size: 20, maxWidth: 100 });
  expect([width, height, lines.length, glyphs.length]).toEqual([60, 20, 1, 3]);
});

test('a table is laid out', () => {
  const hand = new LinearLayout({
    width: 30,
    height: 100,
    spacing: 5,
    orientation: 'vertical',
    alignment: Anchor.TOP_LEFT,
  });
  hand.add(new TokenView({ width: 20, height: 20 }));
  const second = hand.add(new TokenView({ width: 20, height: 20 }));
  const board = new HexagonGrid({
    coordinateSystem: CoordinateSystem.AXIAL,
    orientation: HexOrientation.FLAT_TOP,
  });
  for (const q of [-1, 0]) board.set(q, 0, new HexagonView({ radius: 20 }));
  const table = new GridPane({ columns: 2, rows: 1, spacing: 10, layoutFromCenter: false });
  table.set(0, 0, hand);
  table.set(1, 0, board);
  table.grow({ left: 1 });
  table.set(0, 0, new SolidRect({ width: 7, height: 7 }));

  expect(table.get(1, 0)).toBe(hand);
  expect(second.getBounds(table)).toMatchObject(near({ x: 17, y: 25 }));
  expect(table.width).toBeCloseTo(7 + 10 + 30 + 10 + 70);
});

test.each([
  ['WebGL', (canvas) => createReglBackend({ canvas })],
  [
    'a shared WebGL context',
    (canvas) => createReglBackend({ gl: canvas.getContext('webgl2', { stencil: true }) }),
  ],
  ['Canvas 2D', (canvas) => createCanvasBackend({ canvas })],
])('a scene is drawn on %s, driven by hand and then mounted', async (_, createBackend) => {
  const stage = new Stage({ virtualWidth: 200, virtualHeight: 100, backgroundColor: '#000' });
  const sign = roundRect(stage, { x: 60, y: 10, width: 80, height: 40, rx: 4, color: '#00f' });
  sign.rotation = Angle.fromDegrees(90);
  const letter = centerOn(text(stage, { text: 'A', textSize: 20, font: await loadBlocks() }), sign);
  const bitmap = Bitmap.fromPixels(1, 1, new Uint8Array([255, 255, 0, 255]));
  image(stage, { bitmap, anchorX: 0.5, smoothing: false, x: 80, y: 20, scale: 10 });
  graphics(stage, {}, (g) => {
    g.fill('#0f0', parseSvgPath('M100 0h40v40h-40zm10 10h20v20h-20z'), { rule: 'evenodd' });
    g.stroke('#f00', (p) => p.circle(170, 70, 15), { thickness: 6, cap: 'round', join: 'round' });
  });
  expect(sign.getGlobalBounds()).toMatchObject(near({ x: 20, y: 10, width: 40, height: 80 }));
  expect(letter.getBounds(sign)).toMatchObject(near({ x: 30, y: 10, width: 20, height: 20 }));
  expect(stage.hitTest({ x: 40, y: 20 })).toBe(sign);

  const canvas = document.body.appendChild(newCanvas(200, 100));
  const backend = createBackend(canvas);
  stage.resize(canvas.width, canvas.height);
  stage.update(16);
  stage.render(backend);
  const { pixels } = backend.readPixels();
  const at = (x, y) =>
    [0, 1, 2].map((channel) => (pixels[(y * 200 + x) * 4 + channel] > 127 ? 'f' : '0')).join('');
  expect([at(40, 20), at(40, 50), at(77, 17), at(105, 5), at(120, 20), at(185, 70)]).toEqual([
    '00f',
    'fff',
    'ff0',
    '0f0',
    '000',
    'f00',
  ]);

  const mounted = mountStage(stage, { canvas, backend });
  sign.rotationDegrees = 0;
  await expect.poll(() => stage.needsRender, { timeout: 30_000 }).toBe(false);
  expect(mounted.framesDrawn).toBeGreaterThan(0);
  mounted.unmount();
  canvas.remove();
});
