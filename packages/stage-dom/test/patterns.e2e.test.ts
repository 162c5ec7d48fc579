import { expect, test } from 'vitest';
import { axeViolations } from '../../../scripts/browser/axe.mjs';
import { CANVAS, frames, usePages } from './pages';

const open = usePages();
const attributeOf = (page, selector, name) =>
  page.evaluate(([selector, name]) => document.querySelector(selector).getAttribute(name), [selector, name]);

test('roles nest, states come and go, views stand for ids, and Tab goes round inside a modal view', async () => {
  const page = await open(`${CANVAS}<button>Outside</button>`);
  await page.evaluate(() => {
    const holder = (parent, x) => vt.fixedSizeContainer(parent, { x, y: 20, width: 200, height: 200 });
    const dialog = vt.setAccessible(holder(stage, 30), {
      role: 'dialog',
      label: 'Pick',
      aria: { modal: true },
    });
    window.list = holder(dialog, 10);
    window.option = vt.setAccessible(box(5, 5).addTo(list), {
      role: 'option',
      label: 'One',
      aria: { selected: true },
    });
    vt.setAccessible(list, {
      role: 'listbox',
      label: 'Numbers',
      focusable: true,
      aria: { activedescendant: option },
    });
    window.ok = vt.setAccessible(box(0, 0).addTo(dialog), { label: 'OK', onActivate() {} });
    Object.assign(window, { dialog }, dom.mirrorStage(mounted));
  });
  const nested = '[role=dialog] > [role=listbox] > [role=option]';
  expect(await attributeOf(page, '[role=listbox]', 'aria-activedescendant')).toBe(
    await attributeOf(page, nested, 'id'),
  );
  expect(await page.evaluate(`document.querySelector('${nested}').getBoundingClientRect().x`)).toBe(45);
  expect(await axeViolations(page)).toEqual([]);

  await page.evaluate('vt.focusView(list)');
  const visited = [];
  for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
    await page.keyboard.press(key);
    visited.push(await page.evaluate('document.activeElement.ariaLabel'));
  }
  expect(visited).toEqual(['OK', 'Numbers', 'OK', 'Numbers']);

  await page.evaluate('option.destroy(), void vt.setAccessible(dialog, null)');
  await frames(page);
  expect(await attributeOf(page, '[role=listbox]', 'aria-activedescendant')).toBe(null);
  expect(await page.evaluate('[document.activeElement.ariaLabel, vt.focusedView(stage) === list]')).toEqual([
    'Numbers',
    true,
  ]);
});

test('a text entry is a real input that a press focuses, and whose keys the stage does not hear', async () => {
  const page = await open(CANVAS);
  await page.evaluate(() => {
    const field = vt.solidRect(stage, { x: 20, y: 30, width: 100, height: 20, scale: 2 });
    const describe = (value) =>
      vt.setAccessible(field, {
        label: 'Name',
        onActivate: () => describe('') && log.push(`sent ${value}`),
        textEntry: {
          kind: 'text',
          value,
          font: '16px serif',
          color: '#000',
          onInput: describe,
          onEditing: (on) => log.push(on),
        },
      });
    describe('');
    vt.onPointerDown(field, () => vt.focusView(field));
    vt.onKeyDown(stage, ({ key }) => log.push(key));
    dom.mirrorStage(mounted);
  });
  const bounds = await page.evaluate('document.querySelector("input").getBoundingClientRect().toJSON()');
  expect(bounds).toMatchObject({ x: 20, y: 30, width: 200, height: 40 });
  await page.mouse.click(50, 50);
  await page.keyboard.type('a b');
  for (const key of ['ArrowLeft', 'Backspace', 'Enter', 'c', 'Escape']) await page.keyboard.press(key);
  await page.mouse.click(300, 200);
  await page.keyboard.press('d');
  expect(await page.evaluate('log')).toEqual([true, 'sent ab', 'Escape', false, 'd']);
  expect(await page.evaluate('document.querySelector("input").value')).toBe('c');
});
