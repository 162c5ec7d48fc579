// Usage: node scripts/docs/build.mjs [--base /sub/path/] [--out folder] [--without-api]
// Builds the docs site to static files. An undocumented export or a dead link fails it.
import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { generateApi } from '../../docs-site/.vitepress/api/generate.mjs';
import { root } from '../workspace/packages.mjs';
import { findDeadLinks } from './dead-links.mjs';

const { values } = parseArgs({
  options: { base: { type: 'string' }, out: { type: 'string' }, 'without-api': { type: 'boolean' } },
});
const site = join(root, 'docs-site');
const base = `/${values.base ?? ''}/`.replace(/\/+/g, '/');
const out = resolve(values.out ?? join(site, '.vitepress/dist'));
const withApi = !values['without-api'];

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (withApi) {
  const { ok, output } = await generateApi();
  if (!ok) fail(output);
}

const vitepress = join(site, 'node_modules/vitepress/bin/vitepress.js');
const { status } = spawnSync(process.execPath, [vitepress, 'build', site, '--base', base, '--outDir', out], {
  stdio: 'inherit',
  env: { ...process.env, INLAY_DOCS_WITHOUT_API: withApi ? '' : '1' },
});
if (status !== 0) fail('VitePress could not build the site.');

const dead = findDeadLinks(out, base).filter(({ link }) => withApi || !link.includes('/api/'));
if (dead.length) fail(dead.map(({ page, link }) => `${page}: dead link to ${link}`).join('\n'));
console.log(`Built ${out}, to be served at ${base}`);
