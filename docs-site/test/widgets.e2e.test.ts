import { afterAll, beforeAll, expect, test } from 'vitest';
import { frames } from '../../packages/stage-dom/test/pages';
import { axeViolations } from '../../scripts/browser/axe.mjs';
import { startExamples } from '../../scripts/browser/examples.mjs';

let examples;
beforeAll(async () => void (examples = await startExamples()));
afterAll(() => examples.close());

test('the gallery of every widget breaks no rule of WCAG A and AA, and draws nothing while idle, with a menu open too', async () => {
  const { page, errors } = await examples.open('widgets', { viewport: { width: 700, height: 500 } });
  const expectIdleAndValid = async () => {
    await frames(page, 4);
    const drawn = await page.evaluate('example.framesDrawn');
    expect(await axeViolations(page)).toEqual([]);
    await frames(page, 15);
    expect(await page.evaluate('example.framesDrawn')).toBe(drawn);
  };
  await expectIdleAndValid();
  await page.getByRole('region', { name: 'Dark' }).getByRole('button', { name: 'Menu' }).press('Enter');
  await page.getByRole('dialog', { name: 'Paused' }).getByRole('combobox').press('Enter');
  await expectIdleAndValid();
  expect(errors).toEqual([]);
});
