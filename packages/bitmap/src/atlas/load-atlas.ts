import { abortable } from '../loading/abort';
import { fetchBytes } from '../loading/fetch-bytes';
import type { BitmapSource } from '../loading/load-bitmap';
import { loadBitmaps, type LoadBitmapsOptions } from '../loading/load-bitmaps';
import { blameUrl, LoadError } from '../loading/load-error';
import type { LoadOptions } from '../loading/load-options';
import { resolveUrl } from '../loading/resolve-url';
import { Atlas } from './atlas';
import type { AtlasData } from './atlas-data';
import { MAX_SHEETS } from './atlas-limits';
import { parseAtlas } from './parse-atlas';

/** Options of {@link loadAtlas}. Progress counts the images, and starts once the JSON files are read. */
export interface LoadAtlasOptions extends LoadBitmapsOptions {
  /**
   * Supplies the images, for when they are not beside the file: after a bundler has renamed them, say. It is given the
   * path that the file names (`''` if none) and returns anything that {@link loadBitmap} takes.
   */
  readonly resolveImage?: (path: string) => BitmapSource;
}

/**
 * Loads a TexturePacker or Aseprite atlas, as {@link parseAtlas} reads it, with its images and every other file of its
 * multi-pack. A file that names no image uses the `.png` of its own name.
 *
 * Rejects with a {@link LoadError} that gives the cause and the URL of the file at fault.
 */
export function loadAtlas(
  url: string | { readonly href: string },
  options: LoadAtlasOptions = {},
): Promise<Atlas> {
  return abortable(options.signal, async () => {
    const href = typeof url === 'string' ? url : url?.href;
    const files = await loadPack(href, options);
    const sources = [...files].flatMap(([fileUrl, { images }]) =>
      images.map(
        (path) => options.resolveImage?.(path) ?? resolveUrl(path || defaultImage(fileUrl), fileUrl),
      ),
    );
    const bitmaps = await loadBitmaps(sources, options);
    return blameUrl(href, () => new Atlas([...files.values()], bitmaps));
  });
}

/** Reads the first file and all that it leads to. The files of a pack name each other, so each is fetched only once. */
async function loadPack(firstUrl: string, options: LoadOptions): Promise<Map<string, AtlasData>> {
  const files = new Map<string, AtlasData>();
  const seen = new Set<string>();
  for (let wave = [firstUrl]; wave.length;) {
    const contents = await Promise.all(wave.map((url) => fetchBytes(url, options)));
    for (const url of wave) seen.add(identify(url));
    wave = wave.flatMap((url, index) => {
      const file = blameUrl(url, () => parseAtlas(contents[index]));
      files.set(url, file);
      const related = file.relatedPacks.map((path) => resolveUrl(path, url));
      const unseen = related.filter((next) => !seen.has(identify(next)) && seen.add(identify(next)));
      if (seen.size <= MAX_SHEETS) return unseen;
      throw new LoadError(
        url,
        new RangeError(`the multi-pack has more files than the limit of ${MAX_SHEETS}`),
      );
    });
  }
  return files;
}

/** The same text for `./a b.json?v=2` and `a%20b.json`. */
function identify(url: string): string {
  const path = resolveUrl(fileName(url), url);
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

function defaultImage(url: string): string {
  return `${fileName(url).replace(/\.\w*$/, '')}.png`;
}

function fileName(url: string): string {
  return url.split(/[?#]/, 1)[0].split(/[\\/]/).pop()!;
}
