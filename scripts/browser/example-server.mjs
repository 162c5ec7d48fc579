import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { entryPointsOf, packageNames, root } from '../workspace/packages.mjs';
import { serveCorpus } from './corpus.mjs';
import { ERROR_COLLECTOR } from './webdriver/pages.mjs';

const pagesFolder = join(root, 'test-output/pages');

/** Stores the HTML that follows a page's doctype, and gives its path on any server that `serveExamples` started. */
export function publishPage(html) {
  const name = randomUUID();
  mkdirSync(pagesFolder, { recursive: true });
  writeFileSync(join(pagesFolder, name), `<!doctype html><script>${ERROR_COLLECTOR}</script>${html}`);
  return `page/${name}`;
}

/** A Vite plugin that serves the published pages, and makes the examples' page collect its errors as they do. */
function testPages() {
  return {
    name: 'inlay-test-pages',
    transformIndexHtml: () => [{ tag: 'script', children: ERROR_COLLECTOR }],
    configureServer(server) {
      server.middlewares.use('/page/', (request, response) => {
        response.setHeader('Content-Type', 'text/html; charset=utf-8');
        response.end(readFileSync(join(pagesFolder, basename(request.url))));
      });
    },
  };
}

/** Serves the examples on a loopback port, from the packages' sources as they are now. */
export async function serveExamples() {
  const { createServer } = await import('vite');
  const cacheDir = mkdtempSync(join(root, 'docs-site/node_modules/.vite-tests-'));
  const server = await createServer({
    configFile: join(root, 'docs-site/examples/vite.config.mjs'),
    plugins: [serveCorpus(), testPages()],
    server: { port: 0, host: '127.0.0.1', hmr: false, watch: null },
    // Bundled, the packages cost a page a dozen requests. File by file they cost it some three hundred.
    optimizeDeps: { include: packageNames.flatMap(entryPointsOf).map(({ id }) => `@inlay2d/${id}`) },
    cacheDir,
    logLevel: 'error',
  });
  await server.listen();
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      rmSync(cacheDir, { recursive: true, force: true });
    },
  };
}

/** As Vitest's global setup, starts one server for all test files. */
export async function setup() {
  const { url, close } = await serveExamples();
  process.env.INLAY_EXAMPLES_URL = url;
  return close;
}
