import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { build } from 'esbuild';

/** Serves `/<side>` as a page that runs that side's bundle. Paths are from the repository's root. */
export async function serveSides(suite = 'engine'): Promise<{ url: string; close(): void }> {
  const bundles = new Map<string, Uint8Array>();
  const bodyOf = async (path: string): Promise<[type: string, body: string | Uint8Array]> => {
    if (/^\/fonts\/\w+\.\w+$/.test(path))
      return ['application/octet-stream', await readFile(`docs-site/public/assets${path}`)];
    if (/^\/[\w-]+$/.test(path))
      return [
        'text/html',
        `<link rel="icon" href="data:,"><canvas></canvas><script type="module" src="${path}.js"></script>`,
      ];
    if (!/^\/[\w-]+\.js$/.test(path)) throw new Error(`Nothing is served at ${path}`);
    if (!bundles.has(path)) {
      const entry = `bench/suites/${suite}/sides${path.replace('.js', '.ts')}`;
      const { outputFiles } = await build({
        entryPoints: [entry],
        bundle: true,
        format: 'esm',
        target: 'es2022',
        minifySyntax: true,
        write: false,
      });
      bundles.set(path, outputFiles[0].contents);
    }
    return ['text/javascript', bundles.get(path)!];
  };
  const server = createServer((request, response) => {
    bodyOf(request.url!.split('?')[0]).then(
      ([type, body]) =>
        // Isolation is what gives performance.now() microseconds.
        response
          .writeHead(200, {
            'content-type': type,
            'cross-origin-opener-policy': 'same-origin',
            'cross-origin-embedder-policy': 'require-corp',
          })
          .end(body),
      (error: unknown) => response.writeHead(404).end(String(error)),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => void server.close(),
  };
}
