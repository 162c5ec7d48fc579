import { join } from 'node:path';
import { PNG } from 'pngjs';
import { createServer } from 'vite';
import { root } from '../workspace/packages.mjs';
import { browserName } from './chosen.mjs';
import { launchBrowser } from './chromium.mjs';
import { serveCorpus } from './corpus.mjs';
import { ERROR_COLLECTOR, launchWebDriverBrowser } from './webdriver/pages.mjs';

/** A Vite plugin that answers `/page/<index>` with that HTML, and makes every page collect its errors. */
function testPages(pages) {
  return {
    name: 'inlay-test-pages',
    transformIndexHtml: () => [{ tag: 'script', children: ERROR_COLLECTOR }],
    configureServer(server) {
      server.middlewares.use('/page/', (request, response) => {
        response.setHeader('Content-Type', 'text/html; charset=utf-8');
        response.end(`<!doctype html><script>${ERROR_COLLECTOR}</script>${pages[request.url.slice(1)]}`);
      });
    },
  };
}

/**
 * Serves the examples and starts a browser. `open(query, pageOptions)` resolves once the example
 * runs; `query` is its folder name, optionally followed by `&key=value` pairs.
 */
export async function startExamples() {
  const pages = [];
  const server = await createServer({
    configFile: join(root, 'docs-site/examples/vite.config.mjs'),
    plugins: [serveCorpus(), testPages(pages)],
    server: { port: 0, host: '127.0.0.1', hmr: false, watch: null },
    logLevel: 'error',
  });
  await server.listen();
  const url = server.resolvedUrls.local[0];
  const browser = browserName === 'chromium' ? await launchBrowser() : launchWebDriverBrowser(browserName);
  return {
    url,
    browser,
    /** The URL of a page with this HTML after its doctype. */
    urlOf: (html) => `${url}page/${pages.push(html) - 1}`,
    async open(query, pageOptions = {}) {
      const page = await browser.newPage({ viewport: { width: 800, height: 600 }, ...pageOptions });
      const errors = [];
      page.on('pageerror', (error) => errors.push(String(error.stack ?? error)));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      await page.goto(`${url}?example=${query}`, { timeout: 120_000 });
      await page.waitForFunction('document.body.dataset.state', undefined, { timeout: 120_000 });
      return { page, errors };
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}

/** A screenshot in device pixels; `at(x, y)` gives `[r, g, b, a]`. */
export async function screenPixels(page) {
  const { width, height, data } = PNG.sync.read(await page.screenshot());
  const at = (x, y) => {
    const start = (Math.floor(y) * width + Math.floor(x)) * 4;
    return [...data.subarray(start, start + 4)];
  };
  return { width, height, data, at };
}
