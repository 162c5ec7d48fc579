// Drives Firefox over WebDriver BiDi, which it speaks with no driver program.
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import WebSocket from 'ws';
import { findFirefox } from '../installed.mjs';
import { printedBy } from './desktop.mjs';

// Remote control turns off updates, telemetry and most other background traffic by itself. These are the rest.
const PREFERENCES = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.shell.checkDefaultBrowser': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'toolkit.telemetry.enabled': false,
  // Tests may run long without yielding, and expect a wheel to scroll at once.
  'dom.max_script_run_time': 0,
  'general.smoothScroll': false,
  'widget.gtk.overlay-scrollbars.enabled': true,
  // With no window manager the window never gets the focus, and would send no focus events.
  'focusmanager.testmode': true,
  // Software rendering is on Firefox's list of drivers to avoid.
  'webgl.force-enabled': true,
};

/** Gives a function that sends one command and resolves with its result. */
async function connect(url) {
  const socket = new WebSocket(`${url}/session`, { maxPayload: 0 });
  await once(socket, 'open');
  const waiting = new Map();
  let lastId = 0;
  socket.on('message', (data) => {
    const { id, error, message, result } = JSON.parse(data);
    if (error) waiting.get(id)?.reject(new Error(`Firefox: ${error}: ${message}`));
    else waiting.get(id)?.resolve(result);
    waiting.delete(id);
  });
  // An error is followed by the closing, which tells whoever waits.
  socket.on('error', () => {});
  socket.on('close', () => waiting.forEach(({ reject }) => reject(new Error('Firefox has closed'))));
  return (method, params = {}) =>
    new Promise((resolve, reject) => {
      lastId += 1;
      waiting.set(lastId, { resolve, reject });
      socket.send(JSON.stringify({ id: lastId, method, params }), (error) => error && reject(error));
    });
}

/** Starts Firefox on a desktop, and gives the session that `session.mjs` describes. */
export async function startFirefox(desktop) {
  const profile = join(desktop.home, 'profile');
  mkdirSync(profile);
  const lines = Object.entries(PREFERENCES).map(
    (pair) => `user_pref(${pair.map((it) => JSON.stringify(it))});`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  const args = ['--new-instance', '--profile', profile, '--remote-debugging-port', '0', 'about:blank'];
  const firefox = desktop.start(findFirefox(), args, ['ignore', 'ignore', 'pipe']);
  const [url] = await printedBy(firefox, firefox.stderr, /ws:\/\/\S+(?=\n)/);
  const send = await connect(url);
  await send('session.new', { capabilities: {} });
  // In the first tab the address bar has the focus.
  const { context } = await send('browsingContext.create', { type: 'tab' });

  return {
    navigate: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    async evaluate(expression) {
      const options = { expression, target: { context }, awaitPromise: true, userActivation: true };
      const { result, exceptionDetails } = await send('script.evaluate', options);
      if (exceptionDetails) throw new Error(exceptionDetails.text);
      return result.value;
    },
    perform: (actions) => send('input.performActions', { context, actions }),
    release: () => send('input.releaseActions', { context }),
    resize: (viewport) => send('browsingContext.setViewport', { context, viewport }),
    screenshot: async () => (await send('browsingContext.captureScreenshot', { context })).data,
    end: () => send('browser.close'),
  };
}
