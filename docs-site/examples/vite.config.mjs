import { fileURLToPath } from 'node:url';
import { sourceAliases } from '../../scripts/workspace/packages.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default {
  root: here('.'),
  publicDir: here('../public'),
  cacheDir: here('../node_modules/.vite-examples'),
  // Without this a missing asset would be answered with the index page instead of a 404.
  appType: 'mpa',
  resolve: { alias: sourceAliases },
  optimizeDeps: { entries: ['*/main.ts'] },
};
