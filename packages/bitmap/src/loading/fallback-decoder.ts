// The `browser` field of package.json has bundlers swap this file for no-fallback-decoder, so no page carries it.
import { refuseType } from '@inlay2d/internal';
import type { Bitmap } from '../bitmap/bitmap';
import { decodePng, isPng } from '../png/decode-png';

/** Decodes an image where there is no `createImageBitmap`, as in Node. */
export function decodeWithoutBrowser(bytes: Uint8Array): Promise<Bitmap> {
  return isPng(bytes)
    ? decodePng(bytes)
    : refuseType('decode', 'given where there is no createImageBitmap, unless the image is a PNG', undefined);
}
