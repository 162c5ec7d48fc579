// The checks that guard the docs must be able to fail.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { findDeadLinks } from '../../scripts/docs/dead-links.mjs';
import { root } from '../../scripts/workspace/packages.mjs';
import { generateApi } from '../.vitepress/api/generate.mjs';

function fixture(name, files) {
  const folder = join(root, 'test-output/site-checks', name);
  rmSync(folder, { recursive: true, force: true });
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

test('links to a missing page, anchor or picture, or out of the sub-path, are dead', () => {
  const live = ['/docs/', 'b.html#here', '../index.html', '/docs/guide/b.html', 'https://example.com/'];
  const dead = ['c.html', 'b.html#gone', '#here', '/guide/b.html'];
  const folder = fixture('links', {
    'index.html': '<img src="gone.png">',
    'guide/a.html': [...live, ...dead].map((link) => `<a href="${link}">a</a>`).join(''),
    'guide/b.html': '<h2 id="here">b</h2>',
  });
  expect(findDeadLinks(folder, '/docs/').map(({ link }) => link)).toEqual([...dead, 'gone.png']);
});

test('the sample check reports each kind of wrong sample by its line, and no right one', () => {
  const samples = [
    "import { Angle } from '@inlay2d/korma-geom'; Angle.QUARTER.radians; // => 1.571",
    "({ x: 1 / 3, list: ['a', null] }); // => { x: 0.33, list: ['a', null] }",
    "const wrongType: number = 'a'; // wrong",
    "import { missing } from '@inlay2d/korma-geom'; // wrong",
    '1.4; // => 1 /* wrong */',
    'Math.PI; // => 3.141 /* wrong */',
    '[1, 2]; // => [1] /* wrong */',
    '({ x: 1, y: 2 }); // => { x: 1 } /* wrong */',
    'const notAnExpression = 1; // => 1 /* wrong */',
    'if (Date.now() < 0) 1; // => 1 /* wrong */',
    "JSON.parse('{'); // => 1 /* throws */",
    'await new Promise(() => {}); // => 1 /* throws */',
  ];
  const folder = fixture('samples', {
    'page.md': samples.map((code) => `\`\`\`ts\n${code}\n\`\`\`\n`).join(''),
  });
  const command = [join(root, 'scripts/docs/check.mjs'), join(folder, 'page.md')];
  const { status, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  const reported = Array.from(stderr.matchAll(/page\.md:(\d+):/g), (match) => Number(match[1]));
  // A sample that throws is reported at its opening fence.
  const wrong = samples.flatMap((code, i) =>
    code.includes('wrong') ? [3 * i + 2] : code.includes('throws') ? [3 * i + 1] : [],
  );
  expect(reported.sort((a, b) => a - b)).toEqual(wrong);
  expect(status).toBe(1);
});

async function documentPackages(name, extraCode) {
  const config = pathToFileURL(join(root, 'docs-site/typedoc.config.mjs'));
  const folder = fixture(name, {
    'a/src/index.ts': `/** A. @packageDocumentation */
      /** A view. */ export class View {
        /** Pixels from the left. */ get x() { return 0; } }`,
    'b/src/index.ts': `/** B. @packageDocumentation */
      /** Options. */ export interface Options {
        /** {@inheritDoc View.x} */ x: number }
      ${extraCode}`,
    'tsconfig.json': JSON.stringify({ compilerOptions: { lib: ['ES2022'], types: [] } }),
    'typedoc.config.mjs': `import config from '${config}';
      export default {
        ...config,
        plugin: config.plugin.map((name) => name.replace(/^\\./, '../../../docs-site')),
        entryPoints: ['a/src/index.ts', 'b/src/index.ts'],
        tsconfig: 'tsconfig.json',
      };`,
  });
  return { folder, ...(await generateApi(['--options', join(folder, 'typedoc.config.mjs')])) };
}

test('an option takes its text from a property in another package', async () => {
  const { folder, ok, output } = await documentPackages('documented', '');
  expect({ ok, output }).toEqual({ ok: true, output: '' });
  expect(readFileSync(join(folder, 'api/b/interfaces/Options.md'), 'utf8')).toContain(
    'Pixels from the left.',
  );
});

test.each([
  [
    'an undocumented export or member',
    '/** C. */ export class C { size = 1 } export function bare() {}',
    /C.size has no doc[^]*bare has no doc/,
  ],
  ['a link to nothing', '/** See {@link nowhere}. */ export const one = 1;', /link to "nowhere"/],
])('%s fails the API pages', async (_, code, message) => {
  const { ok, output } = await documentPackages('faulty', code);
  expect(output).toMatch(message);
  expect(ok).toBe(false);
});
