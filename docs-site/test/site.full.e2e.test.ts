import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PNG } from 'pngjs';
import { preview } from 'vite';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser/chromium.mjs';
import { root } from '../../scripts/workspace/packages.mjs';
import { readExamples } from '../.vitepress/examples/read-examples.mjs';
import { paintedShare } from './examples-pixels';

const base = '/some/where/';
const outDir = join(root, 'test-output/site');
const patient = { timeout: 60_000 };
let server, browser, page, errors;

beforeAll(async () => {
  // The API pages are most of the build, and `npm run docs:build` checks their links.
  const options = ['--base', base, '--out', outDir, '--without-api'];
  await promisify(execFile)(process.execPath, [join(root, 'scripts/docs/build.mjs'), ...options]);
  const address = { host: '127.0.0.1', port: 0 };
  server = await preview({ configFile: false, appType: 'mpa', base, build: { outDir }, preview: address });
  browser = await launchBrowser();
}, 600_000);
afterEach(() => page?.close());
afterAll(async () => {
  await browser?.close();
  await server?.close();
});

async function open(path, options = {}) {
  page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
  page.setDefaultTimeout(patient.timeout);
  errors = [];
  const site = server.resolvedUrls.local[0];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on(
    'console',
    (message) => message.type() === 'error' && errors.push(`${message.text()} ${message.location().url}`),
  );
  page.on(
    'request',
    (request) => /^http/.test(request.url()) && !request.url().startsWith(site) && errors.push(request.url()),
  );
  await page.goto(site + path);
}

const running = (name) => page.waitForSelector(`[data-example="${name}"][data-state=running]`);
const scrolled = () => page.evaluate(() => scrollY);
/** What the game tells a screen reader, which includes the score. */
const spoken = () => page.locator('.example').ariaSnapshot();

async function expectGameOnFirstScreen() {
  const box = await page.locator('canvas').boundingBox();
  expect(box.y + box.height).toBeLessThanOrEqual(page.viewportSize().height);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  await expect
    .poll(async () => paintedShare(PNG.sync.read(await page.screenshot({ clip: box }))), patient)
    .toBeGreaterThan(0.3);
  return box;
}

test('an arrow key plays 2048 on the front page at once, and does not scroll', async () => {
  await open('?tiles=64,0,0,0,64', { viewport: { width: 1280, height: 560 } });
  await running('2048');
  await expectGameOnFirstScreen();
  expect(await page.evaluate(() => document.documentElement.scrollHeight / innerHeight)).toBeGreaterThan(1.1);
  expect(await spoken()).not.toContain('128');
  await page.keyboard.press('ArrowDown');
  await expect.poll(spoken, patient).toContain('128');
  expect(await scrolled()).toBe(0);
  expect(errors).toEqual([]);
});

test('a swipe plays it on a phone, and does not scroll', async () => {
  await open('?tiles=64,0,0,0,64', { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });
  await running('2048');
  const { x, y, width, height } = await expectGameOnFirstScreen();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...at) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: at.map((share) => ({ x: x + width / 2, y: y + height * share })),
    });
  await touch('touchStart', 0.8);
  for (const share of [0.7, 0.55, 0.4]) await touch('touchMove', share);
  await touch('touchEnd');
  await expect.poll(spoken, patient).toContain('128');
  expect(await scrolled()).toBe(0);
  expect(errors).toEqual([]);
});

test('the gallery runs every example as it comes into view, and releases it afterwards', async () => {
  await open('gallery/', { viewport: { width: 600, height: 400 } });
  const warnings = [];
  page.on('console', (message) => /too many/i.test(message.text()) && warnings.push(message.text()));
  await running('2048');
  const first = await page.locator('[data-example="2048"] canvas').elementHandle();
  for (const name of [...readExamples().map(({ name }) => name), '2048']) {
    await page
      .locator(`[data-example="${name}"]`)
      .evaluate((element) => element.scrollIntoView({ block: 'center' }));
    await running(name);
    expect(await page.locator('canvas').count()).toBeLessThanOrEqual(6);
  }
  expect(
    await first.evaluate((canvas) => [
      canvas.isConnected,
      (canvas.getContext('webgl2') ?? canvas.getContext('webgl')).isContextLost(),
    ]),
  ).toEqual([false, true]);
  expect([...errors, ...warnings]).toEqual([]);
});

test('an example is shown beside all its files, and opens in the full window', async () => {
  await open('gallery/hex-tiles.html');
  await running('hex-tiles');
  await page.getByText('../shared/game-setup.ts', { exact: true }).click();
  expect(await page.locator('.vp-code-group .active').innerText()).toContain('export function firstSeed');
  await page.getByRole('link', { name: 'Full window' }).click();
  await page.waitForSelector('.full-window [data-state=running] canvas');
  expect(await page.locator('canvas').boundingBox()).toEqual({ x: 0, y: 0, width: 1280, height: 720 });
  expect(errors).toEqual([]);
});

test('an example that cannot start says why', async () => {
  await open('guide/getting-started.html');
  await page.route('**/game.fnt', (route) => route.fulfill({ status: 404 }));
  await page.locator('.VPNavBarTitle a').click();
  expect(await page.getByRole('alert').innerText()).toMatch(/could not start[^]*game\.fnt/);
});

test('search leads to a section of the guide', async () => {
  await open('');
  await running('2048');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('#localsearch-input').fill('integerScale');
  await page.locator('.VPLocalSearchBox a[href*="resolution.html#pixel-art"]').click();
  await page.waitForSelector('h2#pixel-art');
  expect(errors).toEqual([]);
});
