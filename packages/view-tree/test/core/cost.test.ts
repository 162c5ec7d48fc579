import { Container, container, SolidRect, solidRect, Stage } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { flatteningBackend } from '../support/flatten';
import { seeded } from '../support/random';

const silent = { stale: false, render() {} };

function crowd(count, side) {
  const random = seeded(3);
  const stage = new Stage({ virtualWidth: 100, virtualHeight: 100 });
  const world = container(stage);
  const views = Array.from({ length: count }, () =>
    solidRect(world, { x: random() * side, y: random() * side, width: 2, height: 2 }),
  );
  stage.render(silent);
  const visited = (edit) => {
    edit();
    stage.render(silent);
    return stage.stats.viewsVisited;
  };
  return { stage, world, views, visited };
}

test.each([5000, 50_000])('a frame visits only what changed, among %i views', (count) => {
  const { world, views, visited } = crowd(count, 100);
  const some = views.filter((_, i) => i % (count / 100) === 7);
  expect(visited(() => {})).toBe(0);
  expect(visited(() => some.forEach((view) => view.x++))).toBe(100);
  expect(visited(() => some.forEach((view) => (view.visible = !view.visible)))).toBe(100);
  expect(visited(() => some.forEach((view) => world.addChild(view)))).toBe(100);
  expect(visited(() => some.forEach((view, i) => world.addChildAt(view, i * 13)))).toBe(100);
  expect(visited(() => some.forEach((view, i) => (view.zIndex = 1 + i)))).toBe(100);
  expect(visited(() => some.forEach((view) => view.removeFromParent()))).toBe(0);
  expect(visited(() => world.x++)).toBe(1);
  expect(visited(() => (world.visible = false))).toBe(1);
});

test('a large nested container that keeps moving becomes one transform', () => {
  const { stage, visited } = crowd(0, 0);
  const world = container(stage);
  for (let i = 0; i < 50; i++)
    container(world, {}, (row) => Array.from({ length: 50 }, () => solidRect(row)));
  expect([0, 1, 2].map(() => visited(() => world.x++))).toEqual([2551, 2551, 1]);
});

test('a camera over a large world is given little more than it shows', () => {
  const { stage, world } = crowd(50_000, 1000);
  const backend = flatteningBackend();
  for (let i = 0; i < 40; i++) {
    world.x = world.y = -i * 7;
    stage.render(backend);
    expect(backend.items.length).toBeGreaterThan(400);
    expect(backend.items.length).toBeLessThan(1200);
  }
});

test('culling follows a scene whose camera never moves', () => {
  const { stage, views } = crowd(5000, 100);
  const backend = flatteningBackend();
  const shown = (edit) => {
    edit();
    stage.render(backend);
    return backend.items.length;
  };
  expect(shown(() => stage.setResolution({ virtualWidth: 20, virtualHeight: 20 }))).toBeLessThan(500);
  expect(shown(() => stage.setResolution({ virtualWidth: 100, virtualHeight: 100 }))).toBe(5000);
  // Each frame's changes are too few to count by themselves.
  for (let i = 0; i < 4900; i += 50) shown(() => views.slice(i, i + 50).forEach((view) => (view.x += 500)));
  expect(backend.items.length).toBeLessThan(1500);
});

test('a hit test measures only the views near the point', () => {
  let measured = 0;
  class Counted extends SolidRect {
    getLocalBoundsInternal() {
      measured++;
      return super.getLocalBoundsInternal();
    }
    record() {}
  }
  const { stage, world } = crowd(0, 0);
  for (let i = 0; i < 10_000; i++)
    world.addChild(new Counted({ x: i % 100, y: Math.floor(i / 100), width: 1, height: 1 }));
  stage.hitTest({ x: 1, y: 1 });
  measured = 0;
  expect(stage.hitTest({ x: 50.5, y: 20.5 }).index).toBe(2050);
  expect(measured).toBe(1);
});

test('needsRender is true just when the picture would change', () => {
  const { stage, world, views } = crowd(10, 100);
  const after = (edit) => {
    stage.render(silent);
    edit();
    stage.hitTest({ x: 1, y: 1 });
    return stage.needsRender;
  };
  expect(after(() => stage.update(16))).toBe(false);
  expect(after(() => (views[0].x += 0))).toBe(false);
  expect(after(() => views[0].x++)).toBe(true);
  expect(after(() => views[1].removeFromParent())).toBe(true);
  expect(after(() => new Container().addChild(views[2]))).toBe(true);
  expect(after(() => (world.alpha = 0.5))).toBe(true);
  expect(after(() => (stage.backgroundColor = 'red'))).toBe(true);
  expect(after(() => stage.resize(30, 30))).toBe(true);
  stage.render({ ...silent, stale: true });
  expect(stage.needsRender).toBe(true);
});

test.each([true, false])(
  '10,000 frames of churn leave the list and the queues level (drawn: %s)',
  (drawing) => {
    const { stage, world } = crowd(2000, 100);
    const random = seeded(4);
    for (let frame = 0; frame < 10_000; frame++) {
      for (let i = 0; i < 5; i++) {
        world.removeChildAt(random.int(2000));
        world.addChildAt(new SolidRect(), random() < 0.5 ? 1999 : random.int(2000));
      }
      if (drawing) stage.render(silent);
    }
    const { allPages } = world._node.container.group.commands;
    expect(allPages.reduce((slots, page) => slots + page.colors.length, 0)).toBeLessThan(16_000);
    expect(world._node.queue.below.nodes.length).toBeLessThan(5000);
  },
);
