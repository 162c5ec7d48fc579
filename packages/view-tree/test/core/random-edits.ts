import { Bitmap, BitmapSlice, Bitmaps } from '@inlay2d/bitmap';
import { Angle, Matrix } from '@inlay2d/korma-geom';
import { Container, FixedSizeContainer, Image, SolidRect, Stage, View } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { drawn } from '../support/flatten';
import { seeded } from '../support/random';

const bitmap = Bitmap.fromPixels(8, 8, new Uint8Array(256));
const slices = [
  bitmap.slice(0, 0, 8, 8),
  new BitmapSlice(bitmap, { right: 4, rotated: true }),
  new BitmapSlice(bitmap, { right: 4, rotated: true, upsideDown: true }),
  new BitmapSlice(bitmap, { right: 4, upsideDown: true, trimX: 2 }),
  new BitmapSlice(bitmap, { right: 4, bottom: 4, trimX: 3, trimY: 1, width: 12, height: 9 }),
];

/** Draws a changing number of quads, as a label does. */
class Row extends View {
  length = 0;
  setLength(length) {
    this.length = length;
    this.invalidate();
  }
  getLocalBoundsInternal() {
    return { x: 0, y: 0, width: this.length * 2, height: 5 };
  }
  record(recorder) {
    for (let i = 0; i < this.length; i++) recorder.quad(Bitmaps.white, i * 2, 0, 1, 5);
  }
}

const KINDS = [
  () => new SolidRect({ width: 30, height: 20, color: '#c84' }),
  () => new Image({ bitmap: slices[0] }),
  () => new Row(),
  () => new Container(),
  () => new FixedSizeContainer({ width: 150, height: 120 }),
];
const PROPERTIES = [
  'x',
  'y',
  'scaleX',
  'scaleY',
  'rotation',
  'skewX',
  'alpha',
  'tint',
  'blendMode',
  'visible',
  'zIndex',
];

function rebuild(view, copy = KINDS[view.kind]()) {
  for (const key of PROPERTIES) copy[key] = view[key];
  if (view instanceof SolidRect) copy.width = view.width;
  if (view instanceof Image) copy.bitmap = view.bitmap;
  if (view instanceof Row) copy.setLength(view.length);
  if (view instanceof FixedSizeContainer) copy.clip = view.clip;
  if (view instanceof Container) {
    copy.layered = view.layered;
    for (const child of view.children) copy.addChild(rebuild(child));
  }
  return copy;
}

const inDrawingOrder = (view) => [...(view.children ?? [])].sort((a, b) => a.zIndex - b.zIndex);

/** The corners that painting in tree order gives, worked out from public properties alone. */
function paint(view, outer = new Matrix(), out = []) {
  const matrix = outer.times(Matrix.compose(view));
  if (!view.visible || Number.isNaN(matrix.tx)) return out;
  const add = (x, y, w, h, rotated, upsideDown) => {
    const points = [
      [x, y],
      [x + w, y],
      [x + w, y + h],
      [x, y + h],
    ];
    if (rotated) points.unshift(points.pop());
    if (upsideDown) points.push(...points.splice(0, 2));
    out.push(points.flatMap(([x, y]) => Object.values(matrix.transform({ x, y }))));
  };
  if (view instanceof SolidRect) add(0, 0, view.width, view.height);
  if (view instanceof Row) for (let i = 0; i < view.length; i++) add(i * 2, 0, 1, 5);
  if (view instanceof Image) {
    const { trimX, trimY, trimWidth, trimHeight, rotated, upsideDown } = view.bitmap;
    add(trimX, trimY, trimWidth, trimHeight, rotated, upsideDown);
  }
  for (const child of inDrawingOrder(view)) paint(child, matrix, out);
  return out;
}

function hit(view, point) {
  const matrix = Matrix.compose(view);
  if (!view.visible || Number.isNaN(matrix.tx)) return null;
  const local = matrix.inverted().transform(point);
  const inside = view.constructor !== Container && view.getLocalBounds().contains(local);
  if (view.clip && !inside) return null;
  for (const child of inDrawingOrder(view).reverse()) {
    const found = hit(child, local);
    if (found) return found;
  }
  return inside && !(view instanceof Stage) ? view : null;
}

const close = (a, b) => a.every((value, i) => Math.abs(value - b[i]) < 0.02);
export const quads = (items) => items.filter((item) => item.kind === 'quad');
const looks = ({ kind, color, blend, frame, layer, clipRect }) =>
  JSON.stringify([kind, color, blend, frame, layer, clipRect]);

function makeScene(random, count, spread, containerShare) {
  const stage = new Stage({ virtualWidth: 400, virtualHeight: 300 });
  const errors = [];
  stage.onError((error) => errors.push(error));
  const views = [];
  const containers = [stage];
  const holds = (outer, inner) => inner !== null && (outer === inner || holds(outer, inner.parent));
  const put = (view) => {
    const parent = random() < 0.5 ? containers[Math.min(1, containers.length - 1)] : random.pick(containers);
    if (holds(view, parent)) return;
    const room = parent.numChildren + (view.parent === parent ? 0 : 1);
    parent.addChildAt(view, [0, room - 1, random.int(room)][random.int(3)]);
  };
  const create = (kind = random() < containerShare ? 3 + random.int(2) : random.int(3)) => {
    const view = Object.assign(KINDS[kind](), { kind, x: random() * spread, y: random() * spread });
    view.setLength?.(random.int(6));
    put(view);
    views.push(view);
    if (view instanceof Container) containers.push(view);
    return view;
  };
  Object.assign(create(3), { x: 0, y: 0 });
  while (views.length < count) create();
  const edits = [
    () => create(),
    put,
    put,
    (view) => view.removeFromParent(),
    (view) => (view.x = random() < 0.03 ? NaN : random() * spread),
    (view) => (view.y = random() * spread),
    (view) => (view.scaleX = random.pick([-1, 0.7, 1, 1.2])),
    (view) => (view.rotationDegrees = random() * 360),
    (view) => (view.skewX = Angle.fromDegrees(random() * 20)),
    (view) => (view.visible = random() < 0.8),
    (view) => (view.alpha = random()),
    (view) => (view.tint = random.pick(['#fff', '#8f4'])),
    (view) => (view.blendMode = random.pick([null, 'add'])),
    (view) => (view.zIndex = random.int(3) - 1),
    (view) => view.parent?.swapChildren(view, random.pick(view.parent.children)),
    (view) => view.setLength?.(random.int(random() < 0.01 ? 17_000 : random() < 0.2 ? 90 : 8)),
    (view) => view instanceof SolidRect && (view.width = random.pick([10, 30, 45])),
    // Parent and children at once, which leaves their queue with nothing to do, or nearly.
    (view) => [view, ...(view.children ?? [])].forEach((each) => (each.y += 1)),
    (view) => view instanceof Image && (view.bitmap = random.pick(slices)),
    (view) => view instanceof FixedSizeContainer && (view.clip = !view.clip),
    (view) =>
      view instanceof Container && (view[random.pick(['layered', 'transformGroup'])] = random() < 0.5),
  ];
  const edit = () => random.pick(edits)(random.pick(views.slice(1)));
  return { stage, world: views[0], edit, errors };
}

function expectHits(stage, random) {
  for (let i = 0; i < 6; i++) {
    const point = { x: random() * 400, y: random() * 300 };
    expect(stage.hitTest(point) === hit(stage, point)).toBe(true);
  }
}

/** Tests random edits: with some seeds on small scenes, and with others on scenes large enough to be culled. */
export function testRandomEdits(seeds, cullingSeeds) {
  test.each(seeds)('the list draws what a fresh tree draws (seed %i)', (seed) => {
    const random = seeded(seed);
    const { stage, edit, errors } = makeScene(random, seed % 8 ? 25 : 500, 150, 0.3);
    for (let frame = 0; frame < 30; frame++) {
      for (let i = random.int(25); i > 0; i--) edit();
      if (random() < 0.5) expectHits(stage, random);
      if (random() < 0.3) edit();
      const items = drawn(stage);
      const fresh = drawn(rebuild(stage, new Stage({ virtualWidth: 400, virtualHeight: 300 })));
      expect(items.map(looks).join()).toBe(fresh.map(looks).join());
      const expected = paint(stage);
      expect(quads(items).length).toBe(expected.length);
      expect(quads(items).findIndex((quad, i) => !close(quad.corners, expected[i]))).toBe(-1);
    }
    expect(errors).toEqual([]);
  });

  test.each(cullingSeeds)('culling keeps all that is on screen, in order (seed %i)', (seed) => {
    const random = seeded(seed);
    const { stage, world, edit } = makeScene(random, 6000, 2000, 0.002);
    const onScreen = (corners) => {
      const [xs, ys] = [0, 1].map((axis) => corners.filter((_, i) => i % 2 === axis));
      return (
        Math.max(...xs) > 0.1 && Math.min(...xs) < 399.9 && Math.max(...ys) > 0.1 && Math.min(...ys) < 299.9
      );
    };
    for (let frame = 0; frame < 30; frame++) {
      Object.assign(world, { x: world.x - 25, y: world.y - 10, rotationDegrees: frame / 3 });
      for (let i = frame === 15 ? 1500 : 40; i > 0; i--) edit();
      const shown = quads(drawn(stage));
      const all = paint(stage);
      const visible = shown.map((quad) => quad.corners).filter(onScreen);
      const expected = all.filter(onScreen);
      expect(visible.length).toBe(expected.length);
      expect(visible.findIndex((corners, i) => !close(corners, expected[i]))).toBe(-1);
      if (frame < 10) expect(shown.length).toBeLessThan(all.length / 2);
      if (frame % 4 === 0) expectHits(stage, random);
    }
  });
}
