// Checks that importing brings only what is used. Usage: node scripts/size/shaking.mjs, after a build.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { entryPointsOf, filesIn, packageNames, packagePath } from '../workspace/packages.mjs';
import { report } from '../workspace/report.mjs';
import { bundle, bundlerNames } from './bundle.mjs';
import { findPinned } from './pinned.mjs';

const unusedImports = packageNames
  .flatMap(entryPointsOf)
  .map(({ id }, i) => `import '@inlay2d/${id}'; import * as unused${i} from '@inlay2d/${id}';`)
  .join('\n');
for (const bundler of bundlerNames) {
  const { text, inputs } = await bundle(unusedImports, { dist: true, bundler });
  report(
    `${bundler}: bare and unused imports bundle to nothing`,
    text.trim() ? [text.slice(0, 200), ...inputs] : [],
  );
}

// Bundlers drop the files that an export does not reach, so what is left to check is the inside of each file.
for (const name of packageNames) {
  const dist = packagePath(name, 'dist');
  const faults = [];
  for (const file of filesIn(dist, '.js').filter((path) => !relative(dist, path).startsWith('vendor'))) {
    const found = await findPinned(readFileSync(file, 'utf8'));
    if (!found.length) continue;
    const pinned = [...new Set(found.flatMap((it) => it.pinned))].join(', ');
    faults.push(
      `${relative(dist, file)}: importing ${found.map((it) => it.name).join(' or ')} brings ${pinned}`,
    );
  }
  report(`${name}: each export brings only what it uses`, faults);
}
