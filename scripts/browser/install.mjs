// Usage: node scripts/browser/install.mjs firefox | webkit
// Installs what the browser lacks from Debian's or Ubuntu's packages, as root or with a sudo that needs no password.
// Exits with 1, and prints why in one line, if the browser still cannot run.
import { spawnSync } from 'node:child_process';
import { findCommand, missingFor, OTHER_BROWSERS } from './installed.mjs';

const PACKAGE_OF = {
  Firefox: 'firefox-esr',
  MiniBrowser: 'webkit2gtk-driver',
  WebKitWebDriver: 'webkit2gtk-driver',
  Xvfb: 'xvfb',
};
const SOFTWARE_WEBGL = ['libgl1-mesa-dri', 'libegl1', 'libegl-mesa0', 'libgl1', 'libglx-mesa0', 'libgles2'];
const TIMEOUT = 600_000;

function isInstalled(name) {
  const { stdout } = spawnSync('dpkg-query', ['--show', '--showformat=${db:Status-Status}', name]);
  return `${stdout}`.startsWith('installed');
}

/** Gives the reason why the packages could not be installed, if there is one. */
function install(packages) {
  const isRoot = process.getuid() === 0;
  if (!isRoot && spawnSync('sudo', ['-n', 'true']).status !== 0) return 'installing needs root';
  const [command, ...prefix] = [...(isRoot ? [] : ['sudo', '-n']), 'env', 'DEBIAN_FRONTEND=noninteractive'];
  const apt = (...args) =>
    spawnSync(command, [...prefix, 'apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=120', ...args], {
      stdio: ['ignore', 'ignore', 'inherit'],
      timeout: TIMEOUT,
    });
  // One unreachable source fails the update, and the others may still have the packages.
  apt('update');
  if (apt('install', '-y', '--no-install-recommends', ...packages).status !== 0) {
    return `apt-get could not install ${packages.join(', ')}`;
  }
}

/** Gives the reason why the browser cannot run, if there is one. */
function provide(browser) {
  if (findCommand('apt-get')) {
    const programs = new Set(missingFor(browser).map((program) => PACKAGE_OF[program]));
    const packages = [...programs, ...SOFTWARE_WEBGL.filter((name) => !isInstalled(name))];
    const reason = packages.length > 0 && install(packages);
    if (reason) return reason;
  }
  const missing = missingFor(browser);
  if (missing.length > 0) return `this machine lacks ${missing.join(' and ')}`;
}

const [browser] = process.argv.slice(2);
if (!(browser in OTHER_BROWSERS)) throw new Error(`The browser must be firefox or webkit, not ${browser}`);
const reason = provide(browser);
if (reason) {
  console.log(`${OTHER_BROWSERS[browser]} was NOT TESTED: ${reason}.`);
  process.exitCode = 1;
}
