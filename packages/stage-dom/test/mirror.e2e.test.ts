import { expect, test } from 'vitest';
import { screenPixels } from '../../../scripts/browser/examples.mjs';
import { CANVAS, frames, textsOf, usePages } from './pages';

const open = usePages();
const FOCUS =
  '[document.activeElement.ariaLabel ?? document.activeElement.tagName, vt.focusedView(stage)?.name ?? null]';

/** Buttons a and b above c and d. */
async function openButtons(body = `${CANVAS}<input>`) {
  const page = await open(body);
  await page.evaluate(() => {
    [...'abcd'].forEach((name, i) => {
      const view = (window[name] = Object.assign(box(50 + (i % 2) * 100, i < 2 ? 50 : 150), { name }));
      vt.setAccessible(view, { label: name, disabled: name === 'd', onActivate: () => log.push(name) });
    });
    dom.mirrorStage(mounted, { label: 'Board', ringColor: '#00f' });
  });
  return page;
}

async function press(page, keys) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
  return page.evaluate(FOCUS);
}

test('Tab and arrows move the focus, Enter and Space activate, and Tab leads out again', async () => {
  const page = await openButtons();
  expect(await press(page, 'Tab Enter')).toEqual(['a', 'a']);
  expect((await screenPixels(page)).at(48, 75)).toEqual([0, 0, 255, 255]);
  expect(await press(page, 'ArrowDown Space ArrowLeft')).toEqual(['c', 'c']);
  expect((await screenPixels(page)).at(48, 75)).toEqual([255, 0, 0, 255]);
  expect(await press(page, 'ArrowRight Enter')).toEqual(['d', 'd']);
  expect(await press(page, 'Tab')).toEqual(['INPUT', null]);
  await page.evaluate('document.querySelector("[role=button][aria-label=b]").click()');
  expect(await page.evaluate('log')).toEqual(['a', 'c', 'b']);
});

test('keys reach the stage once, and one that it uses moves no focus', async () => {
  const page = await openButtons();
  await page.evaluate(
    'vt.focusView(a), void vt.onKeyDown(stage, "ArrowRight", (event) => log.push(event.target.name))',
  );
  expect(await press(page, 'ArrowRight')).toEqual(['a', 'a']);
  expect(await page.evaluate('log')).toEqual(['a']);
});

test('the focus survives reordering, falls back to the canvas, and is never taken from a text field', async () => {
  const page = await openButtons();
  await page.evaluate('vt.focusView(d), void stage.addChildAt(d, 0)');
  expect(await press(page, 'Tab Shift+Tab')).toEqual(['d', 'd']);
  expect(await textsOf(page, '[role=button]')).toEqual([...'dabc']);
  await page.evaluate('d.destroy()');
  await frames(page);
  expect(await page.evaluate(FOCUS)).toEqual(['CANVAS', null]);
  await page.focus('input');
  await page.evaluate('vt.focusView(a)');
  expect(await page.evaluate(FOCUS)).toEqual(['INPUT', 'a']);
});

test.each([
  [
    'a bordered canvas',
    '<canvas style="margin:20px;border:5px solid;padding:5px;width:200px;height:150px"></canvas>',
    [55, 55, 25],
  ],
  [
    'a scaled canvas',
    '<canvas style="width:400px;height:300px;transform:scale(.5)"></canvas>',
    [125, 100, 25],
  ],
  [
    'a scrolled canvas',
    `<div id="s" style="height:200px;overflow:auto">${CANVAS}</div><script>s.scrollTop = 30</script>`,
    [50, 20, 50],
  ],
  [
    'a canvas in a table',
    `<table style="margin:10px;border-spacing:0"><td style="padding:7px">${CANVAS}</table>`,
    [67, 67, 50],
  ],
])('elements lie over their views in %s, and let the pointer through', async (_, body, [x, y, width]) => {
  const page = await openButtons(body);
  const bounds = () =>
    page.evaluate('document.querySelector("[role=button][aria-label=a]").getBoundingClientRect().toJSON()');
  expect(await bounds()).toMatchObject({ x, y, width, height: width });
  await page.evaluate('void vt.onClick(a, () => (a.x += 50))');
  await page.mouse.click(x + 5, y + 5);
  await frames(page, 16);
  expect((await bounds()).x).toBe(x + width);
  expect(await page.evaluate('log')).toEqual([]);
});

test('an element catches up with its view as soon as the stage is at rest', async () => {
  const page = await openButtons();
  await frames(page, 16);
  const moved = await page.evaluate(async () => {
    const left = () => document.querySelector('[role=button][aria-label=a]').getBoundingClientRect().x;
    const before = left();
    a.x += 50;
    for (let i = 0; i < 4; i++) await new Promise(requestAnimationFrame);
    return left() - before;
  });
  expect(moved).toBe(50);
});

test('labels and announcements stay text', async () => {
  const page = await openButtons();
  const markup = '<b>bold</b> & <img alt="x">';
  await page.evaluate((label) => {
    vt.setAccessible(a, { label, description: label });
    vt.announce(stage, label);
    vt.announce(stage, label);
  }, markup);
  await frames(page);
  expect(await page.evaluate('document.querySelector("[role=img]").ariaLabel')).toBe(markup);
  expect(await textsOf(page, '[aria-live=polite] > *')).toEqual([markup, markup]);
  expect(await textsOf(page, 'b, img')).toEqual([]);
});
