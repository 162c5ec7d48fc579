import { EventEmitter } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createKeyboard, createMouse } from './input.mjs';
import { startSession } from './session.mjs';

/** Belongs at the top of each page, because classic WebDriver cannot report a page's errors. */
export const ERROR_COLLECTOR = `
  window.uncaughtErrors = [];
  addEventListener('error', (event) => uncaughtErrors.push(event.message));
  addEventListener('unhandledrejection', (event) => uncaughtErrors.push(String(event.reason)));
`;

/** Runs in the page. Results travel as JSON, which the two protocols treat alike. */
async function evaluateInPage(source) {
  const outcome = {};
  try {
    outcome.value = await window.eval(source);
  } catch (error) {
    outcome.thrown = String(error);
  }
  return JSON.stringify({ ...outcome, uncaught: window.uncaughtErrors?.splice(0) ?? [] });
}

/** The part of Playwright's `Page` that works in every browser. It emits `pageerror`. */
class Page extends EventEmitter {
  #session;

  constructor(session) {
    super();
    this.#session = session;
    this.mouse = createMouse(session);
    this.keyboard = createKeyboard(session);
  }

  goto(url) {
    return this.#session.navigate(url);
  }

  /** Takes an expression, or a function and its argument. The argument and the result must be JSON. */
  async evaluate(code, argument) {
    const source = typeof code === 'function' ? `(${code})(${JSON.stringify(argument)})` : code;
    const outcome = await this.#session.evaluate(`(${evaluateInPage})(${JSON.stringify(source)})`);
    const { value, thrown, uncaught } = JSON.parse(outcome);
    for (const message of uncaught) this.emit('pageerror', new Error(message));
    if (thrown) throw new Error(thrown);
    return value;
  }

  async waitForFunction(code, argument, { timeout = 30_000 } = {}) {
    const source = typeof code === 'function' ? `(${code})(${JSON.stringify(argument)})` : code;
    const deadline = Date.now() + timeout;
    while (!(await this.evaluate(`Boolean(${source})`))) {
      if (Date.now() > deadline) throw new Error(`${source} was still false after ${timeout} ms`);
      await sleep(20);
    }
  }

  focus(selector) {
    return this.evaluate((selector) => document.querySelector(selector).focus(), selector);
  }

  setViewportSize(size) {
    return this.#session.resize(size);
  }

  async screenshot({ path } = {}) {
    // WebKit would not wait for a frame that is due.
    await this.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
    const png = Buffer.from(await this.#session.screenshot(), 'base64');
    if (path) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, png);
    }
    return png;
  }

  async close() {
    await this.#session.release();
    // The next page uses the same tab. Evaluating also collects the last errors.
    await this.evaluate('document.fullscreenElement && document.exitFullscreen()');
    await this.evaluate('try { localStorage.clear() } catch {}');
    await this.goto('about:blank');
  }
}

/** Firefox or WebKit in the shape of Playwright's `Browser`. A new page takes the place of the last. */
export function launchWebDriverBrowser(browser) {
  const sessionsByRatio = new Map();
  return {
    async newPage({ viewport, deviceScaleFactor = 1, ...others }) {
      if (Object.keys(others).length > 0)
        throw new Error(`Only Chromium has ${Object.keys(others).join(', ')}`);
      if (!sessionsByRatio.has(deviceScaleFactor)) {
        sessionsByRatio.set(deviceScaleFactor, await startSession(browser, deviceScaleFactor));
      }
      const page = new Page(sessionsByRatio.get(deviceScaleFactor));
      await page.setViewportSize(viewport);
      return page;
    },
    close: () => Promise.all([...sessionsByRatio.values()].map((session) => session.close())),
  };
}
