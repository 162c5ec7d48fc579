import { type FetchedFile, fetchFile } from './fetch-bytes';
import { isHtmlPage } from './is-html-page';
import { LoadError } from './load-error';
import type { LoadOptions } from './load-options';
import { resolveUrl } from './resolve-url';

/**
 * Fetches a file that another names, such as the image of an atlas, and tries the likely places until one has it.
 * Each of `paths` is tried as {@link resolveUrl} reads it, then by its file name alone, since exporters write the
 * artist's own folders. The path `''` means the `.png` of the naming file's own name. After a redirect, each is tried
 * beside the file's final URL, then beside the one that was asked for. An HTML page counts as a missing file.
 *
 * Rejects with the {@link LoadError} of the first place, whose message also names the others.
 */
export async function fetchLinkedFile(
  file: FetchedFile,
  paths: string | readonly string[],
  options: LoadOptions = {},
): Promise<FetchedFile> {
  const urls = [paths].flat().flatMap((path) =>
    [file.url, file.requestedUrl].flatMap((base) => {
      const names = path ? [path, fileName(path)] : ownImageNames(base);
      return names.map((name) => resolveUrl(name, base));
    }),
  );
  const [first, ...others] = new Set(urls);
  let firstCause: unknown;
  for (const url of [first, ...others]) {
    try {
      const found = await fetchFile(url, options);
      if (!isHtmlPage(found.bytes)) return found;
      firstCause ??= new Error('it is an HTML page');
    } catch (error) {
      if (!(error instanceof LoadError)) throw error;
      firstCause ??= error.cause;
    }
  }
  const error = new LoadError(first, firstCause);
  if (others.length) error.message += ` (also tried ${others.map((url) => url.slice(0, 500)).join(' and ')})`;
  throw error;
}

/** Unity wants `hero.atlas` renamed to `hero.atlas.txt`, whose image is still `hero.png`. */
function ownImageNames(url: string): string[] {
  const stem = fileName(url).replace(/\.\w*$/, '');
  return [`${stem}.png`, `${stem.replace(/\.atlas$/i, '')}.png`];
}

/** The last part of a URL or path. */
export function fileName(url: string): string {
  return url.split(/[?#]/, 1)[0].split(/[\\/]/).pop()!;
}
