import { createReglBackend } from '@inlay2d/batch-regl';
import { Container, container, SolidRect, Stage } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { seeded } from '../support/random';

const SIDE = 128;

/** Whole-pixel rectangles in tree order, by the browser's own Canvas 2D. */
function paint(context, view) {
  if (!view.visible) return;
  context.translate(view.x, view.y);
  if (view instanceof Container) {
    for (const child of view.children.toSorted((a, b) => a.zIndex - b.zIndex)) paint(context, child);
  } else {
    context.fillStyle = `${view.color}`;
    context.fillRect(0, 0, view.width, view.height);
  }
  context.translate(-view.x, -view.y);
}

test.each([
  ['all on screen', 9000, SIDE],
  ['culled', 30_000, SIDE * 6],
])('through edits, WebGL shows exactly what painting in tree order gives: %s', (_, count, spread) => {
  const random = seeded(count);
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const backend = createReglBackend({ canvas, antialias: false });
  const reference = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true });
  const stage = new Stage({ virtualWidth: SIDE, virtualHeight: SIDE });
  const world = container(stage);
  const parents = [world, container(world), container(world)];
  const color = () => `rgb(${random.int(256)}, ${random.int(256)}, ${random.int(256)})`;
  const put = (view, parent = random.pick(parents)) =>
    parent.addChildAt(view, random.int(parent.numChildren));
  const views = Array.from({ length: count }, () =>
    put(new SolidRect({ x: random.int(spread), y: random.int(spread), width: 4, height: 3, color: color() })),
  );
  const edits = [
    (view) => put(view),
    (view) => view.removeFromParent(),
    (view) => (view.x = random.int(spread)),
    (view) => (view.color = color()),
    (view) => (view.visible = !view.visible),
    (view) => (view.zIndex = random.int(2)),
  ];
  for (let frame = 0; frame < 25; frame++) {
    for (let i = frame % 10 === 9 ? count : 200; i > 0; i--) random.pick(edits)(random.pick(views));
    if (spread > SIDE) world.x -= 9;
    stage.render(backend);
    const { pixels } = backend.readPixels();
    reference.fillStyle = '#000';
    reference.fillRect(0, 0, SIDE, SIDE);
    paint(reference, stage);
    const wrong = reference
      .getImageData(0, 0, SIDE, SIDE)
      .data.filter((value, i) => value !== pixels[i]).length;
    expect({ frame, wrong }).toEqual({ frame, wrong: 0 });
  }
  backend.destroy();
});
