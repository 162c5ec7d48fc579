import type { ReadPixelsOptions } from '../bitmap/read-pixels';
import { type BitmapSource, loadBitmap, nameOfSource } from '../loading/load-bitmap';
import { blameUrl } from '../loading/load-error';
import type { LoadOptions } from '../loading/load-options';
import type { NinePatchBitmap } from './nine-patch-bitmap';
import { parseNinePatch } from './parse-nine-patch';

/**
 * Loads a `.9.png` file and reads its marks as {@link parseNinePatch} does.
 *
 * Rejects with a {@link LoadError} if the image is missing, broken or not a nine-patch.
 */
export async function loadNinePatch(
  source: BitmapSource,
  options: LoadOptions & ReadPixelsOptions = {},
): Promise<NinePatchBitmap> {
  const bitmap = await loadBitmap(source, options);
  return blameUrl(nameOfSource(source), () => parseNinePatch(bitmap, options));
}
