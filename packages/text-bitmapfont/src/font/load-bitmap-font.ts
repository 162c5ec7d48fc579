import {
  type Bitmap,
  type BitmapSource,
  fetchBytes,
  loadBitmap,
  LoadError,
  type LoadOptions,
  resolveUrl,
} from '@inlay2d/bitmap';
import { checkFinite, refuseType } from '@inlay2d/internal';
import { parseBitmapFont, type ParseBitmapFontOptions } from '../parse/parse-bitmap-font';
import { BitmapFont, type BitmapFontOptions, toDistanceField } from './bitmap-font';
import { decodePage } from './decode-page';

/** Options of {@link loadBitmapFont}. PNG pages go through `decodePng`: `decode` gets only other formats. */
export interface LoadBitmapFontOptions extends LoadOptions, BitmapFontOptions, ParseBitmapFontOptions {
  /**
   * The page images, in place of the files that the descriptor names: a list in page order, or a function of each name
   * and page id. Use it when a bundler renames files. URLs given here are used as they are, not relative to the font.
   */
  readonly pages?:
    | readonly (Bitmap | BitmapSource)[]
    | ((file: string, id: number) => Bitmap | BitmapSource | Promise<Bitmap | BitmapSource>);
}

/**
 * Loads a BMFont in any of its four formats, with its pages from URLs relative to it. Nothing is cached. It needs no
 * DOM: in Node, pass `fetch: (path) => readFile(path)` to read from disk.
 *
 * Rejects with a `LoadError`, which gives the URL and the cause, if the descriptor or a page is missing or broken.
 */
export async function loadBitmapFont(
  url: string | { readonly href: string },
  options: LoadBitmapFontOptions = {},
): Promise<BitmapFont> {
  const { pages, signal } = options;
  if (pages !== undefined && typeof pages !== 'function' && !Array.isArray(pages)) {
    refuseType('pages', 'an array or a function', pages);
  }
  toDistanceField(options.distanceField, null);
  checkFinite('baselineOffset', options.baselineOffset ?? 0);
  const href = (url as { href?: string })?.href ?? (url as string);
  const blamingFont = <T>(work: () => T): T => {
    try {
      return work();
    } catch (cause) {
      throw new LoadError(href, cause);
    }
  };

  const bytes = await fetchBytes(href, options);
  const data = blamingFont(() => parseBitmapFont(bytes, options));
  const decode = (file: Uint8Array) => decodePage(file, options);
  const sources =
    typeof pages === 'object'
      ? pages
      : data.pages.map((file, id) => file && (pages ? pages(file, id) : resolveUrl(file, href)));
  const bitmaps = await Promise.all(
    sources.map(async (source) =>
      source === '' ? undefined! : loadBitmap(await source, { ...options, decode }),
    ),
  );
  if (signal?.aborted) throw signal.reason;
  return blamingFont(() => new BitmapFont(data, bitmaps, options));
}
