import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { build } from 'esbuild';
import { root } from '../../workspace/packages.mjs';
import { instrument, statedLines } from './instrument.mjs';
import { matches } from './matches.mjs';

// A native module cannot be bundled, and would not be found from the temporary folder.
const nativeModules = {
  name: 'native-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^@napi-rs\// }, ({ path }) => ({
      path: import.meta.resolve(path),
      external: true,
    }));
  },
};

async function execute(code, outfile) {
  await build({
    stdin: { contents: instrument(code), loader: 'ts', resolveDir: join(root, 'docs-site') },
    tsconfig: join(root, 'tsconfig.base.json'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [nativeModules],
    logLevel: 'silent',
    outfile,
  });
  let stalled;
  try {
    // Node would otherwise exit without a word when a sample awaits something that never happens.
    await new Promise((resolve, reject) => {
      stalled = () => reject(new Error('it awaits a promise that never settles'));
      process.once('beforeExit', stalled);
      import(pathToFileURL(outfile).href).then(resolve, reject);
    });
  } finally {
    process.off('beforeExit', stalled);
  }
}

/** Runs the samples that state results, in a temporary folder, and compares each result. */
export async function runSamples(samples) {
  const problems = [];
  let compared = 0;
  const folder = mkdtempSync(join(tmpdir(), 'inlay-samples-'));
  const previous = process.cwd();
  process.chdir(folder);
  for (const [index, { file, line: start, code }] of samples.entries()) {
    const unseen = new Set(statedLines(code));
    if (!unseen.size) continue;
    const report = (line, message) => problems.push({ file, line, message });
    globalThis.__stated = (line, actual, stated) => {
      unseen.delete(line);
      compared++;
      if (!matches(actual, stated)) report(line, `states ${inspect(stated)}, but gives ${inspect(actual)}`);
    };
    try {
      await execute(code, join(folder, `${index}.mjs`));
      for (const line of unseen)
        report(line, 'this result was never compared: it must follow an expression that runs');
    } catch (error) {
      report(start, `the sample failed: ${error}`);
    }
  }
  process.chdir(previous);
  rmSync(folder, { recursive: true });
  return { problems, compared };
}
