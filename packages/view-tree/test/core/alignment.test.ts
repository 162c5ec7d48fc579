import { Anchor, Rectangle, ScaleMode } from '@inlay2d/korma-geom';
import * as tree from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { flatteningBackend } from '../support/flatten';

const { container, solidRect, Stage } = tree;
const newStage = (options) => new Stage({ virtualWidth: 640, virtualHeight: 480, ...options });

test.each([
  ['alignLeftToLeftOf', 203, 0],
  ['alignLeftToRightOf', 603, 0],
  ['alignRightToLeftOf', 114, 0],
  ['alignRightToRightOf', 514, 0],
  ['alignTopToTopOf', 0, 53],
  ['alignTopToBottomOf', 0, 153],
  ['alignBottomToTopOf', 0, -18],
  ['alignBottomToBottomOf', 0, 82],
  ['centerXOn', 358.5, 0],
  ['centerYOn', 0, 67.5],
  ['centerOn', 358.5, 67.5],
  ['centerXOnStage', 278.5, 0],
  ['centerYOnStage', 0, 207.5],
  ['centerOnStage', 278.5, 207.5],
])('%s', (name, x, y) => {
  const stage = newStage();
  const other = solidRect(stage, { x: 200, y: 50, width: 400, height: 100 });
  const view = tree[name](solidRect(stage, { width: 83, height: 65 }), other, 3);
  expect([view.x, view.y]).toEqual([x, y]);
});

test('anchor, scale, rotation and other parents all count', () => {
  const stage = newStage();
  const other = solidRect(container(stage, { x: 100, scale: 2 }), { x: 50, anchorX: 0.5 });
  const view = solidRect(container(stage, { x: -30, scale: 0.5 }), {
    anchorX: 0.5,
    scale: 2,
    rotationDegrees: 45,
  });
  expect(tree.alignLeftToLeftOf(view, other).getGlobalBounds().x).toBeCloseTo(100, 9);
  const { centerX, centerY } = tree.centerBetween(view, 0, 10, 100, 30).getBounds();
  expect([centerX, centerY]).toEqual([expect.closeTo(50, 9), expect.closeTo(20, 9)]);
  expect(() => tree.centerOnStage(new tree.View())).toThrow('on a stage');
});

test('size sets an owned size and scales a measured one', () => {
  const group = new tree.Container();
  const rect = tree.size(tree.position(solidRect(group), 1, 2), 10, 20);
  expect([rect.getBounds(), rect.scale]).toEqual([new Rectangle(1, 2, 10, 20), 1]);
  expect([tree.size(group, 30, 10).scaleX, group.scaleY]).toEqual([3, 0.5]);
});

test('a docked view follows the window, or with bars the area between them', () => {
  const stage = newStage({ clipBorders: false });
  const corner = container(container(stage, { x: 40 }));
  const backdrop = solidRect(stage);
  tree.dockedTo(corner, Anchor.TOP_RIGHT, { offset: { x: -10, y: 5 } });
  tree.dockedTo(backdrop, Anchor.TOP_LEFT, { scaleMode: ScaleMode.EXACT });
  stage.resize(1600, 960);
  expect([corner.x, corner.y]).toEqual([670, 5]);
  expect(backdrop.getBounds()).toEqual(new Rectangle(-80, 0, 800, 480));
  stage.setResolution({ clipBorders: true });
  expect(corner.x).toBe(590);
});

test('a resize listener leaves nothing on the stage, and catches up when its view returns', () => {
  const stage = newStage();
  const view = solidRect(stage);
  const widths = [];
  tree.onReshape(view, (viewport) => widths.push(viewport.windowWidth));
  stage.resize(100, 100);
  view.removeFromParent();
  expect(stage._reshapes.size).toBe(0);
  stage.resize(200, 100);
  stage.resize(300, 100);
  stage.addChild(view);
  expect(widths).toEqual([640, 100, 300]);
});

test('the list is cut to the bars in device pixels, and an empty window gives no NaN', () => {
  const stage = newStage();
  const backend = flatteningBackend();
  solidRect(stage, { width: 640, height: 480 });
  stage.resize(1280, 720, 1.5);
  stage.render(backend);
  expect(backend.list).toMatchObject({
    width: 1920,
    height: 1080,
    viewport: { x: 240, y: 0, width: 1440, height: 1080 },
  });
  expect(backend.items[0].corners).toEqual([240, 0, 1680, 0, 1680, 1080, 240, 1080]);
  stage.resize(0, 0);
  stage.render(backend);
  expect(backend.items[0].corners.every(Number.isFinite)).toBe(true);
});

test.each([
  [0, true, 3, 203, 53],
  [0, false, 3, 117, -13],
  [1, true, 3, 517, 87],
  [1, false, 3, 603, 153],
  [0.25, true, 0, 280, 60],
])('alignX and alignY at ratio %d, inside %s, padding %d', (ratio, inside, padding, x, y) => {
  const stage = new tree.Stage();
  const other = tree.solidRect(stage, { x: 200, y: 50, width: 400, height: 100 });
  const view = tree.solidRect(stage, { width: 80, height: 60 });
  tree.alignY(tree.alignX(view, other, ratio, inside, padding), other, ratio, inside, padding);
  expect(() => tree.alignX(view, other, NaN)).toThrow('ratio must be');
  expect([view.x, view.y]).toEqual([x, y]);
});
