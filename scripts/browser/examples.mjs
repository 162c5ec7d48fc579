import { PNG } from 'pngjs';
import { browserName } from './chosen.mjs';
import { launchBrowser } from './chromium.mjs';
import { publishPage, serveExamples } from './example-server.mjs';
import { launchWebDriverBrowser } from './webdriver/pages.mjs';

/**
 * Serves the examples and starts a browser. `open(query, pageOptions)` resolves once the example
 * runs; `query` is its folder name, optionally followed by `&key=value` pairs.
 */
export async function startExamples() {
  const shared = process.env.INLAY_EXAMPLES_URL;
  const server = shared ? null : await serveExamples();
  const url = shared ?? server.url;
  const browser = browserName === 'chromium' ? await launchBrowser() : launchWebDriverBrowser(browserName);
  return {
    url,
    browser,
    /** The URL of a page with this HTML after its doctype. */
    urlOf: (html) => url + publishPage(html),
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
      await server?.close();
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
