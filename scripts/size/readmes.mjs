// Checks the size that each package's README states. Usage: node scripts/size/readmes.mjs [--update], after a build.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { packageNames, packagePath } from '../workspace/packages.mjs';
import { report } from '../workspace/report.mjs';
import { bundle } from './bundle.mjs';

const LINE = /^Size: about ([\d.]+) kB .*$/m;
// Wide enough that a small fix, or another version of zlib, needs no new figure.
const TOLERANCE = 0.03;

for (const name of packageNames) {
  const file = packagePath(name, 'README.md');
  const kB = (await bundle(`export * from '@inlay2d/${name}'`, { dist: true })).bytes / 1000;
  let text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (text && process.argv.includes('--update')) {
    const line = `Size: about ${kB.toFixed(1)} kB minified and gzipped, for every export and all that they import.`;
    text = LINE.test(text) ? text.replace(LINE, line) : `${text.trimEnd()}\n\n${line}\n`;
    writeFileSync(file, text);
  }
  const stated = LINE.exec(text)?.[1];
  const right = Math.abs(stated - kB) <= Math.max(0.05, kB * TOLERANCE);
  report(
    `${name}: ${kB.toFixed(1)} kB in all`,
    right ? [] : [`README.md says ${stated ?? 'nothing'}: npm run reports`],
  );
}
