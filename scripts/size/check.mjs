// Bundles each entry of budgets/*.mjs as an application would, and fails when one outgrows its limit or holds a
// file that its `without` names. A limit with under 3% of room is reported as TIGHT.
// Usage: node scripts/size/check.mjs [part of a name] [--why] [--dist] [--vite]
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
/** The share of a limit that should be free, so that no ordinary change meets it. */
const ROOM = 0.03;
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
    if (!values.vite && bytes <= limit && bytes > limit * (1 - ROOM)) {
      console.log(`TIGHT  ${name}: only ${(100 * (1 - bytes / limit)).toFixed(1)}% of the limit is free`);
    }
    if (values.why) for (const [path, size] of inputs) console.log(`  ${size}\t${path}`);
  }
}
