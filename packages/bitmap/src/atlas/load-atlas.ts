import type { Bitmap } from '../bitmap/bitmap';
import { abortable } from '../loading/abort';
import { type FetchedFile, fetchFile } from '../loading/fetch-bytes';
import { fetchLinkedFile, fileName } from '../loading/fetch-linked-file';
import { type BitmapSource, loadBitmap } from '../loading/load-bitmap';
import { type LoadBitmapsOptions, withProgress } from '../loading/load-bitmaps';
import { blameUrl, LoadError } from '../loading/load-error';
import type { LoadOptions } from '../loading/load-options';
import { resolveUrl } from '../loading/resolve-url';
import { Atlas } from './atlas';
import type { AtlasData } from './atlas-data';
import { MAX_SHEETS } from './atlas-limits';
import { parseAtlas } from './parse-atlas';

/** Options of {@link loadAtlas}. Progress counts the images, and starts once the atlas files are read. */
export interface LoadAtlasOptions extends LoadBitmapsOptions {
  /**
   * Supplies the images, for when they are not beside the file: after a bundler has renamed them, say. It is given the
   * path that the file names (`''` if none) and returns anything that {@link loadBitmap} takes.
   */
  readonly resolveImage?: (path: string) => BitmapSource;
}

/**
 * Loads an atlas in any format that {@link parseAtlas} reads, with its images and every other file of its multi-pack.
 * Images are found as by {@link fetchLinkedFile}. If a file's only image is missing or not named, the `.png` of the
 * file's own name is used.
 *
 * Rejects with a {@link LoadError} that gives the cause and the URL of the file at fault.
 */
export function loadAtlas(
  url: string | { readonly href: string },
  options: LoadAtlasOptions = {},
): Promise<Atlas> {
  return abortable(options.signal, async () => {
    const href = typeof url === 'string' ? url : url?.href;
    const pack = await loadPack(href, options);
    const images = [...pack].flatMap(([file, data]) =>
      data.images.map((path) => ({ file, path, isOnly: data.images.length === 1 })),
    );
    const loads = new Map<BitmapSource, Promise<Bitmap>>();
    const bitmaps = await withProgress(images, options, ({ file, path, isOnly }) => {
      const given = options.resolveImage?.(path);
      const key = given ?? resolveUrl(path || fileName(file.url), file.url);
      if (!loads.has(key)) {
        // With several pages, the image of the file's own name is just one of them.
        loads.set(
          key,
          key === given ? loadBitmap(given, options) : loadImage(file, isOnly ? [path, ''] : path, options),
        );
      }
      return loads.get(key)!;
    });
    return blameUrl(href, () => new Atlas([...pack.values()], bitmaps));
  });
}

async function loadImage(file: FetchedFile, paths: string | string[], options: LoadOptions): Promise<Bitmap> {
  const { requestedUrl, bytes } = await fetchLinkedFile(file, paths, options);
  return loadBitmap(requestedUrl, { ...options, fetch: () => bytes });
}

/** Reads the first file and all that it leads to. The files of a pack name each other, so each is fetched only once. */
async function loadPack(firstUrl: string, options: LoadOptions): Promise<Map<FetchedFile, AtlasData>> {
  const pack = new Map<FetchedFile, AtlasData>();
  const seen = new Set<string>();
  let wave = [await fetchFile(firstUrl, options)];
  while (wave.length) {
    for (const { url, requestedUrl } of wave) seen.add(identify(url)).add(identify(requestedUrl));
    const links: [FetchedFile, string][] = [];
    for (const file of wave) {
      const data = blameUrl(file.requestedUrl, () => parseAtlas(file.bytes));
      pack.set(file, data);
      for (const path of data.relatedPacks) {
        const urls = [file.url, file.requestedUrl].map((base) => identify(resolveUrl(path, base)));
        if (urls.some((url) => seen.has(url))) continue;
        for (const url of urls) seen.add(url);
        links.push([file, path]);
      }
    }
    if (pack.size + links.length > MAX_SHEETS) {
      throw new LoadError(
        links[0][0].requestedUrl,
        new RangeError(`the multi-pack has more files than the limit of ${MAX_SHEETS}`),
      );
    }
    wave = await Promise.all(links.map(([file, path]) => fetchLinkedFile(file, path, options)));
  }
  return pack;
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
