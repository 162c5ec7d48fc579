import { Anchor, Rectangle } from '@inlay2d/korma-geom';
import { AUTO_ROW_HEIGHT, GridPane, layoutTracks, Pane, trackAt } from '@inlay2d/layouts';
import { Container, SolidRect } from '@inlay2d/view-tree';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const box = (width, height, options) => new SolidRect({ width, height, ...options });
const shape = (grid) => `${grid.columns}x${grid.rows}`;

function sample(options) {
  const grid = new GridPane({ columns: 2, rows: 2, spacing: 10, x: 500, y: 300, ...options });
  const views = [box(100, 50), box(40, 80), box(60, 30)];
  views.forEach((view, i) => grid.set(i % 2, i >> 1, view));
  return { grid, views };
}

test('tracks fit their largest view, around the centre or from the corner', () => {
  const { grid, views } = sample();
  expect(grid.getBounds()).toEqual(new Rectangle(425, 240, 150, 120));
  grid.layoutFromCenter = false;
  expect(views.map(({ x, y }) => [x, y])).toEqual([
    [0, 15],
    [110, 0],
    [20, 90],
  ]);
  expect([grid.getColumnWidth(1), grid.getRowHeight(0), grid.getRowHeight(1)]).toEqual([40, 80, 30]);
});

test('fixed sizes and alignments apply, travel with their tracks, and can be undone', () => {
  const { grid, views } = sample({ layoutFromCenter: false });
  grid.setRowHeights([50, 100]);
  grid.setColumnWidth(0, 200);
  expect(views[1].y).toBe(-15);
  grid.setCenterMode(Anchor.TOP_LEFT);
  grid.setRowCenterMode(1, Anchor.BOTTOM_RIGHT);
  grid.setColumnCenterMode(1, Anchor.BOTTOM_LEFT);
  grid.grow({ left: 1, top: 1 });
  expect(views.map(({ x, y }) => [x, y])).toEqual([
    [10, 10],
    [220, -20],
    [150, 140],
  ]);
  expect([grid.getCellCenterMode(0, 0), grid.getCellCenterMode(1, 2)]).toEqual([
    Anchor.MIDDLE_CENTER,
    Anchor.BOTTOM_RIGHT,
  ]);
  grid.setRowHeight(1, AUTO_ROW_HEIGHT);
  grid.setAutoColumnWidths();
  expect([grid.isAutoRowHeight(1), grid.isAutoRowHeight(2), grid.width, grid.height]).toEqual([
    true,
    false,
    160,
    200,
  ]);
});

test("a nested grid follows a view's size, scale and turn by itself", () => {
  const { grid, views } = sample();
  const outer = new GridPane({ columns: 2, rows: 1, layoutFromCenter: false });
  const next = new Pane({ width: 10, height: 10 });
  outer.set(0, 0, grid);
  outer.set(1, 0, next);
  expect([next.x, views[0].getGlobalBounds().x]).toEqual([150, 0]);
  views[1].width = 90;
  expect(next.x).toBe(200);
  Object.assign(views[0], { anchorX: 0.5, scale: 3, rotationDegrees: 90 });
  expect([next.x, views[0].getGlobalBounds()]).toEqual([250, new Rectangle(0, 0, 150, 300)]);
});

test('the cell at a point is half-open, and gaps belong to none', () => {
  const { grid, views } = sample();
  expect(grid.getCellBounds(1, 0)).toEqual(new Rectangle(35, -60, 40, 80));
  expect(grid.cellAt({ x: 35, y: -60 }).component === views[1]).toBe(true);
  expect(grid.cellAt({ x: 74, y: 59 })).toEqual({ columnIndex: 1, rowIndex: 1, component: null });
  expect([25, 75, -76, NaN].map((x) => grid.cellAt({ x, y: 0 }))).toEqual([null, null, null, null]);
  expect([0, 4.9, 5].map((at) => trackAt(layoutTracks([0, -1, 0], [{ track: 1, size: 5 }]), at))).toEqual([
    1, 1, -1,
  ]);
});

test('trim takes all four sides, and an empty grid becomes 0 × 0', () => {
  const grid = new GridPane({ columns: 3, rows: 3 });
  grid.set(1, 1, box(1, 1));
  expect([grid.trim(), shape(grid), grid.trim(), grid.grow({})]).toEqual([true, '1x1', false, false]);
  grid.clear();
  expect([shape(grid), grid.trim(), shape(grid), grid.width]).toEqual(['1x1', true, '0x0', 0]);
});

test('bad input throws with its cause and changes nothing', () => {
  const { grid, views } = sample();
  const around = new Container();
  around.addChild(grid);
  expect(() => grid.set(2, 0, views[0])).toThrow('column must be an integer from 0 to 1, got 2');
  expect(() => grid.set(0, 0, around)).toThrow('descendants');
  expect(() => (grid.spacing = '5')).toThrow('got "5"');
  expect(() => grid.set(0, 0, undefined)).toThrow('view must be a View');
  expect(() => grid.grow({ left: 1, bottom: -1 })).toThrow('bottom');
  expect(() => grid.addRows(3)).toThrow('index');
  expect(() => grid.setColumnWidths([5, -0.5])).toThrow('got -0.5');
  expect(() => grid.setRowHeights([1])).toThrow('each of the 2 rows');
  expect(() => new GridPane({ spacing: -1 })).toThrow('spacing');
  expect([grid.get(0, 0) === views[0], grid.numChildren, shape(grid), grid.width]).toEqual([
    true,
    3,
    '2x2',
    150,
  ]);
});

test('after any edits it holds what a plain table holds, each view inside its cell', () => {
  const edit = fc.tuple(fc.nat(9), fc.nat(99), fc.nat(99));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 30, maxLength: 60 }), (edits) => {
      const grid = new GridPane({ columns: 2, rows: 2, spacing: 3 });
      const pool = Array.from({ length: 8 }, (_, i) => box(i + 1, 9 - i, { name: `${i}` }));
      let table = [
        [null, null],
        [null, null],
      ];
      const without = (view) =>
        (table = table.map((row) => row.map((other) => (other === view ? null : other))));
      for (const [kind, a, b] of edits) {
        if (!table[0]?.length) {
          expect(shape(grid)).toBe('0x0');
          grid.grow({ right: 1, bottom: 1 });
          table = [[null]];
        }
        const [column, row, view] = [a % table[0].length, b % table.length, pool[(a + b) % 8]];
        const both = (_gridEdit, tableEdit) => (table = tableEdit);
        if (kind < 3) {
          grid.set(column, row, view);
          without(view)[row][column] = view;
        } else if (kind === 3) both(view.removeFromParent(), without(view));
        else if (kind === 4)
          both(
            grid.addRows(row),
            table.toSpliced(
              row,
              0,
              table[0].map(() => null),
            ),
          );
        else if (kind === 5)
          both(
            grid.addColumns(column),
            table.map((cells) => cells.toSpliced(column, 0, null)),
          );
        else if (kind === 6) both(grid.removeRow(row), table.toSpliced(row, 1));
        else if (kind === 7)
          both(
            grid.removeColumn(column),
            table.map((cells) => cells.toSpliced(column, 1)),
          );
        else if (kind === 8)
          both(
            grid.removeEmptyRows(),
            table.filter((cells) => cells.some(Boolean)),
          );
        else
          both(
            grid.removeEmptyColumns(),
            table.map((cells) => cells.filter((_, i) => table.some((other) => other[i]))),
          );
        const cells = [...grid];
        expect(cells.map(({ component }) => component?.name)).toEqual(table.flat().map((view) => view?.name));
        expect(grid.numChildren).toBe(table.flat().filter(Boolean).length);
        for (const { columnIndex, rowIndex, component } of cells.filter((cell) => cell.component)) {
          expect(grid.getCellBounds(columnIndex, rowIndex).containsRectangle(component.getBounds())).toBe(
            true,
          );
        }
      }
    }),
    { seed: 5, numRuns: 60 },
  );
});
