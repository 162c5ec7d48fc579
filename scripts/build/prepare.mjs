// The root package's `prepare` script, which is what builds `inlay2d` when it is installed from git.
// pnpm also runs it after each install in a checkout, where nothing needs a build. When pnpm installs
// from git it goes on to `prepack`, which passes --always.
const underPnpm = /pnpm(\.\w+)?$/.test(process.env.npm_execpath ?? '');

if (!underPnpm || process.argv.includes('--always')) {
  await import('./build.mjs');
  const { assembleRootPackage } = await import('./root-package.mjs');
  assembleRootPackage();
}
