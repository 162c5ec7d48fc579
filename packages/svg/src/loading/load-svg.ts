import { fetchFile, LoadError, resolveUrl, type LoadOptions } from '@inlay2d/bitmap';
import { checkFunction } from '@inlay2d/internal';
import { readSvg } from '../reading/read-svg';
import type { Svg } from '../svg';
import { decodeImages } from './decode-images';

/** Options of {@link loadSvg}. */
export interface LoadSvgOptions extends LoadOptions {
  /**
   * Says whether an image that the file names may be fetched. It is given the URL that would be asked for, resolved
   * against the file's own. Default: none may, and each is listed in `omitted`.
   */
  readonly allowUrl?: (url: string) => boolean;
}

/**
 * Fetches and parses an SVG file, and decodes the images in it, so that a view shows them from its first frame. An
 * image that is missing or broken is listed in `omitted`.
 *
 * Rejects with a `LoadError` if the file is missing or broken. Its `cause` is then the {@link SvgError}, if any.
 */
export async function loadSvg(url: string, options: LoadSvgOptions = {}): Promise<Svg> {
  const allowUrl = checkFunction('allowUrl', options.allowUrl ?? (() => false));
  const file = await fetchFile(url, options);
  let svg: Svg;
  try {
    svg = readSvg(file.bytes, (address) => {
      const linked = resolveUrl(address, file.url);
      return allowUrl(linked) === true ? linked : null;
    });
  } catch (cause) {
    throw new LoadError(url, cause);
  }
  await decodeImages(svg, options);
  return svg;
}
