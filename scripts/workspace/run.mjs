// Installs the workspace if it is missing or stale, then runs one command with the toolchain on
// PATH. This is what lets `npm start` and `npm test` work on a machine that has only Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { root } from './packages.mjs';
import { PNPM } from './pnpm.mjs';

const env = { ...process.env };
const pathKey = Object.keys(env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
env[pathKey] = join(root, 'node_modules/.bin') + delimiter + env[pathKey];

function run(command, args) {
  const shell = process.platform === 'win32';
  const { status, error } = spawnSync(command, args, { cwd: root, env, stdio: 'inherit', shell });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

const stamp = join(root, 'node_modules/.installed-lockfile');
const hash = createHash('sha256')
  .update(readFileSync(join(root, 'pnpm-lock.yaml')))
  .digest('hex');
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== hash) {
  run('npx', ['-y', PNPM, 'install', '--frozen-lockfile', '--config.confirm-modules-purge=false']);
  writeFileSync(stamp, hash);
}

const [command, ...args] = process.argv.slice(2);
if (command) run(command, args);
