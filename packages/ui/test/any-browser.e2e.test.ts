import { expect, test } from 'vitest';
import { frames } from '../../stage-dom/test/pages';
import { useWidgets } from './user';

const open = useWidgets();

test('a click puts the caret where it lands, typing stays from the game, and a dialog holds the focus', async () => {
  const { page, press, focused, taken } = await open(() => {
    const ask = async (message) => log.push(await ui.showDialog(stage, { message, buttons: ['Yes', 'No'] }));
    window.field = ui.textField(form, { label: 'Name', text: 'world', onSubmit: ask });
    vt.onKeyDown(stage, ({ key }) => log.push(`game:${key}`));
  });
  await page.mouse.click(22, 28);
  await page.keyboard.type('a ');
  await page.mouse.click(200, 28);
  await press('s Enter Tab Tab Tab');
  expect([await page.evaluate('field.text'), await focused()]).toEqual(['a worlds', 'No']);
  await press('Space');
  expect([await taken(), await focused()]).toEqual(['No', 'Name']);
  await page.mouse.click(400, 400);
  await press('g');
  expect(await taken()).toBe('game:g');

  const drawn = await page.evaluate('mounted.framesDrawn');
  await frames(page, 20);
  expect(await page.evaluate('mounted.framesDrawn')).toBe(drawn);
});
