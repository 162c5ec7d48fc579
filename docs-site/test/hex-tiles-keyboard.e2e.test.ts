import { expect, test } from 'vitest';
import { frames } from '../../packages/stage-dom/test/pages';
import { userOf } from '../../packages/ui/test/user';
import { axeViolations } from '../../scripts/browser/axe.mjs';
import { KEY } from '../examples/hex-tiles/saving';
import { useBoards } from './board-page';

const open = useBoards();

test('by keyboard alone: players, options, a pause, a reload, the log, and a game to its end', async () => {
  const { page, settle, reload } = await open('hex-tiles&seed=5', { viewport: { width: 600, height: 640 } });
  const { find, press, focused } = userOf(page);
  const score = () => page.getByRole('img', { name: /^Score/ }).getAttribute('aria-label');
  const said = () => page.locator('[aria-live=polite]').textContent();
  const name = 'Zoë <b>花</b>';
  let total = 0;
  /** Turns the focused tile until the first place offered scores, as a screen reader tells, and drops it there. */
  const layTile = async () => {
    expect(await focused()).toMatch(/^tile/);
    await press('Enter ArrowRight');
    let points = 0;
    for (let turns = 0; turns < 6 && points === 0; turns++) {
      await page.keyboard.press('r');
      points = Number((await said()).match(/(\d+)$/)[1]);
    }
    total += points;
    await page.keyboard.press('Enter');
  };

  expect([await focused(), await axeViolations(page)]).toEqual(['New game', []]);
  await press('ArrowDown Enter Control+a');
  await page.keyboard.insertText(name);
  await press('Tab Enter ArrowLeft ArrowLeft ArrowLeft ArrowLeft Escape');
  expect(await find('button', 'Your colour').getAttribute('aria-description')).toBe('Blue');
  await press('Escape Tab Enter ArrowLeft Tab Home ArrowRight Escape Shift+Tab Shift+Tab Enter');
  await settle();
  await layTile();
  await settle();

  // The rival's move is due as the pause begins, and waits for the pause and then for the reload.
  await page.evaluate('void (example.stage.update = () => {})');
  await layTile();
  await press('Escape');
  await page.evaluate('delete example.stage.update');
  await settle();
  expect([await focused(), await find('dialog', 'Paused').count()]).toEqual(['Resume', 1]);
  await reload();
  expect(await focused()).toBe('Continue');
  await page.evaluate('void (example.stage.update = () => {})');
  await press('Enter Tab Tab Enter');
  expect((await find('gridcell').allTextContents()).filter((_, i) => i % 3 === 0)).toEqual([
    name,
    'Rival',
    name,
  ]);
  await page.evaluate('delete example.stage.update');
  await press('Escape Shift+Tab Shift+Tab');
  await settle();
  await frames(page);
  expect([await score(), await axeViolations(page)]).toEqual([
    expect.stringContaining(`${name} ${total},`),
    [],
  ]);
  // Escape puts a lifted tile back, and opens no menu.
  await press('Enter Escape');

  for (let round = 2; round < 5; round++) {
    await layTile();
    await settle();
  }
  await frames(page);
  expect(total).toBeGreaterThan(0);
  expect(await page.getByRole('dialog', { name: /won!|A draw/ }).textContent()).toContain(
    `${name} ${total}, Rival`,
  );
  await press('Enter');
  expect([await score(), await focused()]).toEqual([
    `Score: ${name} 0, Rival 0`,
    expect.stringMatching(/^tile 1/),
  ]);
  expect(JSON.parse(await page.evaluate((key) => localStorage[key], KEY))).toMatchObject({
    version: 1,
    settings: { level: 'Easy', rounds: 5, players: [{ name, color: '#3e7bfa' }, {}] },
  });
});
