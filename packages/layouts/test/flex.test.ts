import { column, Column, layoutFlex, row, Row, setFlex } from '@inlay2d/layouts';
import { container, solidRect, Stage } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

const square = (parent, options = {}) => solidRect(parent, { width: 20, height: 20, ...options });

test('views are placed by their real boxes, and a hidden one takes no room', () => {
  const line = new Row({ gap: 5 });
  const centred = square(line, { anchorX: 0.5, scale: 2 });
  const hidden = square(line, { visible: false });
  const turned = square(line, { width: 60, rotationDegrees: 90 });
  expect([centred.x, centred.y, turned.x, turned.y, line.width, line.height]).toEqual([
    20, 20, 65, 0, 65, 60,
  ]);
  hidden.visible = true;
  expect(turned.x).toBe(90);
});

test('a view that has grown shrinks back, and has its own size again when it leaves', () => {
  const line = new Row({ width: 200, height: 50, align: 'stretch' });
  const view = setFlex(square(line, { scaleX: 2 }), { grow: 1 });
  expect([view.x, view.width, view.height]).toEqual([0, 100, 50]);
  line.width = 100;
  expect(view.width).toBe(50);
  view.removeFromParent();
  expect([view.width, view.height]).toEqual([20, 20]);
});

test('a view that owns no size keeps it, and its place still grows', () => {
  const line = new Row({ width: 200 });
  const group = setFlex(container(line, {}, square), { grow: 1 });
  expect([square(line).x, group.width]).toEqual([180, 20]);
});

test('a wrapping row that is stretched gets the height that its lines need', () => {
  const page = new Column({ width: 50, align: 'stretch' });
  row(page, { wrap: true }, (line) => [1, 2, 3].forEach(() => square(line)));
  expect(square(page).y).toBe(40);
});

test('it lays out once for many changes, and leaves the stage idle', () => {
  const stage = new Stage();
  let runs = 0;
  class Counted extends Column {
    arrange(width, height) {
      runs++;
      super.arrange(width, height);
    }
  }
  const page = stage.addChild(new Counted({ width: 301, align: 'stretch' }));
  for (let i = 0; i < 100; i++) row(page, {}, (line) => setFlex(column(line, {}, square), { grow: 1 / 3 }));
  stage.render({ render() {}, stale: false });
  expect([runs, stage.needsRender]).toEqual([1, false]);
});

test('bad input throws, names its cause and changes nothing', () => {
  const line = new Row({ gap: 2, padding: 3 });
  expect(() => (line.gap = -1)).toThrow('gap must be');
  expect(() => (line.padding = { left: NaN })).toThrow('padding.left must be');
  expect(() => (line.align = 'middle')).toThrow("align must be 'start' or");
  expect(() => (line.width = '10')).toThrow('width must be');
  expect(() => setFlex(line, 1)).toThrow('rule must be');
  expect(() => layoutFlex([{ width: 1, height: 1 }, { width: 1 }])).toThrow('items[1].height must be');
  expect([line.gap, line.padding.left, line.align, line.width]).toEqual([2, 3, 'start', 6]);
});
