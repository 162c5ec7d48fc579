import { type BitmapLike, type BitmapSource, fetchFile, LoadError, type LoadOptions } from '@inlay2d/bitmap';
import { checkFinite, refuseType } from '@inlay2d/internal';
import { parseBitmapFont, type ParseBitmapFontOptions } from '../parse/parse-bitmap-font';
import { BitmapFont, type BitmapFontOptions, toDistanceField } from './bitmap-font';
import { PageLoader } from './page-loader';

/** Options of {@link loadBitmapFont}. PNG pages go through `decodePng`: `decode` gets only other formats. */
export interface LoadBitmapFontOptions extends LoadOptions, BitmapFontOptions, ParseBitmapFontOptions {
  /**
   * The page images, in place of the files that the descriptor names: a list in page order, or a function of each name
   * and page id. Use it when a bundler renames files, or for pages that are frames of an atlas. URLs given here are used
   * as they are, not relative to the font.
   */
  readonly pages?:
    | readonly (BitmapLike | BitmapSource)[]
    | ((file: string, id: number) => BitmapLike | BitmapSource | Promise<BitmapLike | BitmapSource>);
}

/**
 * Loads a font in any format that {@link parseBitmapFont} reads, with its pages from URLs relative to it. One that names
 * no page, as msdf-atlas-gen's does not, uses the `.png` of its own name. Nothing is cached. It needs no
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

  const file = await fetchFile(href, options);
  const data = blamingFont(() => parseBitmapFont(file.bytes, options));
  const loader = new PageLoader(file, options);
  const bitmaps = await Promise.all(
    typeof pages === 'object'
      ? pages.map((source) => loader.load(source))
      : data.pages.map(async (path, id) => {
          const isLeftOut = !path && data.pages.length > 1;
          if (isLeftOut) return undefined!;
          return pages ? loader.load(await pages(path, id)) : loader.loadLinked(path);
        }),
  );
  if (signal?.aborted) throw signal.reason;
  return blamingFont(() => new BitmapFont(data, bitmaps, options));
}
