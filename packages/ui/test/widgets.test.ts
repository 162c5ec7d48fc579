import { column } from '@inlay2d/layouts';
import * as ui from '@inlay2d/ui';
import * as vt from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { seeded } from '../../view-tree/test/support/random';
import { rig, textsIn } from './rig';

test('a bad range, selection or theme throws, names its cause and changes nothing', () => {
  const { stage } = rig();
  const slider = ui.slider(stage, { label: 'Volume', min: 0, max: 10, step: 1, value: 5 });
  const bar = ui.progressBar(stage, { value: 0.5 });
  const items = ['a', 'b'];
  const selectors = [ui.radioGroup, ui.comboBox, ui.listView, ui.tableView].map((make) =>
    make(stage, { items, selectedItem: 'b' }),
  );
  const list = selectors[2];
  const theme = ui.getTheme(stage);
  for (const [call, message] of [
    [() => ui.slider(stage, { min: 5, max: 5 }), 'min must be below max'],
    [() => ui.slider(stage, { value: 101 }), 'value must be a finite number from 0 to 100'],
    [() => (slider.min = 11), 'min must be below max'],
    [() => (slider.max = NaN), 'max must be'],
    [() => (slider.step = -1), 'step must be'],
    [() => (slider.value = '7'), 'value must be'],
    [() => (bar.value = 1.5), 'value must be'],
    [() => (bar.max = 0), 'max must be'],
    [() => ui.comboBox(stage, { items, selectedItem: 'c' }), 'selectedItem must be among the items, got "c"'],
    [() => ui.listView(stage, { items, selectedIndex: 0, selectionMode: 'none' }), 'at most 0'],
    ...selectors.flatMap((selector) => [
      [() => (selector.selectedItem = 'c'), 'among the items'],
      [() => (selector.selectedIndex = 2), 'selectedIndex must be'],
      [() => (selector.items = 'ab'), 'items must be an array'],
    ]),
    [() => (list.selectedItems = ['a', 'c']), 'among the items'],
    [() => (list.selectedIndices = [0, 1]), "at most 1 in the mode 'single'"],
    [() => (selectors[3].columns = [{ title: 'A' }]), 'columns[0].format must be a function'],
    [() => ui.button(stage, { text: 3 }), 'text must be a string'],
    [() => ui.checkBox(stage, { onChange: true }), 'onChange must be a function'],
    [() => ui.setTheme(stage, { radius: 2, accent: 'reddish' }), 'reddish'],
    [() => ui.setTheme(stage, { skins: { button: {} } }), 'skins.button.normal must be'],
    [() => ui.showDialog(stage, { buttons: [] }), 'buttons must be'],
    [() => ui.showDialog(new vt.Container(), {}), 'stage must be'],
    [() => ui.showMenu(stage, { title: 'Menu', filters: [4] }), 'filters[0] must be'],
    [() => ui.showMenu(stage, { title: 'Menu' }, () => ui.label(null)), 'parent must be'],
  ])
    expect(call).toThrow(message);
  expect([slider.min, slider.max, slider.step, slider.value, bar.value, bar.max]).toEqual([
    0, 10, 1, 5, 0.5, 1,
  ]);
  expect(selectors.map((selector) => selector.selectedItem)).toEqual([...'bbbb']);
  expect([stage.numChildren, ui.getTheme(stage), vt.isInert(slider)]).toEqual([6, theme, false]);
});

test('a slider rests only on its steps, with no rounding noise, and Escape takes a drag back', () => {
  const { stage, down, move, tap } = rig();
  const slider = ui.slider(stage, { min: -0.3, max: 0.45, step: 0.1 });
  vt.focusView(slider);
  const values = Array.from({ length: 8 }, () => (tap('ArrowUp'), slider.value));
  expect(values).toEqual([-0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4, 0.4]);
  down(100, 16);
  move(-50, 200);
  expect(slider.value).toBe(-0.3);
  tap('Escape');
  expect(slider.value).toBe(0.4);
});

test('a slider that is hidden in mid-drag keeps its value', () => {
  const { stage, down, move } = rig();
  const slider = ui.slider(vt.container(stage), { min: 0, max: 100, step: 1 });
  down(100, 16);
  move(120, 16);
  const { value } = slider;
  expect(value).toBeGreaterThan(0);
  slider.parent.visible = false;
  move(-50, 16);
  expect(slider.value).toBe(value);
});

test('listeners hear the user and not code, can be removed, and survive one that throws', () => {
  const { stage, click, log, errors } = rig();
  const box = ui.checkBox(stage, { text: 'Sound', onChange: () => null.fault });
  const remove = box.onChange((checked) => log.push(checked));
  box.checked = true;
  click(5, 15);
  remove();
  click(5, 15);
  box.disabled = true;
  click(5, 15);
  expect([log, box.checked, errors.splice(0).length]).toEqual([[false], true, 2]);
});

test('a theme is inherited member by member, and followed through changes and moves', () => {
  const { stage } = rig();
  const tall = ui.setTheme(vt.container(stage), { controlHeight: 50 });
  const form = column(stage);
  const first = ui.setTheme(ui.button(form, { text: 'Go' }), { accent: 'red' });
  const second = ui.button(form, { text: 'Stop' });
  expect([ui.getTheme(stage), second.y]).toEqual([ui.darkTheme, 36]);
  tall.addChild(form);
  expect(second.y).toBe(50);
  ui.setTheme(stage, ui.lightTheme);
  expect(ui.getTheme(first)).toEqual({ ...ui.lightTheme, controlHeight: 50, accent: 'red' });
  ui.setTheme(tall, null);
  expect(second.y).toBe(36);
  const offStage = ui.setTheme(new vt.Container(), { controlHeight: 20 });
  expect(offStage.addChild(new ui.Button()).height).toBe(20);
});

test('a widget in a column follows its text, and a label wraps to the width it is given', () => {
  const form = column(rig().stage, { width: 120, align: 'stretch' });
  const label = ui.label(form, { text: 'One' });
  const button = ui.button(form, { text: 'Go' });
  const line = button.y;
  label.text = 'One line is not enough for all of this';
  expect([button.width, Math.round(button.y / line)]).toEqual([120, 3]);
});

test('100,000 rows scroll at the cost of 100', () => {
  const costOf = (count) => {
    const { stage, frame, wheel } = rig();
    let formats = 0;
    const columns = [1, 2].map((times) => ({ title: 'N', format: (n) => (formats++, (n % 10) * times) }));
    const table = ui.tableView(stage, {
      items: Array.from({ length: count }, (_, i) => i),
      columns,
      selectedIndex: 0,
    });
    table.scrollY = (count - 70) * 32;
    let visited = frame();
    for (let i = 0; i < 40; i++) {
      wheel(50, 100, { deltaY: 45 });
      visited += frame();
    }
    expect(table.scrollY).toBe((count - 70) * 32 + 40 * 45);
    return { formats, visited, views: [...vt.descendants(table)].length };
  };
  expect(costOf(100_000)).toEqual(costOf(100));
  expect(costOf(100).views).toBeLessThan(60);
});

test('after any scrolling, keys and new items, a list shows the rows that a plain calculation gives', () => {
  const { stage, frame, tap, wheel } = rig();
  const random = seeded(3);
  const list = ui.listView(stage, { height: 108, rowHeight: 20, selectionMode: 'multiple' });
  vt.focusView(list);
  for (let step = 0; step < 300; step++) {
    const chance = random();
    if (chance < 0.2) {
      const before = list.selectedItems;
      list.items = Array.from({ length: 40 }, (_, i) => `item ${i}`).filter(() => random() < chance * 5);
      expect(list.selectedItems).toEqual(before.filter((item) => list.items.includes(item)));
    } else if (chance < 0.5) wheel(50, 50, { deltaY: random.int(400) - 200 });
    else
      tap(random.pick(['ArrowUp', 'ArrowDown', 'PageDown', 'Home', 'End', ' ']), {
        shiftKey: random() < 0.3,
      });
    frame();
    const expected = list.items
      .map((item, i) => [item, 4 + 20 * i - list.scrollY, list.selectedItems.includes(item)])
      .filter(([, y]) => y > -16 && y < 104);
    const shown = vt
      .accessibleViews(stage)
      .slice(1)
      .map((row) => [
        vt.getAccessible(row).label,
        row.getGlobalBounds().y,
        vt.getAccessible(row).aria.selected,
      ])
      .filter(([, y]) => y > -16 && y < 104);
    expect(shown).toEqual(expected);
  }
});

test('a scroll box takes the wheel until its end, flings, is caught, and follows its bar', () => {
  const { stage, frame, wheel, down, move, up, click, log } = rig();
  const box = ui.scrollBox(stage, { width: 200, height: 200, scrollY: 10 });
  ui.button(box.content, { height: 1976, onPress: () => log.push('press') });
  expect([box.scrollY, wheel(50, 50, { deltaY: -30 }), wheel(50, 50, { deltaY: -30 })]).toEqual([
    10,
    true,
    false,
  ]);
  down(50, 150, { timeStamp: 0 });
  move(50, 100, { timeStamp: 50 });
  up(50, 100, { timeStamp: 50 });
  frame(100);
  const caughtAt = box.scrollY;
  expect(caughtAt).toBeCloseTo(50 + 325 * (1 - Math.exp(-100 / 325)));
  click(50, 100);
  frame(100);
  expect([box.scrollY, log]).toEqual([caughtAt, []]);
  box.scrollY = 0;
  frame();
  down(194, 10);
  move(194, 96);
  up(194, 96);
  expect(box.scrollY).toBe(900);
  frame();
  click(194, 190);
  expect([box.scrollY, log]).toEqual([1080, []]);

  box.content.getChildAt(0).height = 40;
  frame();
  expect([box.scrollY, wheel(50, 50, { deltaY: 30 }), vt.getAccessible(box).focusable]).toEqual([
    0,
    false,
    false,
  ]);
});

test('menus pause and filter what is behind them, and whatever order they close in, all is put back', () => {
  const filter = { reach: 0, plan: () => ({}) };
  for (const order of [
    [0, 1, 2],
    [2, 1, 0],
    [1, 0, 2],
    [1, 2, 0],
  ]) {
    const { stage } = rig();
    const game = vt.setTimeScale(vt.container(stage), 2);
    const frozen = vt.setInert(vt.container(stage), true);
    const opener = ui.button(game, { text: 'Menu' });
    vt.focusView(opener);
    const settings = [{ pause: true }, { filters: [filter] }, { pause: true }];
    const menus = settings.map((options, i) =>
      ui.showMenu(stage, { title: `${i}`, ...options }, ({ content }) =>
        ui.button(content, { text: `${i}` }),
      ),
    );
    const late = vt.container(stage);
    stage.update(1);
    for (const index of order) {
      const top = menus.findLastIndex((menu) => menu.open);
      expect([vt.focusedView(stage).text, vt.isInert(game), vt.isInert(late)]).toEqual([
        `${top}`,
        true,
        true,
      ]);
      expect([vt.getTimeScale(game), vt.getFilters(game).length]).toEqual([
        menus[0].open || menus[2].open ? 0 : 2,
        +menus[1].open,
      ]);
      menus[index].close();
    }
    expect([game, frozen, late].map(vt.isInert)).toEqual([false, true, false]);
    expect([
      vt.getTimeScale(game),
      vt.getFilters(game),
      vt.focusedView(stage) === opener,
      stage.numChildren,
    ]).toEqual([2, [], true, 3]);
  }
});

test('a dialog fits a small stage, and resolves with null when it is aborted or the stage ends', async () => {
  const { stage, frame } = rig();
  const controller = new AbortController();
  const long = ui.showDialog(stage, {
    title: 'Rules',
    message: 'word '.repeat(500),
    signal: controller.signal,
  });
  frame();
  const ok = vt.accessibleViews(stage).at(-1);
  expect([ok.text, ok.getGlobalBounds().bottom < 300, vt.focusedView(stage) instanceof ui.ScrollBox]).toEqual(
    ['OK', true, true],
  );
  const second = ui.showDialog(stage, { message: 'Hello' });
  controller.abort();
  stage.destroy();
  expect(await Promise.all([long, second])).toEqual([null, null]);
});

test('a tooltip waits for the pointer to rest, stays on the stage, can be hovered, and goes with Escape or its view', () => {
  const { stage, frame, move, tap } = rig();
  const button = ui.setTooltip(ui.button(stage, { text: 'Go', x: 340, y: 260 }), 'Starts a <new> game');
  const tooltip = () => vt.accessibleViews(stage).find((view) => vt.getAccessible(view).role === 'tooltip');
  move(350, 270);
  frame(399);
  expect([tooltip(), vt.getAccessible(button).description]).toEqual([undefined, 'Starts a <new> game']);
  frame(1);
  const { right, bottom } = tooltip().getGlobalBounds();
  expect([right, bottom, textsIn(tooltip())]).toEqual([394, 254, ['Starts a <new> game']]);
  move(350, 257);
  frame(50);
  move(350, 250);
  frame(1000);
  expect(tooltip()).toBeDefined();
  tap('Escape');
  expect(tooltip()).toBeUndefined();
  vt.focusView(button);
  expect(tooltip()).toBeDefined();
  button.destroy();
  expect(stage.numChildren).toBe(0);
});

test('an open combo box leaves nothing behind when it is disabled, emptied, hidden or destroyed', () => {
  for (const end of [{ disabled: true }, { items: [] }, { visible: false }, null]) {
    const { stage, frame, click } = rig();
    const combo = ui.comboBox(stage, { items: ['a', 'b'] });
    click(20, 20);
    frame();
    expect(stage.numChildren).toBe(2);
    if (end) Object.assign(combo, end);
    else combo.destroy();
    frame();
    expect(stage.children.filter((view) => view !== combo)).toEqual([]);
  }
});
