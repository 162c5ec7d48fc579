// Bundles each entry of budgets/*.mjs as an application would, and fails when one outgrows its limit or holds a
// file that its `without` names. Usage: node scripts/size/check.mjs [part of a name] [--why] [--dist] [--vite]
//   --why   lists the files in each bundle
//   --dist  bundles the build, which is what users get, instead of the source
//   --vite  bundles with Vite instead of esbuild. The limits are set by esbuild, so its output may be 3% larger
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { report } from '../workspace/report.mjs';
import { bundle } from './bundle.mjs';

const flag = { type: 'boolean' };
const { values, positionals } = parseArgs({
  options: { why: flag, dist: flag, vite: flag },
  allowPositionals: true,
});
const folder = new URL('budgets/', import.meta.url);

for (const file of readdirSync(folder)) {
  const { default: budgets } = await import(new URL(file, folder));
  for (const { name, code, maxBytes, without = [] } of budgets) {
    if (!name.includes(positionals[0] ?? '')) continue;
    const { bytes, inputs } = await bundle(code, {
      dist: values.dist,
      bundler: values.vite ? 'vite' : 'esbuild',
    });
    const limit = values.vite ? Math.round(maxBytes * 1.03) : maxBytes;
    const strays = inputs.filter(([path]) => without.some((part) => path.includes(part)));
    report(`${name}: ${bytes} of ${limit} bytes`, [
      ...(bytes > limit ? [`${bytes - limit} bytes too many`] : []),
      ...strays.map(([path]) => `holds ${path}`),
    ]);
    if (values.why) for (const [path, size] of inputs) console.log(`  ${size}\t${path}`);
  }
}
