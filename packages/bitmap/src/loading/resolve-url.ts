// Two letters at least, so that a Windows drive is not taken for a scheme.
const SCHEME = /^[a-z][a-z\d+.-]+:/i;

/**
 * The URL of a file that another file names, such as the image of an atlas or a page of a font.
 *
 * `base` is the URL of the naming file. It may be relative, or a path on disk, and then so is the result. `path` is read
 * as exporters write it: backslashes separate folders, `#` and a lone `%` belong to the name, and of a path on the
 * artist's drive (`C:\art\sheet.png`) only the file name counts. Spaces are left for `fetch` to escape. An absolute URL
 * is returned as it is, and so is any path when `base` is a `data:` or `blob:` URL, which has no folder.
 */
export function resolveUrl(path: string, base: string): string {
  if (SCHEME.test(path)) return path;
  const [name, ...query] = path
    .replace(/\\/g, '/')
    .replace(/^[a-z]:.*\//i, '')
    .replace(/#|%(?![\da-f]{2})/gi, encodeURIComponent)
    .split('?');
  const scheme = SCHEME.exec(base)?.[0] ?? '';
  if (name.startsWith('//')) return [scheme + name, ...query].join('?');

  const location = /^(data|blob):/i.test(scheme) ? '' : base.split(/[?#]/, 1)[0].replace(/\\/g, '/');
  const origin = /^([^/]*:)?\/\/[^/]*/.exec(location)?.[0] ?? '';
  const folder = location.slice(origin.length, location.lastIndexOf('/') + 1) || (origin && '/');
  const parts: string[] = [];
  for (const part of (name.startsWith('/') ? name : folder + name).split('/')) {
    const last = parts.at(-1);
    if (part === '..' && last !== undefined && last !== '..') {
      // An empty part is the root, which has no parent.
      if (last) parts.pop();
    } else if (part !== '.') parts.push(part);
  }
  return [origin + parts.join('/'), ...query].join('?');
}
