// What Firefox and WebKit need around them on Linux: an X display for WebGL, and folders that are not the user's.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A loopback port that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Resolves with the first match of `pattern` in what a process prints. Rejects if the process ends first. */
export function printedBy(child, stream, pattern) {
  return new Promise((resolve, reject) => {
    let printed = '';
    stream.on('data', function search(chunk) {
      printed += chunk;
      const match = pattern.exec(printed);
      if (!match) return;
      stream.off('data', search).resume();
      resolve(match);
    });
    child.on('error', reject);
    child.on('exit', (code) => reject(new Error(`${child.spawnfile} ended with ${code}: ${printed}`)));
  });
}

/** Starts a virtual display. `start` runs a program on it, and `close` ends them all and removes their files. */
export async function openDesktop(pixelRatio = 1) {
  const home = mkdtempSync(join(tmpdir(), 'inlay-browser-'));
  const children = [];
  const env = {
    ...process.env,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LIBGL_ALWAYS_SOFTWARE: '1',
    NO_AT_BRIDGE: '1',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    GDK_BACKEND: 'x11',
    GDK_SCALE: String(pixelRatio),
  };
  const isRunning = (child) => child.pid && child.exitCode === null && child.signalCode === null;

  function start(command, args, stdio = 'ignore') {
    const child = spawn(command, args, { env, stdio });
    children.unshift(child);
    return child;
  }

  function stopAll() {
    for (const child of children) child.kill();
  }

  async function close() {
    process.off('exit', stopAll);
    const exits = children.filter(isRunning).map((child) => once(child, 'exit'));
    stopAll();
    await Promise.all(exits);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  process.on('exit', stopAll);
  try {
    const screen = `${1600 * pixelRatio}x${1200 * pixelRatio}x24`;
    const args = ['-displayfd', '1', '-screen', '0', screen, '-nolisten', 'tcp', '-noreset'];
    const display = start('Xvfb', args, ['ignore', 'pipe', 'ignore']);
    env.DISPLAY = `:${(await printedBy(display, display.stdout, /(\d+)\n/))[1]}`;
  } catch (error) {
    await close();
    throw error;
  }
  return { home, start, close };
}
