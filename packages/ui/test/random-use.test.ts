import { row } from '@inlay2d/layouts';
import * as ui from '@inlay2d/ui';
import * as vt from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { seeded } from '../../view-tree/test/support/random';
import { rig } from './rig';

const KEYS = 'ArrowUp ArrowDown ArrowLeft ArrowRight Home End PageDown Enter Enter Escape Tab a'
  .split(' ')
  .concat(' ');

function addEveryWidget(parent, random, depth) {
  const items = () => Array.from({ length: random.int(12) }, (_, i) => `a${i}`);
  const open = () =>
    depth < 2 &&
    ui.showMenu(parent, { title: 'Menu', pause: true }, ({ content }) =>
      addEveryWidget(content, random, depth + 1),
    );
  const line = row(parent, { wrap: true, gap: 3 });
  ui.setTooltip(ui.button(line, { text: 'Menu', onPress: open }), 'Opens a menu');
  ui.button(line, { text: 'Ask', onPress: () => ui.showDialog(parent, { message: 'Well?' }) });
  for (const make of [ui.checkBox, ui.toggleSwitch, ui.toggleButton, ui.textField])
    make(line, { text: 'On', width: 70 });
  for (const make of [ui.slider, ui.colorPicker]) make(line, { width: 70 });
  for (const make of [ui.comboBox, ui.listView, ui.radioGroup]) make(line, { items: items(), width: 90 });
  const columns = [{ title: 'A', format: String, width: 200 }];
  ui.tableView(line, { items: items(), columns, width: 90, height: 90, selectionMode: 'multiple' });
}

test.each([0, 1, 2, 3, 4, 5, 6, 7])(
  'under random use and edits (seed %i) nothing throws, a modal keeps the focus, and all comes to rest',
  (seed) => {
    const { stage, frame, tap, down, move, up, click, wheel, errors } = rig();
    const random = seeded(seed);
    const { content } = ui.scrollBox(stage, { width: 400, height: 300 });
    addEveryWidget(content, random, 0);
    const point = () => [random.int(400), random.int(300)];
    const pointer = () => random.pick([{}, { pointerId: 1, pointerType: 'touch' }]);
    const anyWidget = () =>
      random.pick(
        [...vt.descendants(stage)].filter((view) => view.parent?.wrap && view instanceof ui.Widget),
      );
    const acts = [
      () => click(...point(), pointer()),
      () => click(...point(), pointer()),
      () => tap(random.pick(KEYS), { shiftKey: random() < 0.2 }),
      () => tap(random.pick(KEYS)),
      () => vt.focusView(random.pick([stage, ...vt.accessibleViews(stage)])),
      () => vt.activate(random.pick([stage, ...vt.accessibleViews(stage)])),
      () => random.pick([down, move, up])(...point(), pointer()),
      () => wheel(...point(), { deltaY: random.int(200) - 100 }),
      () =>
        Object.assign(
          anyWidget(),
          random.pick([
            { disabled: random() < 0.3 },
            { visible: random() < 0.8 },
            { width: random.int(120) },
          ]),
        ),
      () =>
        Object.assign([anyWidget()].find((view) => view.items) ?? {}, {
          items: ['a1', 'b'].slice(random.int(3)),
        }),
      () => random() < 0.1 && ui.setTheme(stage, { textSize: 10 + random.int(10), spacing: random.int(15) }),
      () => random() < 0.05 && stage.resize(100 + random.int(500), 100 + random.int(500)),
    ];
    for (let step = 0; step < 250; step++) {
      random.pick(acts)();
      if (random() < 0.5) continue;
      frame(random.pick([16, 500]));
      const [first] = vt.accessibleViews(stage);
      if (vt.getAccessible(first).aria?.modal) expect(vt.focusedView(stage), `step ${step}`).not.toBe(null);
      expect([errors, stage.needsRender], `step ${step}`).toEqual([[], false]);
    }
    stage.destroy();
  },
);
