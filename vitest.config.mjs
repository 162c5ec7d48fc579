import { availableParallelism } from 'node:os';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { browserName } from './scripts/browser/chosen.mjs';
import { launchOptions } from './scripts/browser/chromium.mjs';
import { corpusFolder, serveCorpus } from './scripts/browser/corpus.mjs';
import { SkipReporter } from './scripts/browser/skip-reporter.mjs';
import { webDriverProvider } from './scripts/browser/webdriver/provider.mjs';
import { sourceAliases } from './scripts/workspace/packages.mjs';

if (!corpusFolder)
  console.warn('INLAY_CORPUS is not set: the *.corpus.* tests on third-party files are left out.');
const excludedIn = (mode) => [
  '**/node_modules/**',
  ...(corpusFolder ? [] : ['**/*.corpus.*']),
  // Slow sweeps are left to `npm run test:full`.
  ...(mode === 'quick' ? ['**/*.full.*'] : []),
];
const resolve = { alias: sourceAliases };
// Generous, because WebGL runs in software. No test measures time.
const timeouts = { testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig(async ({ mode }) => ({
  test: {
    // Vitest's default leaves a core idle, which on two is half the machine.
    maxWorkers: Math.min(availableParallelism(), 8),
    reporters: ['default', new SkipReporter()],
    projects: [
      {
        resolve,
        test: {
          name: 'node',
          // Loading the packages anew for each file would take as long as the tests. See CONTRIBUTING.md.
          isolate: false,
          include: ['{packages,docs-site,scripts}/**/*.test.{ts,mjs}'],
          exclude: [...excludedIn(mode), '**/*.{browser,e2e}.test.*'],
          ...timeouts,
        },
      },
      {
        resolve,
        plugins: [serveCorpus()],
        // CI runs two browsers at once, and each server replaces its cache as it starts.
        cacheDir: `node_modules/.vite/${browserName}`,
        // Found late, these would make Vite reload the page in the middle of a test.
        optimizeDeps: {
          include: ['regl/dist/regl.min.js', 'earcut', 'fast-check'],
          entries: ['{packages/*,docs-site}/test/**/*.browser.test.ts'],
        },
        test: {
          name: 'browser',
          include: ['{packages,docs-site}/**/*.browser.test.ts'],
          exclude: excludedIn(mode),
          ...timeouts,
          sequence: { groupOrder: 1 },
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            connectTimeout: 180_000,
            viewport: { width: 1024, height: 768 },
            api: { host: '127.0.0.1' },
            provider:
              browserName === 'chromium'
                ? playwright({ launchOptions: await launchOptions() })
                : webDriverProvider(browserName),
            instances: [{ browser: browserName }],
          },
        },
      },
      {
        resolve,
        test: {
          name: 'e2e',
          include: ['{packages,docs-site}/**/*.e2e.test.ts'],
          exclude: excludedIn(mode),
          ...timeouts,
          globalSetup: 'scripts/browser/example-server.mjs',
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
}));
