// Installs Inlay in each way that a user can, outside the checkout, and uses what arrives.
// Usage: node scripts/package/installs.mjs [alone] [tarballs] [git], after a build. "git" installs the last commit.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, transform } from 'esbuild';
import * as ownVite from 'vite';
import { launchBrowser } from '../browser/chromium.mjs';
import { entryPointsOf, manifestOf, packageNames, root } from '../workspace/packages.mjs';
import { report } from '../workspace/report.mjs';
import { createProject, fixture } from './project.mjs';
import { pageWith, sceneChecker } from './scene-check.mjs';
import { packAll } from './tarballs.mjs';

const NODE16 = { module: 'Node16', moduleResolution: 'Node16' };
const BUNDLER = { module: 'ESNext', moduleResolution: 'Bundler' };
const entryPoints = packageNames.flatMap(entryPointsOf);
const ids = entryPoints.map(({ id }) => id);
const installedIn = (...path) => readdirSync(join(...path)).filter((name) => !name.startsWith('.'));
const viteConfig = ({ folder }) => ({ root: folder, configFile: false, logLevel: 'error' });
const local = { host: '127.0.0.1', port: 0 };

async function check(title, body) {
  try {
    await body();
    report(title);
  } catch (error) {
    report(title, [error.message]);
  }
}

async function showsScene(server, path = '') {
  try {
    await checkScene(server.resolvedUrls.local[0] + path);
  } finally {
    await server.close();
  }
}

/** Serves a folder's files as they are. */
const serve = (project, outDir) =>
  ownVite.preview({ ...viteConfig(project), appType: 'mpa', build: { outDir }, preview: local });

/** What has to work however the packages came, `prefix` being what their names start with. */
async function checkUses(title, project, prefix, vite) {
  const scene = fixture('scene.ts').replaceAll('@inlay2d/', prefix);
  project.write('scene.ts', scene);
  project.write('index.html', pageWith('<script type="module" src="./scene.ts"></script>'));

  await check(`${title}: every package loads in bare Node, through import and require`, () => {
    project.write('load-all.mjs', fixture('load-all.mjs'));
    return project.node('load-all.mjs', prefix, ...ids);
  });
  await check(`${title}: the declarations compile under node16 and bundler resolution`, async () => {
    const everything = scene + ids.map((id, i) => `export * as all${i} from '${prefix}${id}';\n`).join('');
    for (const file of ['all.mts', 'all.cts']) project.write(file, everything);
    await project.compile(['all.mts', 'all.cts'], { ...NODE16, noEmit: true });
    await project.compile(['all.mts'], { ...BUNDLER, noEmit: true });
  });
  await check(`${title}: Vite's build draws the scene`, async () => {
    await vite.build(viteConfig(project));
    await showsScene(await serve(project, 'dist'));
  });
  await check(`${title}: Vite's development server draws the scene`, async () => {
    const optimizeDeps = { entries: 'index.html' };
    const server = await vite.createServer({ ...viteConfig(project), optimizeDeps, server: local });
    await showsScene(await server.listen());
  });
  await check(`${title}: the CommonJS builds draw the scene`, async () => {
    project.write('scene.cjs', (await transform(scene, { loader: 'ts', format: 'cjs' })).code);
    const { metafile } = await build({
      absWorkingDir: project.folder,
      entryPoints: ['scene.cjs'],
      outfile: 'required.js',
      bundle: true,
      metafile: true,
    });
    assert.deepEqual(
      Object.keys(metafile.inputs).filter((file) => !file.endsWith('.cjs')),
      [],
    );
    project.write('required.html', pageWith('<script src="required.js"></script>'));
    await showsScene(await serve(project, '.'), 'required.html');
  });
}

// Tarballs are installed with --offline, so that no registry is ever asked for a package of ours.
const installs = {
  async alone(project) {
    await project.install('--offline', tarballs['korma-geom']);
    await check('alone: korma-geom brings no other package', () => {
      assert.deepEqual(installedIn(project.folder, 'node_modules'), ['@inlay2d']);
      assert.deepEqual(installedIn(project.folder, 'node_modules/@inlay2d'), ['korma-geom']);
    });
    await check('alone: it compiles without the DOM, and runs through import and require', async () => {
      for (const file of ['use.mts', 'use.cts']) project.write(file, fixture('geometry.ts'));
      await project.compile(['use.mts'], { ...BUNDLER, lib: ['ES2022'], noEmit: true });
      await project.compile(['use.mts', 'use.cts'], { ...NODE16, lib: ['ES2022'] });
      for (const file of ['use.mjs', 'use.cjs']) await project.node(file);
    });
  },

  async tarballs(project) {
    const { regl } = manifestOf('batch-regl').dependencies;
    await project.install('--prefer-offline', `vite@${ownVite.version}`, `regl@${regl}`);
    await project.install('--offline', ...Object.values(tarballs));
    const vite = await import(pathToFileURL(createRequire(join(project.folder, '/')).resolve('vite')));
    await checkUses('tarballs', project, '@inlay2d/', vite);
    await check('tarballs: the packages that need no DOM compile without it', () => {
      const withDom = ['render-gpu/webgl', 'batch-regl', 'backend-webgl', 'backend-canvas', 'stage-dom'];
      const pure = ids.filter((id) => !withDom.includes(id));
      project.write('pure.mts', pure.map((id, i) => `export * as all${i} from '@inlay2d/${id}';\n`).join(''));
      return project.compile(['pure.mts'], { ...NODE16, lib: ['ES2022'], noEmit: true });
    });
    await check('tarballs: a page with an import map and no bundler draws the scene', async () => {
      const imports = Object.fromEntries(
        entryPoints.map(({ name, id, file }) => [
          `@inlay2d/${id}`,
          `./node_modules/@inlay2d/${name}/dist/${file}.js`,
        ]),
      );
      const { code } = await transform(fixture('scene.ts'), { loader: 'ts' });
      const map = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
      project.write('plain.html', pageWith(`${map}<script type="module">${code}</script>`));
      await showsScene(await serve(project, '.'), 'plain.html');
    });
  },

  async git(project) {
    await project.install('--prefer-offline', `git+${pathToFileURL(join(root, '.'))}`.replace(/\/$/, ''));
    await check('git: it brings only regl, for its types', () =>
      assert.deepEqual(installedIn(project.folder, 'node_modules'), ['inlay2d', 'regl']),
    );
    await checkUses('git', project, 'inlay2d/', ownVite);
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(installs);
const unknown = chosen.find((name) => !Object.hasOwn(installs, name));
if (unknown) throw new RangeError(`An install must be one of ${Object.keys(installs)}, got ${unknown}`);

const { folder, tarballs } = await packAll();
const browser = await launchBrowser();
const checkScene = sceneChecker(browser);
try {
  for (const name of chosen) {
    await installs[name](createProject(join(folder, name))).catch((error) => report(name, [error.message]));
  }
} finally {
  await browser.close();
}
