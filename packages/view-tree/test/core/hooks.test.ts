import { Angle, Matrix } from '@inlay2d/korma-geom';
import {
  Container,
  container,
  descendants,
  fixedSizeContainer,
  raiseView,
  SolidRect,
  solidRect,
  Stage,
} from '@inlay2d/view-tree';
import { describe, expect, test } from 'vitest';
import { drawn } from '../support/flatten';
import { seeded } from '../support/random';

/** Rectangles are told apart by their widths. */
const widthOf = ({ kind, corners }) => (kind === 'quad' ? Math.round(corners[2] - corners[0]) : kind);
const picture = (stage) => drawn(stage).map(widthOf).join(' ');

describe('raiseView', () => {
  function scene() {
    const stage = new Stage();
    const table = container(stage, { x: 100 });
    const pile = fixedSizeContainer(table, { x: 10, clip: true });
    const card = solidRect(pile, { width: 1 });
    solidRect(pile, { width: 2 });
    const other = solidRect(table, { width: 3 });
    solidRect(stage, { width: 4 });
    return { stage, table, pile, card, other };
  }

  test('draws a view after another, out of its clips, and changes neither the tree nor the hits', () => {
    const { stage, table, card } = scene();
    const before = descendants(stage);
    const raised = raiseView(card, { above: table });
    expect(picture(stage)).toBe('push 2 pop 3 1 4');
    expect(drawn(stage)[4].corners[0]).toBe(110);
    expect(descendants(stage).every((view, i) => view === before[i])).toBe(true);
    expect(stage.hitTest({ x: 110.5, y: 1 }).width).toBe(2);
    expect(stage.hitTest({ x: 110.5, y: 1 }, (view) => view.width !== 2) === card).toBe(true);
    expect(stage.needsRender).toBe(false);
    raised.lower();
    expect(picture(stage)).toBe('push 1 2 pop 3 4');
  });

  test('a container keeps its own clip, and moving its picture records none of its views', () => {
    const { stage, pile } = scene();
    const matrix = new Matrix();
    const raised = raiseView(pile, { above: stage, matrix: () => matrix });
    expect(picture(stage)).toBe('3 4 push 1 2 pop');
    matrix.tx = 500;
    raised.invalidate();
    expect(stage.needsRender).toBe(true);
    expect([drawn(stage)[3].corners[0], stage.stats.viewsVisited]).toEqual([500, 0]);
  });

  test('a large raised container is not culled by where its view is', () => {
    const stage = new Stage();
    const crowd = container(container(stage, { x: 9000, transformGroup: true }));
    for (let i = 0; i < 2000; i++) solidRect(crowd, { width: 1 });
    expect(drawn(stage)).toHaveLength(0);
    raiseView(crowd, { above: stage, matrix: () => new Matrix() });
    expect(drawn(stage)).toHaveLength(2000);
  });

  test('a callback that throws is reported, and a bad argument changes nothing', () => {
    const { stage, card } = scene();
    const errors = [];
    stage.onError((error) => errors.push(error));
    expect(() => raiseView(card, {})).toThrow('above must be a View');
    raiseView(card, { above: () => null });
    expect([picture(stage), errors.length]).toEqual(['push 1 2 pop 3 4', 1]);
  });

  test.each(Array.from({ length: 25 }, (_, seed) => seed))(
    'after any edits, each view is drawn once, in its place and in the stated order (seed %i)',
    (seed) => {
      const random = seeded(seed);
      const stage = new Stage();
      const boxes = Array.from({ length: 6 }, () => container(stage));
      const rects = Array.from({ length: 14 }, (_, i) => solidRect(random.pick(boxes), { width: i + 1 }));
      const views = [...boxes, ...rects];
      const raisings = new Map();
      const holds = (outer, inner) => inner !== null && (outer === inner || holds(outer, inner.parent));
      const shown = (view) => view === null || (view.visible && shown(view.parent));
      const anchorOf = (view) => {
        const { above } = raisings.get(view);
        return above.stage && !holds(view, above) ? above : view;
      };
      const content = (view) => {
        if (!shown(view)) return [];
        if (view instanceof SolidRect) return [`${view.width}@${view.globalMatrix.tx}`];
        return [...view.children].sort((a, b) => a.zIndex - b.zIndex).flatMap(inTurn);
      };
      const inTurn = (view) => [
        ...(raisings.has(view) ? [] : content(view)),
        ...[...raisings.keys()].filter((each) => each.stage && anchorOf(each) === view).flatMap(content),
      ];
      const edits = [
        (view, box = random.pick([stage, ...boxes])) => holds(view, box) || box.addChild(view),
        (view) => random() < 0.3 && view.removeFromParent(),
        (view) => (view.x = random.int(50)),
        (view) => (view.zIndex = random.int(3)),
        () => (random.pick(rects).visible = random() < 0.7),
        () => (random.pick(boxes).transformGroup = random() < 0.5),
        (view) => (raisings.get(view)?.raised.lower(), raisings.delete(view)),
        (view, above = random.pick([stage, ...views])) => {
          raisings.delete(view);
          raisings.set(view, { above, raised: raiseView(view, { above, zIndex: serial++ }) });
        },
      ];
      let serial = 0;
      for (let frame = 0; frame < 60; frame++) {
        for (let i = random.int(4); i > 0; i--) random.pick(edits)(random.pick(views));
        if (random() < 0.3) stage.hitTest({ x: 5, y: 5 });
        expect(drawn(stage).map((quad) => `${widthOf(quad)}@${quad.corners[0]}`)).toEqual(inTurn(stage));
      }
    },
  );
});

test('a container hears of each change to a transform of a child, but not of those by its layout', () => {
  const heard = [];
  class Row extends Container {
    layoutChildren() {
      heard.push('layout');
      for (const child of this.children) child.y++;
    }
    childTransformed(view, change) {
      heard.push(change);
    }
  }
  const row = new Row();
  const child = container(row);
  const grandchild = solidRect(child);
  row.layoutNow();
  row.layoutNow();
  child.x = 5;
  Object.assign(child, { scaleX: 2, rotationDegrees: 5, skewX: Angle.fromDegrees(3), pivotX: 1 });
  grandchild.scaleX = 2;
  child.removeFromParent();
  child.x = 9;
  expect(heard.join(' ')).toBe('layout position axes axes axes axes');
});

test.each([false, true])('hidden children are neither drawn nor hit (own group: %s)', (transformGroup) => {
  const stage = new Stage();
  const bag = container(stage, { transformGroup });
  const rect = solidRect(bag);
  const state = () => [picture(stage), stage.hitTest({ x: 1, y: 1 }) === rect, rect.visible];
  expect(state()).toEqual(['100', true, true]);
  bag.setChildrenHidden(true);
  expect(state()).toEqual(['', false, true]);
  bag.setChildrenHidden(false);
  expect(state()).toEqual(['100', true, true]);
});

test.each([false, true])('a container turns and scales about its pivot (own group: %s)', (transformGroup) => {
  const stage = new Stage();
  const box = container(stage, { x: 200, y: 100, pivotX: 20, pivotY: 5, transformGroup });
  const rect = solidRect(box, { width: 40, height: 10 });
  expect(drawn(stage)[0].corners.slice(0, 2)).toEqual([180, 95]);
  Object.assign(box, { rotationDegrees: 90, scale: 2 });
  expect(box.getBounds()).toMatchObject({ x: 190, y: 60, width: 20, height: 80 });
  expect(drawn(stage)[0].corners.slice(0, 2)).toEqual([210, 60]);
  expect(stage.hitTest({ x: 195, y: 135 }) === rect).toBe(true);
  const { localMatrix } = box;
  box.localMatrix = localMatrix;
  expect([box.x, box.y]).toEqual([expect.closeTo(200), expect.closeTo(100)]);
  box.pivotX = 0;
  expect(drawn(stage)[0].corners[1]).toBeCloseTo(100);
});

test('the sine table agrees with Math, and is exact at quarter turns', () => {
  const random = seeded(1);
  const view = new SolidRect();
  let worst = 0;
  for (let i = 0; i < 5000; i++) {
    view.rotationRadians = (random() - 0.5) * 14;
    const { a, b } = view.localMatrix;
    worst = Math.max(
      worst,
      Math.hypot(a - Math.cos(view.rotationRadians), b - Math.sin(view.rotationRadians)),
    );
  }
  expect(worst).toBeLessThan(2e-15);
  view.rotationDegrees = -450;
  expect(view.localMatrix).toMatchObject({ a: 0, b: -1, c: 1, d: 0 });
});
