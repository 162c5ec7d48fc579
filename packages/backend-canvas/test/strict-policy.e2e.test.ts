import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../scripts/browser/chromium.mjs';
import { screenPixels } from '../../../scripts/browser/examples.mjs';
import { SCENE_COLORS } from './pages/scene';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

async function bundle(name: string) {
  const tsconfig = here('../../../tsconfig.base.json');
  const { outputFiles } = await build({
    entryPoints: [here(`pages/${name}.ts`)],
    tsconfig,
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

test("a page and its worker draw under default-src 'none'; script-src 'self'", async () => {
  const canvas = '<canvas width="90" height="30"></canvas>';
  const files: Record<string, string> = {
    '/': `<!doctype html><body>${canvas}${canvas}<script src="page.js"></script>`,
    '/page.js': await bundle('page'),
    '/worker.js': await bundle('worker'),
  };
  const server = createServer(({ url }, response) => {
    response.setHeader('Content-Security-Policy', "default-src 'none'; script-src 'self'");
    response.setHeader('Content-Type', url === '/' ? 'text/html' : 'text/javascript');
    response.end(files[url!]);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 300, height: 100 } });
  const errors: string[] = [];
  page.on('pageerror', (error: Error) => errors.push(error.name));
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  await page.waitForSelector('body.mounted.worked');

  for (const element of await page.locator('canvas').all()) {
    const colors = async () => {
      const { at } = await screenPixels(element);
      return SCENE_COLORS.map(([x]) => [x, at(x, 15)]);
    };
    await expect.poll(colors, { timeout: 30_000 }).toEqual(SCENE_COLORS);
  }
  expect(errors).toEqual([]);
  expect(await page.evaluate('violations')).toEqual([]);

  await page.mouse.click(250, 20);
  await expect.poll(() => page.evaluate('violations'), { timeout: 30_000 }).toEqual(['eval']);
});
