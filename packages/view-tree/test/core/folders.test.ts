import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const SOURCE = fileURLToPath(new URL('../../src', import.meta.url));
/** A folder may import those before it. */
const ORDER = [
  'events',
  'state',
  'recording',
  'tree',
  'time',
  'input',
  'alignment',
  'views',
  'graphics',
  'effects',
  'camera',
  'pixels',
  'scenes',
];

test('folders import only those below them', () => {
  const upwards = [];
  for (const file of readdirSync(SOURCE, { recursive: true }).filter((name) => /[\\/].*\.ts$/.test(name))) {
    const [from] = file.split(sep);
    expect(ORDER).toContain(from);
    const imports = readFileSync(join(SOURCE, file), 'utf8').matchAll(/^import (type )?[^;]*'(\.[^']*)';/gm);
    for (const [, typeOnly, path] of imports) {
      const [to] = join(dirname(file), path).split(sep);
      // A node points back at its view, so all may name the types of the views.
      if (ORDER.indexOf(to) > ORDER.indexOf(from) && !(typeOnly && to === 'tree'))
        upwards.push(`${file}: ${path}`);
    }
  }
  expect(upwards).toEqual([]);
});
