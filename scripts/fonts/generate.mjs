// Writes the built-in font of text-bitmapfont and the examples' bold font, each with its licence.
// Usage: node scripts/fonts/generate.mjs
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../workspace/packages.mjs';
import { fontFiles } from './font-files.mjs';

for (const [path, content] of Object.entries(await fontFiles())) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), content);
  console.log(`${path}: ${content.length} bytes`);
}
