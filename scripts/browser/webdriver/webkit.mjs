// Drives WebKitGTK over classic WebDriver.
import { setTimeout as sleep } from 'node:timers/promises';
import { findMiniBrowser } from '../installed.mjs';
import { freePort } from './desktop.mjs';

// Without the feature an OffscreenCanvas has no WebGL.
const ARGUMENTS = ['--automation', '--features=+AllowWebGLInWorkers', '--enable-smooth-scrolling=false'];
const TIMEOUT = 180_000;

async function request(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

/** Repeats an attempt until it does not throw, for up to half a minute. */
async function eventually(attempt) {
  for (const deadline = Date.now() + 30_000; ; await sleep(30)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Starts WebKit on a desktop, and gives the session that `session.mjs` describes. */
export async function startWebKit(desktop) {
  const port = await freePort();
  const driver = `http://127.0.0.1:${port}`;
  desktop.start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`]);
  await eventually(() => request('GET', `${driver}/status`));
  const alwaysMatch = {
    timeouts: { script: TIMEOUT, pageLoad: TIMEOUT },
    'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ARGUMENTS },
  };
  const { sessionId } = await request('POST', `${driver}/session`, { capabilities: { alwaysMatch } });
  const send = (method, path, body) => request(method, `${driver}/session/${sessionId}${path}`, body);
  const evaluate = (expression) =>
    send('POST', '/execute/sync', { script: `return ${expression}`, args: [] });

  /** Only the whole window can be given a size, and its toolbar keeps it from being as narrow as a phone. */
  async function resize({ width, height }) {
    const shortfall = () => evaluate(`[${width} - innerWidth, ${height} - innerHeight]`);
    const [across, down] = await shortfall();
    if (across === 0 && down === 0) return;
    const window = await send('GET', '/window/rect');
    await send('POST', '/window/rect', { width: window.width + across, height: window.height + down });
    await eventually(async () => {
      if ((await shortfall()).some(Boolean))
        throw new Error(`WebKit cannot show ${width} by ${height} pixels`);
    });
  }

  // WebKit scrolls by the difference from the last scroll action, so it is sent running totals.
  let scrolled = { deltaX: 0, deltaY: 0 };
  function withTotals(action) {
    if (action.type !== 'scroll') return action;
    scrolled = { deltaX: scrolled.deltaX + action.deltaX, deltaY: scrolled.deltaY + action.deltaY };
    return { ...action, ...scrolled };
  }

  return {
    navigate: (url) => send('POST', '/url', { url }),
    evaluate,
    perform: (sources) =>
      send('POST', '/actions', {
        actions: sources.map((source) => ({ ...source, actions: source.actions.map(withTotals) })),
      }),
    release() {
      scrolled = { deltaX: 0, deltaY: 0 };
      return send('DELETE', '/actions');
    },
    resize,
    screenshot: () => send('GET', '/screenshot'),
    end: () => send('DELETE', ''),
  };
}
