// A release's programs are the TypeScript files at the top of its `programs` folder. Each throws when a result is
// wrong. One named *.page.ts runs in a browser, and the others in Node.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { launchBrowser } from '../browser/chromium.mjs';
import { root } from '../workspace/packages.mjs';
import { report } from '../workspace/report.mjs';
import { COMPILER_OPTIONS } from './type-faults.mjs';

const TIMEOUT = 180_000;

function compile(files) {
  const options = { ...COMPILER_OPTIONS, types: ['node'], noImplicitOverride: true, noEmit: false };
  const program = ts.createProgram(files, options);
  program.emit();
  const host = ts.createCompilerHost(options);
  return ts.getPreEmitDiagnostics(program).map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trim());
}

function runInNode(file) {
  const { status, stderr, error } = spawnSync(process.execPath, [file], {
    encoding: 'utf8',
    timeout: TIMEOUT,
  });
  return status === 0 ? [] : [error?.message ?? stderr];
}

async function runInPage(file) {
  const browser = await launchBrowser();
  try {
    // The empty tsconfig keeps the repository's `paths` from leading to the sources.
    const options = { bundle: true, format: 'esm', write: false, tsconfigRaw: {}, logLevel: 'silent' };
    const { outputFiles } = await build({ entryPoints: [file], ...options });
    const page = await browser.newPage();
    const crashed = page.waitForEvent('pageerror', { timeout: 0 }).then((error) => Promise.reject(error));
    const finished = page
      .addScriptTag({ type: 'module', content: `${outputFiles[0].text}\nwindow.finished = true;` })
      .then(() => page.waitForFunction('window.finished', null, { timeout: TIMEOUT }));
    await Promise.race([crashed, finished]);
    return [];
  } catch (error) {
    return [error.message];
  } finally {
    await browser.close();
  }
}

/** Copies a release's programs into `project`, then compiles and runs them against the packages installed there. */
export async function checkPrograms(release, folder, project) {
  cpSync(folder, join(project, 'programs'), { recursive: true });
  mkdirSync(join(project, 'node_modules/@napi-rs'));
  const canvas = 'node_modules/@napi-rs/canvas';
  symlinkSync(join(root, 'scripts', canvas), join(project, canvas), 'junction');

  const names = readdirSync(folder).filter((name) => name.endsWith('.ts'));
  report(`Programs of ${release} compile`, compile(names.map((name) => join(project, 'programs', name))));
  for (const name of names) {
    const run = name.endsWith('.page.ts') ? runInPage : runInNode;
    report(`${name} of ${release} runs`, await run(join(project, 'programs', name.replace(/ts$/, 'js'))));
  }
}
