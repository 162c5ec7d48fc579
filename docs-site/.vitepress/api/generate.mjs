import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../../scripts/workspace/packages.mjs';

const site = join(root, 'docs-site');

/** Runs typedoc with `docs-site/typedoc.config.mjs`, which writes `docs-site/api`. Resolves to whether it succeeded, and what it printed. */
export function generateApi(extraArguments = [], { signal } = {}) {
  const typedoc = join(site, 'node_modules/typedoc/bin/typedoc');
  const options = ['--logLevel', 'Warn', ...extraArguments];
  const child = spawn(process.execPath, [typedoc, ...options], { cwd: site, signal });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  return new Promise((resolve) => {
    child.on('error', (error) => resolve({ ok: false, output: error.message }));
    child.on('close', (status) => resolve({ ok: status === 0, output }));
  });
}

/** A Vite plugin that writes the API pages once the dev server is up. Requests for them wait until then. */
export function generateApiInBackground() {
  return {
    name: 'inlay-api-pages',
    configureServer({ httpServer, middlewares, config }) {
      const controller = new AbortController();
      let generated;
      httpServer.once('close', () => controller.abort());
      httpServer.once('listening', () => {
        generated = generateApi(['--treatWarningsAsErrors', 'false'], controller).then(({ output }) => {
          if (output && !controller.signal.aborted) config.logger.warn(output);
        });
      });
      middlewares.use((request, _response, next) => {
        if (/\/api\/.*\.md\b/.test(request.url)) generated.then(() => next());
        else next();
      });
    },
  };
}
