import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryPointsOf, packageNames, root } from '../../scripts/workspace/packages.mjs';

const GUIDE = {
  Start: ['getting-started', 'tutorial-2048', 'other-engines'],
  'On their own': ['korma-geom', 'korma-shape', 'korma-bvh', 'resolution', 'bitmap'],
  'Building a scene': [
    'view-tree',
    'views',
    'art',
    'graphics',
    'text-bitmapfont',
    'input',
    'time',
    'cameras-and-scenes',
    'effects',
    'svg',
    'layouts',
    'ui',
    'containers-boardgame',
    'stage-dom',
  ],
  Rendering: [
    'batch-regl',
    'backend-webgl',
    'backend-canvas',
    'custom-rendering',
    'render-commands',
    'writing-a-backend',
  ],
  Reference: ['architecture', 'performance', 'limits', 'from-korge'],
};

/** The guide's pages under their own titles. Throws if one is not listed above, as no reader would find it. */
export function guideSidebar() {
  const folder = join(root, 'docs-site/guide');
  const listed = Object.values(GUIDE).flat();
  const unlisted = readdirSync(folder).find(
    (file) => file.endsWith('.md') && !listed.includes(file.slice(0, -3)),
  );
  if (unlisted) throw new Error(`Add guide/${unlisted} to the sidebar in docs-site/.vitepress/sidebars.mjs`);
  return Object.entries(GUIDE).map(([text, pages]) => ({
    text,
    items: pages.map((page) => ({
      text: /^# (.+)/m.exec(readFileSync(join(folder, `${page}.md`), 'utf8'))?.[1] ?? page,
      link: `/guide/${page}`,
    })),
  }));
}

/** For each entry point, a sidebar with its own exports and links to the others. */
export function apiSidebars() {
  const file = join(root, 'docs-site/api/typedoc-sidebar.json');
  const generated = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : [];
  const flatten = (item) => [item, ...(item.items ?? []).flatMap(flatten)];
  const items = generated.flatMap(flatten);
  const entries = packageNames.flatMap(entryPointsOf).map(({ id }) => ({ text: id, link: `/api/${id}/` }));

  const sidebars = { '/api/': [{ text: 'Packages', items: entries }] };
  for (const entry of entries) {
    const kinds = items.find(({ link }) => link === entry.link)?.items?.filter(({ link }) => !link) ?? [];
    sidebars[entry.link] = [
      { text: 'Packages', collapsed: true, items: entries.filter((other) => other !== entry) },
      { ...entry, items: kinds },
    ];
  }
  return sidebars;
}
