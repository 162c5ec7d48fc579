import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findCommand } from './installed.mjs';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome'];
const INSTALL_PATHS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], 'Google/Chrome/Application/chrome.exe')),
];

// Software WebGL gives the same pixels on every machine, with or without a GPU.
const FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // Putting the page together on an emulated GPU costs more than drawing it.
  '--disable-gpu-compositing',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

async function findChromium() {
  const chosen = process.env.CHROME_PATH;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_PATH names ${chosen}, which does not exist`);
    return chosen;
  }
  const installed = findCommand(...COMMANDS) ?? INSTALL_PATHS.find(existsSync);
  if (installed) return installed;
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium found. Install one, or set CHROME_PATH to its executable.');
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}

/** Playwright launch options for `CHROME_PATH`, else an installed browser, else the packaged one. */
export async function launchOptions() {
  return { executablePath: await findChromium(), args: FLAGS };
}

/** Starts a headless browser. The caller closes it. */
export async function launchBrowser(extraFlags = []) {
  const { chromium } = await import('playwright');
  const options = await launchOptions();
  return chromium.launch({ ...options, args: [...options.args, ...extraFlags] });
}
