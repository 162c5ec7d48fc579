import { refuseType } from '@inlay2d/internal';

/** Stands in for fallback-decoder in a bundle for browsers. */
export function decodeWithoutBrowser(): never {
  refuseType('decode', 'given where there is no createImageBitmap', undefined);
}
