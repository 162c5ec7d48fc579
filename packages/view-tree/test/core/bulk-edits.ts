import { Bitmap, BitmapSlice, Bitmaps } from '@inlay2d/bitmap';
import {
  Circle,
  Container,
  descendants,
  FixedSizeContainer,
  Graphics,
  Image,
  Mesh,
  NinePatch,
  raiseView,
  RoundRect,
  SolidRect,
  Stage,
} from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { seeded } from '../support/random';
import { stampedCopyBackend } from '../support/stamped-copy';

const noise = seeded(9);
const noisy = (side) =>
  Bitmap.fromPixels(
    side,
    side,
    Uint8Array.from({ length: side * side * 4 }, () => noise.int(256)),
  );
const sheet = noisy(16);
const slices = [
  sheet.slice(0, 0, 8, 8),
  sheet.slice(8, 0, 8, 8),
  sheet.slice(8, 8, 8, 8),
  sheet.slice(0, 8, 0, 0),
  new BitmapSlice(sheet, { right: 8, bottom: 8, rotated: true }),
  new BitmapSlice(sheet, { right: 8, bottom: 8, upsideDown: true, anchorX: 0.5, anchorY: 1 }),
  new BitmapSlice(sheet, { right: 4, bottom: 5, trimX: 3, trimY: 1, width: 8, height: 8 }),
  noisy(8).slice(0, 0, 8, 8),
];

/** Draws what depends on its matrix and colour, so it has to be asked at every change. */
class Hairlined extends Circle {
  record(recorder) {
    super.record(recorder);
    recorder.quad(Bitmaps.white, 0, 0, 5 + (recorder.color & 3), 1 + Math.abs(recorder.matrix.tx % 3));
  }
}

/** A container that draws, and says that its drawing may be kept. */
class Plate extends Container {
  record(recorder) {
    for (const slice of slices) recorder.image(slice, 1, 2, 6, 7, '#fa08');
  }
  isRecordingReusable() {
    return true;
  }
}

const LEAVES = [
  () => new Image({ bitmap: slices[0] }),
  () => new Image({ bitmap: slices[0], width: 11.3, anchorX: 0.3 }),
  () => new SolidRect({ width: 9, height: 7, color: '#c84a' }),
  () => new Circle({ radius: 6, anchorX: 0.5, color: '#fc3' }),
  () => new RoundRect({ width: 12, height: 9, rx: 2, stroke: '#08f8' }),
  () => new Graphics().fill('#3a7', (path) => path.rect(0, 0, 9, 9)),
  () => new NinePatch({ bitmap: sheet, left: 3, top: 3, right: 3, bottom: 3, width: 20.1, height: 14 }),
  () => new Mesh({ vertices: [0, 0, 9, 0, 0, 9], uvs: [0, 0, 1, 0, 0, 1], indices: [0, 1, 2], pivotX: 2 }),
  () => new Hairlined({ radius: 6 }),
];
const BRANCHES = [
  () => new Container(),
  () => new Container({ pivotX: 4 }),
  () => new Plate(),
  () => new Container({ layered: true }),
  () => new FixedSizeContainer({ width: 60, height: 50, clip: true }),
];
const COPIED = [
  'x',
  'y',
  'scaleX',
  'rotationDegrees',
  'alpha',
  'tint',
  'visible',
  'blendMode',
  'bitmap',
  'radius',
  'color',
];
export const makeStage = () => new Stage({ virtualWidth: 200, virtualHeight: 150 });
const byZ = (view) => [...(view.children ?? [])].sort((a, b) => a.zIndex - b.zIndex);
const inDrawingOrder = (view) => [view, ...byZ(view).flatMap(inDrawingOrder)];

/** A tree that is recorded once, and that has its children in order with no z-index. Fills `twins`. */
export function rebuild(view, twins, copy = view.make()) {
  twins.set(view, copy);
  for (const key of COPIED) if (key in view) copy[key] = view[key];
  for (const child of byZ(view)) copy.addChild(rebuild(child, twins));
  return copy;
}

export function makeScene(random, count) {
  const stage = makeStage();
  const world = stage.addChild(Object.assign(new Container(), { make: BRANCHES[0] }));
  const containers = [world];
  const views = [];
  const create = () => {
    const make = random.pick(random() < 0.12 ? BRANCHES : LEAVES);
    const view = Object.assign(make(), { make, x: random() * 150, y: random() * 100, zIndex: random.int(2) });
    const parent = random() < 0.6 ? world : random.pick(containers);
    parent.addChildAt(view, random.int(parent.numChildren + 1));
    views.push(view);
    if (view instanceof Container) containers.push(view);
  };
  while (views.length < count) create();
  const edits = [
    (view) => (view.x = random() < 0.01 ? NaN : random() * 150),
    (view) => (view.y += random() - 0.5),
    (view) => Object.assign(view, { rotationDegrees: random() * 360, scaleX: 0.5 + random() }),
    (view) => (view.alpha = random() * 1.2),
    (view) => (view.tint = random.pick(['#fff', '#8f4', '#37f9'])),
    (view) => view instanceof Image && (view.bitmap = random.pick(slices)),
    (view) => view instanceof Image && (view.bitmap = slices[random.int(3)]),
    (view) => view instanceof SolidRect && (view.color = random.pick(['red', '#0f08'])),
    (view) => (view.zIndex = view.y),
    (view) => (view.zIndex = random.int(3)),
    (view) => (view.zIndex = random.pick([-Number.MAX_VALUE, Number.MAX_VALUE, 1e6, random(), random()])),
  ];
  const rareEdits = [
    create,
    (view) => view.removeFromParent(),
    (view) => world.addChildAt(view, random.int(world.numChildren)),
    (view) => (view.visible = random() < 0.7),
    (view) => (view.blendMode = random.pick([null, 'add'])),
    (view) => view instanceof Circle && (view.radius = random.pick([3, 6])),
  ];
  const edit = () => {
    const share = random.pick([0.01, 0.2, 1]);
    const change = random.pick(edits);
    for (const view of views) if (random() < share) change(view);
    for (let i = random.int(3); i > 0; i--) random.pick(rareEdits)(random.pick(views));
    if (random() < 0.1) random.pick(edits)(world);
  };
  return { stage, world, views, edit };
}

/** Tests frames in which many views of every kind move, fade, change frame or change z-index. */
export function testBulkEdits(seeds) {
  test.each(seeds)('the stamped list is to the last bit that of a fresh tree (seed %i)', (seed) => {
    const random = seeded(seed);
    const { stage, world, views, edit } = makeScene(random, seed % 4 ? 40 : 300);
    const errors = [];
    stage.onError((error) => errors.push(error));
    const raised = seed % 3 ? [] : [views[0]];
    for (const view of raised) raiseView(view, { above: views[1] });
    const backend = stampedCopyBackend();
    for (let frame = 0; frame < 25; frame++) {
      for (let i = random.int(5); i > 0; i--) {
        edit();
        if (random() < 0.1) stage.hitTest({ x: 50, y: 50 });
      }
      if (random() < 0.2) {
        const expected = inDrawingOrder(world);
        expect(descendants(world).findIndex((view, i) => view !== expected[i])).toBe(-1);
      }
      const twins = new Map();
      const freshStage = rebuild(stage, twins, makeStage());
      for (const view of raised) {
        if (twins.has(view)) raiseView(twins.get(view), { above: twins.get(views[1]) ?? new Container() });
      }
      for (let i = random.int(8); i > 0; i--) {
        const point = { x: random() * 200, y: random() * 150 };
        expect((twins.get(stage.hitTest(point)) ?? null) === freshStage.hitTest(point)).toBe(true);
      }
      stage.render(backend);
      // A heavy container earns a group by moving, which its twin never does.
      for (const [view, twin] of twins) if (view._node.container?.promoted) twin.transformGroup = true;
      const fresh = stampedCopyBackend();
      freshStage.render(fresh);
      expect(backend.items).toEqual(fresh.items);
    }
    expect(errors).toEqual([]);
  });
}
