import { Bitmap } from '@inlay2d/bitmap';
import { VectorPath } from '@inlay2d/korma-geom';
import { Recorder } from '@inlay2d/render-commands';
import {
  Circle,
  circle,
  container,
  Image,
  image,
  roundRect,
  solidRect,
  Stage,
  View,
} from '@inlay2d/view-tree';
import { afterEach, expect, test, vi } from 'vitest';
import { drawn } from '../support/flatten';
import { seeded } from '../support/random';
import { stampedCopyBackend } from '../support/stamped-copy';

const sheet = Bitmap.fromPixels(16, 16, new Uint8Array(1024));
const frames = [sheet.slice(0, 0, 8, 8), sheet.slice(8, 0, 8, 8), sheet.slice(0, 8, 5, 6)];

afterEach(() => vi.restoreAllMocks());

function scene(count, make) {
  const stage = new Stage({ virtualWidth: 100, virtualHeight: 100 });
  const world = container(stage, { transformGroup: true });
  const views = Array.from({ length: count }, (_, i) =>
    Object.assign(make(world, i), { x: i % 100, y: Math.floor(i / 100) }),
  );
  const backend = stampedCopyBackend();
  stage.render(backend);
  const { commands } = world._node.container.group;
  /** What a frame costs after `edit` has been given every view. */
  const cost = (edit) => {
    const begin = vi.spyOn(Recorder.prototype, 'begin').mockClear();
    const { version } = stage._stageState.list;
    views.forEach(edit);
    stage.render(backend);
    const stamps = ['movedAt', 'colorsAt', 'framesAt', 'commandsAt'].filter((name) =>
      commands.allPages.some((page) => page[name] === version),
    );
    return { recorded: begin.mock.calls.length, stamps, slots: backend.slotsStamped };
  };
  return { stage, views, commands, cost };
}

const sprite = (parent) => image(parent, { bitmap: frames[0] });

function card(parent, options = {}) {
  return container(parent, options, (face) => {
    roundRect(face, { width: 8, height: 9, rx: 2, stroke: 'red' });
    sprite(face);
    solidRect(face, { width: 3, height: 1, color: 'lime' });
  });
}

test('a new alpha, tint or frame records nothing, and stamps only its own kind of change', () => {
  const { cost } = scene(200, sprite);
  expect(cost((view) => (view.alpha = 0.5))).toMatchObject({ recorded: 0, stamps: ['colorsAt'] });
  expect(cost((view) => (view.tint = 'red'))).toMatchObject({ recorded: 0, stamps: ['colorsAt'] });
  expect(cost((view) => (view.bitmap = frames[1]))).toMatchObject({ recorded: 0, stamps: ['framesAt'] });
  expect(cost((view) => (view.bitmap = frames[2]))).toMatchObject({
    recorded: 0,
    stamps: ['movedAt', 'framesAt'],
  });
  expect(cost((view) => Object.assign(view, { x: view.x + 1, alpha: 1, bitmap: frames[0] }))).toMatchObject({
    recorded: 0,
    stamps: ['movedAt', 'colorsAt', 'framesAt'],
  });
  expect(cost((view, i) => i === 50 && (view.alpha = 0.2)).slots).toBe(8);
});

test('cards that move, turn and fade are not recorded, and their shapes are asked only once', () => {
  const { cost } = scene(50, (parent) => card(parent));
  expect(cost((view) => view.x++)).toMatchObject({ recorded: 0, stamps: ['movedAt'] });
  const asked = vi.spyOn(View.prototype, '_record');
  expect(cost((view) => view.rotationDegrees++)).toMatchObject({ recorded: 0, stamps: ['movedAt'] });
  expect(cost((view) => (view.alpha = 0.5))).toMatchObject({ recorded: 0, stamps: ['colorsAt'] });
  expect(asked).not.toHaveBeenCalled();
});

test.each([{ layered: true }, { clipPath: new VectorPath().circle(0, 0, 9) }])(
  'a card with a group of its own moves without a stamp (%#)',
  (options) => {
    const { cost } = scene(50, (parent) => card(parent, options));
    expect(cost((view) => view.rotationDegrees++)).toEqual({ recorded: 0, stamps: [], slots: 0 });
  },
);

test('a subclass still hears of every change through the methods that it overrides', () => {
  const heard = [];
  class Recording extends Circle {
    record(recorder) {
      heard.push(recorder.matrix.tx);
      super.record(recorder);
    }
  }
  class Immediate extends Circle {
    renderInternal(ctx) {
      heard.push(ctx.viewMatrix.tx);
    }
  }
  class Invalidating extends Image {
    invalidate() {
      heard.push('invalidate');
      super.invalidate();
    }
  }
  const kinds = [new Recording(), new Immediate(), new Invalidating({ bitmap: frames[0] })];
  const { cost } = scene(3, (parent, i) => parent.addChild(kinds[i]));
  heard.length = 0;
  cost((view) => (view.x += 10));
  cost((view) => (view.x += 10));
  kinds[2].bitmap = frames[1];
  expect(heard).toEqual([10, 11, 20, 21, 'invalidate']);
});

test('sorting all sprites anew records none, and keeps their pages and commands', () => {
  const random = seeded(1);
  const { commands, cost } = scene(17_000, sprite);
  const pages = [...commands.allPages];
  expect(pages.length).toBe(2);
  expect(cost((view) => (view.zIndex = random()))).toMatchObject({ recorded: 0, stamps: ['movedAt'] });
  expect(commands.allPages.every((page, i) => page === pages[i])).toBe(true);
});

test('new z-indices stamp only the slots whose order changes', () => {
  const { stage, views, cost } = scene(2000, sprite);
  expect(cost((view, i) => (view.zIndex = i)).slots).toBe(0);
  for (const view of views) view.zIndex += 0.25;
  expect(stage.needsRender).toBe(false);
  // Four pairs swap places, each within one block of eight.
  expect(cost((view, i) => (view.zIndex += i % 400 === 2 && i > 2 ? 2 : 0.5))).toMatchObject({
    recorded: 0,
    slots: 32,
  });
  views[0].zIndex = 1e6;
  expect(stage.needsRender).toBe(true);
  const jump = cost(() => {});
  expect(jump.recorded).toBe(1);
  expect(jump.slots).toBeLessThanOrEqual(16);
});

test('a hit test after 10,000 views have moved reads the bounds of none but the hit and the resized', () => {
  let read = 0;
  class Tile extends View {
    size = 1;
    getLocalBoundsInternal() {
      read++;
      return { x: 0, y: 0, width: this.size, height: this.size };
    }
  }
  const { stage, views } = scene(10_000, (parent) => parent.addChild(new Tile()));
  stage.hitTest({ x: 1, y: 1 });
  for (const view of views) view.x++;
  read = 0;
  expect(stage.hitTest({ x: 50.5, y: 20.5 }).index).toBe(2049);
  expect(read).toBe(1);
  views[9000].size = 2;
  views[9000].invalidate();
  views[9000].zIndex = 1;
  expect(stage.hitTest({ x: 2.5, y: 91.5 }).index).toBe(9000);
  expect(read).toBeLessThanOrEqual(4);
});

test('equal shapes trace one path and share it, until one of them changes', () => {
  const traced = vi.spyOn(VectorPath.prototype, 'ellipse');
  const { stage, views } = scene(300, (parent, i) => circle(parent, { radius: [3.01, 5.01, 8.01][i % 3] }));
  const shapes = () => new Set(drawn(stage).map(({ shape }) => shape)).size;
  // The cache may be emptied once on the way.
  expect(traced.mock.calls.length).toBeLessThanOrEqual(5);
  const before = shapes();
  expect(before).toBeLessThanOrEqual(5);
  views[299].radius = 4;
  expect(shapes()).toBe(before + 1);
  expect(views[296].hitTestLocal({ x: 15, y: 8 })).toBe(true);
});

test.each([
  [600, 1],
  [20, 21],
])('a container that keeps moving %i paths visits %i views a frame', (count, visited) => {
  const { stage, cost } = scene(1, (parent) =>
    container(parent, {}, (icons) => Array.from({ length: count }, () => circle(icons))),
  );
  for (let frame = 0; frame < 3; frame++) cost((view) => (view.scale *= 1.1));
  expect(stage.stats.viewsVisited).toBe(visited);
});
