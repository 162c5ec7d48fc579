import { expect, test } from 'vitest';
import { userOf } from '../../packages/ui/test/user';
import { KEY, UNREADABLE_KEY } from '../examples/hex-tiles/saving';
import { useBoards } from './board-page';

const open = useBoards();

test('a save from a later version is reported and kept, and blocked storage stops nothing', async () => {
  const { page, reload } = await open('hex-tiles&seed=5');
  const { press, focused } = userOf(page);
  const later = '{"version":2,"world":[]}';
  await page.evaluate(([key, later]) => localStorage.setItem(key, later), [KEY, later]);
  await reload();
  expect(await page.getByRole('paragraph').textContent()).toBe('The saved game could not be read.');
  await press('Enter');
  expect(await page.evaluate((key) => localStorage[key], UNREADABLE_KEY)).toBe(later);

  await page.addInitScript(
    'Object.defineProperty(window, "localStorage", { get() { throw new Error("denied"); } })',
  );
  await reload();
  await press('Enter');
  expect(await focused()).toMatch(/^tile 1/);
});
