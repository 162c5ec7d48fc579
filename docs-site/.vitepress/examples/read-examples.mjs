import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../../../scripts/workspace/packages.mjs';

const folder = join(root, 'docs-site/examples');
const read = (file) => readFileSync(join(folder, file), 'utf8');

/** The gallery's sections, in order. An example that is in none goes under "Views". */
const SECTIONS = {
  Games: ['2048', 'klondike', 'hex-tiles'],
  Geometry: ['vector-editor', 'paths', 'bvh-queries', 'scale-modes', 'anchors'],
  Views: [],
  'Layout and board games': [
    'alignment',
    'docking',
    'grid-pane',
    'camera-pane',
    'boardgame-containers',
    'hex-coordinates',
  ],
  'Input and motion': ['widgets', 'input', 'tweens', 'camera', 'camera-follow', 'scenes'],
  Rendering: ['effects', 'sprite-stress', 'backends', 'custom-rendering', 'custom-shader'],
  'Inside other engines': ['guest-pixi', 'guest-pixi-bvh', 'guest-three', 'guest-regl'],
};

/** Width ÷ height in a wide column and on a phone. Most examples are drawn for 16:10. */
const ASPECTS = { widgets: [1.1, 0.65], 2048: [1.2, 0.75], klondike: [1.2, 0.65], 'hex-tiles': [1.2, 0.65] };

/** `main.ts` and every file that it imports by a relative path, at any depth. */
function sourceFiles(name) {
  const files = new Set([`${name}/main.ts`]);
  for (const file of files) {
    for (const [, path] of read(file).matchAll(/from '(\.[^']*)'/g)) {
      const imported = `${posix.join(posix.dirname(file), path)}.ts`;
      if (imported !== 'example.ts') files.add(imported);
    }
  }
  return [...files];
}

function describe(name) {
  const comment = /^\/\*\*([^]*?)\*\//.exec(read(`${name}/main.ts`))?.[1] ?? '';
  const [title, ...rest] = comment
    .replace(/^ *\* ?/gm, '')
    .trim()
    .split('\n');
  const description = rest.join(' ').trim();
  if (!description)
    throw new Error(`examples/${name}/main.ts must begin with a doc comment: a title, then a description`);
  const section = Object.keys(SECTIONS).find((key) => SECTIONS[key].includes(name)) ?? 'Views';
  return {
    name,
    title,
    description,
    section,
    aspects: ASPECTS[name] ?? [1.6, 1.6],
    files: sourceFiles(name),
  };
}

/** Every example in gallery order, with the title and description from its leading doc comment. */
export function readExamples() {
  const rank = ({ name, section }) =>
    Object.keys(SECTIONS).indexOf(section) * 100 + SECTIONS[section].indexOf(name);
  return readdirSync(folder)
    .filter((name) => existsSync(join(folder, name, 'main.ts')))
    .map(describe)
    .sort((a, b) => rank(a) - rank(b));
}
