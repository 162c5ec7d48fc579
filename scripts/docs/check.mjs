// Usage: node scripts/docs/check.mjs [file.md …]
// Type-checks every TypeScript sample in the guides and READMEs, and runs those that state a result.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { filesIn, packageNames, packagePath, root } from '../workspace/packages.mjs';
import { extractSamples } from './samples/extract.mjs';
import { runSamples } from './samples/run.mjs';
import { typeCheckSamples } from './samples/type-check.mjs';

const named = process.argv.slice(2).map((file) => resolve(file));
const everyPage = [
  ...readdirSync(root)
    .filter((file) => file.endsWith('.md'))
    .map((file) => join(root, file)),
  ...packageNames.map((name) => packagePath(name, 'README.md')).filter(existsSync),
  ...filesIn(join(root, 'docs-site/guide'), '.md'),
];
const samples = (named.length ? named : everyPage).flatMap((file) =>
  extractSamples(relative(root, file), readFileSync(file, 'utf8')),
);

const typeProblems = typeCheckSamples(samples);
const { problems: runProblems, compared } = await runSamples(samples);
const problems = [...typeProblems, ...runProblems];
for (const { file, line, message } of problems) console.error(`${file}:${line}: ${message}`);
console.log(
  `${samples.length} samples type-checked, ${compared} results compared, ${problems.length} problems`,
);
// A sample may have left a timer running.
process.exit(problems.length ? 1 : 0);
