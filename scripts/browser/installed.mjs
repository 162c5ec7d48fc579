// Finds Firefox and WebKit. Chromium is found by chromium.mjs.
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the first of these commands that is on the PATH. */
export function findCommand(...commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

/** The path of Firefox, if it is installed. */
export const findFirefox = () => findCommand('firefox-esr', 'firefox');

/** The path of WebKitGTK's own small browser, which distributions keep off the PATH. */
export function findMiniBrowser() {
  const libraries = ['/usr/lib/x86_64-linux-gnu', '/usr/lib/aarch64-linux-gnu', '/usr/libexec', '/usr/lib'];
  return libraries
    .filter(existsSync)
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => name.startsWith('webkit'))
        .map((name) => join(folder, name, 'MiniBrowser')),
    )
    .find(existsSync);
}

const PROGRAMS = {
  firefox: { Firefox: findFirefox },
  webkit: { MiniBrowser: findMiniBrowser, WebKitWebDriver: () => findCommand('WebKitWebDriver') },
};

/** The browsers that tests run in besides Chromium, by the value of `INLAY_BROWSER`. */
export const OTHER_BROWSERS = { firefox: 'Firefox', webkit: 'WebKit' };

/** The names of the programs that one of `OTHER_BROWSERS` needs and this machine lacks. */
export const missingFor = (browser) =>
  Object.entries({ ...PROGRAMS[browser], Xvfb: () => findCommand('Xvfb') })
    .filter(([, find]) => !find())
    .map(([name]) => name);
