// Usage: node scripts/compat/freeze.mjs <name>, after `npm run reports`.
// Keeps today's API reports as the declarations of a release, to which `npm run check:released` holds later code.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { entryPointsOf, filesIn, packageNames, packagePath } from '../workspace/packages.mjs';
import { releasesFolder } from './releases.mjs';

/** Packages whose README says that their exports may still change. */
const NOT_YET_API = ['render-gpu'];

const [release] = process.argv.slice(2);
if (!release) throw new Error('Name the release: node scripts/compat/freeze.mjs <name>');
const folder = join(releasesFolder, release, 'api');
if (existsSync(folder)) throw new Error(`${folder} exists, and a release never changes`);

/** A report shows neither that a constructor is private nor that a class is exported only as a type. */
function completeClasses(text, declarationFiles, module) {
  return text.replace(/^export ((?:abstract )?class (\w+)[^]*?^})$/gm, (whole, declaration, name) => {
    if (!(name in module)) return `${declaration}\nexport type { ${name} }`;
    const privateConstructor = new RegExp(`class ${name}\\b((?!\n})[^])*private constructor`);
    const isClosed = declarationFiles.some((each) => privateConstructor.test(each));
    return isClosed ? whole.replace(/}$/, '    private constructor();\n}') : whole;
  });
}

const promised = packageNames.filter((name) => !NOT_YET_API.includes(name));
for (const { name, id, file: entry } of promised.flatMap(entryPointsOf)) {
  const report = readFileSync(packagePath(name, 'api', `${id.replace('/', '-')}.api.md`), 'utf8');
  const lines = report.split('```')[1].split(/\r?\n/).slice(1);
  const text = lines.filter((line) => !/^\s*(\/\/|$)/.test(line)).join('\n');
  const built = filesIn(packagePath(name, 'dist'), '.d.ts').map((each) => readFileSync(each, 'utf8'));
  const module = await import(pathToFileURL(packagePath(name, 'dist', `${entry}.js`)));
  const file = join(folder, `${id}.d.ts`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${completeClasses(text, built, module)}\n`);
}
console.log(`Wrote ${folder}`);
