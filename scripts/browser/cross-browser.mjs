// Runs the tests listed here in Firefox and WebKit. `npm test` and `npm run test:full` run them in Chromium.
// Usage: node scripts/browser/cross-browser.mjs [firefox | webkit] [other files, or options for Vitest]
import { spawnSync } from 'node:child_process';
import { missingFor, OTHER_BROWSERS } from './installed.mjs';

/** A `*.browser.test.ts` or `*.e2e.test.ts` file is run when its path contains one of these. */
const IN_EVERY_BROWSER = [
  'packages/render-commands/test/conformance/',
  'packages/render-gpu/test/webgl/contexts.',
  'packages/render-gpu/test/webgl/costs.',
  'packages/render-gpu/test/webgl/custom-drawing.',
  'packages/render-gpu/test/webgl/survival.',
  'packages/effects/test/css.browser.',
  'packages/effects/test/kept.',
  'packages/effects/test/masks.',
  'packages/effects/test/outline.',
  'packages/effects/test/survival.',
  'packages/view-tree/test/art/',
  'packages/stage-dom/test/',
  'packages/ui/test/any-browser.',
  'packages/bitmap/test/loading.',
  'packages/bitmap/test/svg.',
  'packages/backend-canvas/test/context.',
  'packages/text-bitmapfont/test/drawing.',
  'packages/text-bitmapfont/test/shaping.',
  'docs-site/test/input.',
];

const args = process.argv.slice(2);
const named = args.filter((each) => each in OTHER_BROWSERS);
const rest = args.filter((each) => !(each in OTHER_BROWSERS));
const namesFiles = rest.length > 0 && !rest[0].startsWith('-');

for (const browser of named.length > 0 ? named : Object.keys(OTHER_BROWSERS)) {
  const missing = missingFor(browser);
  if (missing.length > 0) {
    console.error(`${OTHER_BROWSERS[browser]} was NOT TESTED: this machine lacks ${missing.join(' and ')}.`);
    process.exitCode = 1;
    continue;
  }
  const filters = namesFiles ? rest : [...IN_EVERY_BROWSER, ...rest];
  const env = { ...process.env, INLAY_BROWSER: browser };
  const { status } = spawnSync('vitest', ['run', '--project', '!node', ...filters], {
    env,
    stdio: 'inherit',
  });
  console.log(`${OTHER_BROWSERS[browser]} ${status === 0 ? 'passed' : 'FAILED'}.`);
  if (status !== 0) process.exitCode = 1;
}
