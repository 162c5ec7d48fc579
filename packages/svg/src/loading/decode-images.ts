import { fetchBytes, loadBitmap, type Bitmap, type LoadOptions } from '@inlay2d/bitmap';
import type { SceneImage } from '../scene/nodes';
import type { Svg, SvgOmission } from '../svg';
import { decodeDataUrl, isDataUrl } from './data-url';

/** Kept beside a parsed file and not in it, so that it stays plain data. */
const bitmaps = /* @__PURE__ */ new WeakMap<SceneImage, Bitmap>();
const decodings = /* @__PURE__ */ new WeakMap<Svg, Promise<void>>();

/** Undefined while the image is not decoded, and if it cannot be. */
export function bitmapOf(image: SceneImage): Bitmap | undefined {
  return bitmaps.get(image);
}

/**
 * Decodes a file's images, once. One that fails joins the file's omissions. Only a loader passes `options`, and without
 * them nothing is fetched.
 */
export function decodeImages(svg: Svg, options?: LoadOptions): Promise<void> {
  const decode = async (image: SceneImage): Promise<void> => {
    try {
      if (!options && !isDataUrl(image.url)) throw new Error('only loadSvg fetches another file');
      const bytes = isDataUrl(image.url) ? decodeDataUrl(image.url) : await fetchBytes(image.url, options);
      bitmaps.set(image, await loadBitmap(bytes, options));
    } catch (error) {
      if (options?.signal?.aborted) throw error;
      const omitted = svg.omitted as SvgOmission[];
      omitted.push({ element: 'image', line: image.line, reason: (error as Error).message, extra: null });
      omitted.sort((a, b) => a.line - b.line);
    }
  };
  if (!decodings.has(svg))
    decodings.set(
      svg,
      Promise.all(svg._images.map(decode)).then(() => undefined),
    );
  return decodings.get(svg)!;
}
