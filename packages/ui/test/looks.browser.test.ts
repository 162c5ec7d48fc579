import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { Bitmap, toRGBA } from '@inlay2d/bitmap';
import * as ui from '@inlay2d/ui';
import { focusView, accessibleViews, Stage } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

function screen(theme) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 300, height: 300 });
  const stage = ui.setTheme(
    new Stage({ virtualWidth: 300, virtualHeight: 300, backgroundColor: theme.background }),
    theme,
  );
  const backend = createCanvasBackend({ canvas });
  const pixels = () => {
    stage.update(16);
    stage.render(backend);
    return canvas.getContext('2d').getImageData(0, 0, 300, 300).data;
  };
  return { stage, pixels };
}

const items = ['One', 'Two'];
/** Each widget's builder, its options, and whether it can be held down. */
const WIDGETS = [
  ['button', { text: 'Go' }, true],
  ['button', { text: 'Go', primary: true }, true],
  ['toggleButton', { text: 'Go' }, true],
  ['checkBox', { text: 'Go' }, true],
  ['toggleSwitch', { text: 'Go' }, true],
  ['radioGroup', { items }, true],
  ['slider', {}, true],
  ['comboBox', { items }, true],
  ['colorPicker', {}, true],
  ['listView', { items }, true],
  ['tableView', { items, rowHeight: 8, columns: [{ title: 'A', format: String }] }, true],
  ['textField', { text: 'Go' }, false],
  ['passwordField', { text: 'Go' }, false],
  ['textArea', { text: 'Go' }, false],
];

test.each(['lightTheme', 'darkTheme'])(
  'in %s, every widget looks different in each of its states',
  (name) => {
    for (const [builder, options, pressable] of WIDGETS) {
      const { stage, pixels } = screen(ui[name]);
      const widget = ui[builder](stage, { x: 10, y: 10, ...options });
      const point = { x: 20, y: 26 };
      const looks = { normal: pixels() };
      accessibleViews(stage).some(focusView);
      looks.focus = pixels();
      widget.visible = false;
      pixels();
      widget.visible = true;
      stage.dispatch({ type: 'pointermove', ...point });
      looks.hover = pixels();
      stage.dispatch({ type: 'pointerdown', ...point });
      if (pressable) looks.press = pixels();
      widget.disabled = true;
      stage.dispatch({ type: 'reset' });
      looks.disabled = pixels();
      for (const [first, a] of Object.entries(looks)) {
        for (const [second, b] of Object.entries(looks)) {
          if (first >= second) continue;
          let differing = 0;
          for (let i = 0; i < a.length; i += 4)
            if ([i, i + 1, i + 2].some((at) => Math.abs(a[at] - b[at]) > 8)) differing++;
          expect(differing, `${builder}: ${first} and ${second}`).toBeGreaterThan(60);
        }
      }
    }
  },
);

test.each(['lightTheme', 'darkTheme'])(
  '%s has the contrast that WCAG AA asks for, which axe cannot see in a canvas',
  (name) => {
    const luminance = (key) => {
      const { r, g, b } = toRGBA(ui[name][key]);
      const linear = (value) => (value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4);
      return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
    };
    for (const [least, inks, grounds] of [
      [4.5, ['text', 'mutedText'], ['background', 'surface', 'control', 'field']],
      [4.5, ['text'], ['selection']],
      [4.5, ['onAccent'], ['accent']],
      [3, ['border', 'accent', 'focus'], ['background', 'surface', 'field']],
    ]) {
      for (const [ink, ground] of inks.flatMap((ink) => grounds.map((ground) => [ink, ground]))) {
        const ratio = luminance(ink) / luminance(ground);
        expect(Math.max(ratio, 1 / ratio), `${ink} on ${ground}`).toBeGreaterThan(least);
      }
    }
  },
);

test('a skin keeps its border, stretches its middle, and has a picture for each state', () => {
  const patchOf = (middle) => {
    const data = new Uint8ClampedArray(12 * 12 * 4);
    for (let i = 0; i < 144; i++) {
      const isMiddle = [i % 12, Math.floor(i / 12)].every((at) => at >= 4 && at < 8);
      data.set(isMiddle ? middle : [255, 0, 0, 255], 4 * i);
    }
    return {
      slice: Bitmap.fromPixels(12, 12, data).slice(0, 0, 12, 12),
      stretchX: [[4, 8]],
      stretchY: [[4, 8]],
    };
  };
  const skins = { button: { normal: patchOf([0, 0, 255, 255]), hover: patchOf([0, 255, 0, 255]) } };
  const { stage, pixels } = screen({ ...ui.lightTheme, skins });
  ui.button(stage, { width: 200, height: 100 });
  const at = (x, y) => [...pixels().subarray(4 * (300 * y + x), 4 * (300 * y + x) + 3)];
  expect([at(198, 50), at(100, 50)]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
  ]);
  stage.dispatch({ type: 'pointermove', x: 5, y: 5 });
  expect(at(100, 50)).toEqual([0, 255, 0]);
});
