// Bundles each entry of budgets/*.mjs as an application would, and fails when one outgrows its limit.
// Usage: node scripts/size/check.mjs [part of a name] [--why]
import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from '../workspace/packages.mjs';

const why = process.argv.includes('--why');
const filter = process.argv.slice(2).find((arg) => !arg.startsWith('--')) ?? '';
const folder = new URL('budgets/', import.meta.url);

for (const file of readdirSync(folder)) {
  const { default: budgets } = await import(new URL(file, folder));
  for (const { name, code, maxBytes, without = [] } of budgets) {
    if (!name.includes(filter)) continue;
    const { outputFiles, metafile } = await build({
      stdin: { contents: code, resolveDir: root },
      absWorkingDir: root,
      tsconfig: 'tsconfig.base.json',
      bundle: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      write: false,
      metafile: true,
    });
    const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length;
    const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
      ([, i]) => i.bytesInOutput,
    );
    const strays = inputs.map(([path]) => path).filter((path) => without.some((part) => path.includes(part)));
    const ok = bytes <= maxBytes && strays.length === 0;
    console.log(`${ok ? 'ok    ' : 'FAILED'} ${name}: ${bytes} of ${maxBytes} bytes`, ...strays);
    if (why) for (const [path, input] of inputs) console.log(`  ${input.bytesInOutput}\t${path}`);
    if (!ok) process.exitCode = 1;
  }
}
