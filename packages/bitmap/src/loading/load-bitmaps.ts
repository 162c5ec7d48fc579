import { refuseType } from '@inlay2d/internal';
import type { Bitmap } from '../bitmap/bitmap';
import { abortable } from './abort';
import { type BitmapSource, loadBitmap } from './load-bitmap';
import type { LoadBitmapOptions, LoadOptions } from './load-options';

/** Options of {@link loadBitmaps}. */
export interface LoadBitmapsOptions extends LoadOptions {
  /**
   * Called with 0 at the start, then as each image becomes ready, with how many are ready and how many there are. It is
   * not called again after a failure or an abort.
   */
  readonly onProgress?: (loaded: number, total: number) => void;
}

/**
 * Loads several images at once. An array of sources gives an array of bitmaps in the same order, and an object gives an
 * object with the same keys. A source that appears twice is loaded once and gives one bitmap.
 *
 * Rejects with the {@link LoadError} of the first image that fails.
 */
export function loadBitmaps<
  const Sources extends readonly BitmapSource[] | Readonly<Record<string, BitmapSource>>,
>(
  sources: Sources,
  options: LoadBitmapsOptions & LoadBitmapOptions = {},
): Promise<{ -readonly [Key in keyof Sources]: Bitmap }> {
  return abortable(options.signal, async () => {
    if (Object.prototype.toString.call(sources) !== '[object Object]' && !Array.isArray(sources)) {
      refuseType('sources', 'an array or a plain object', sources);
    }
    const list: BitmapSource[] = Array.isArray(sources) ? [...sources] : Object.values(sources);
    const loads = new Map<BitmapSource, Promise<Bitmap>>();
    const bitmaps = await withProgress(list, options, (source) => {
      if (!loads.has(source)) loads.set(source, loadBitmap(source, options));
      return loads.get(source)!;
    });
    return Array.isArray(sources)
      ? bitmaps
      : Object.fromEntries(Object.keys(sources).map((key, index) => [key, bitmaps[index]]));
  }) as Promise<{ [Key in keyof Sources]: Bitmap }>;
}

/** Starts a load for each item at once, and reports as {@link LoadBitmapsOptions.onProgress} promises. */
export async function withProgress<Item>(
  items: readonly Item[],
  { signal, onProgress }: LoadBitmapsOptions,
  load: (item: Item) => Promise<Bitmap>,
): Promise<Bitmap[]> {
  let loaded = 0;
  let settled = false;
  onProgress?.(0, items.length);
  const loads = items.map(async (item) => {
    const bitmap = await load(item);
    loaded++;
    if (!settled && !signal?.aborted) onProgress?.(loaded, items.length);
    return bitmap;
  });
  return Promise.all(loads).finally(() => {
    settled = true;
  });
}
