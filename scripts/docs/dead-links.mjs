import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { filesIn } from '../workspace/packages.mjs';

const ORIGIN = 'https://site.invalid';

/**
 * The links in a built site, served at `base`, that lead to no file or to no anchor in it. VitePress itself checks
 * neither anchors nor the links of sidebars and components. Links to other sites are not followed.
 */
export function findDeadLinks(folder, base) {
  const idsByPath = new Map();
  const links = [];
  for (const file of filesIn(folder)) {
    const page = relative(folder, file).replaceAll(sep, '/');
    const html = page.endsWith('.html') ? readFileSync(file, 'utf8') : '';
    const values = (pattern) => new Set(Array.from(html.matchAll(pattern), (match) => match[1]));
    idsByPath.set(base + page, values(/<\w[^<>]* id="([^"]*)"/g));
    for (const link of values(/<\w[^<>]* (?:href|src)="([^"]*)"/g)) links.push({ page, link });
  }
  return links.filter(({ page, link }) => {
    const { origin, pathname, hash } = new URL(link, ORIGIN + base + page);
    if (origin !== ORIGIN) return false;
    const ids = idsByPath.get(decodeURIComponent(pathname).replace(/\/$/, '/index.html'));
    return !ids || (hash !== '' && !ids.has(decodeURIComponent(hash.slice(1))));
  });
}
