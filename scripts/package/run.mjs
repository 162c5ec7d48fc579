import { execFile } from 'node:child_process';

// `npm run` describes this checkout in the environment, and a nested npm would act on that.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package_|lifecycle_|config_local_prefix)/i.test(name),
  ),
);

/** Runs a command to its end. Its output is shown only if it fails, in the rejection. */
export function run(cwd, command, ...args) {
  const shell = process.platform === 'win32' && /^np[mx]$/.test(command);
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, shell, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`.trim())) : resolve(stdout),
    );
  });
}
