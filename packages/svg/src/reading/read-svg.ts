import { decodeText } from '@inlay2d/bitmap';
import { declaredEncoding, refuseType } from '@inlay2d/internal';
import type { Svg } from '../svg';
import { SvgError } from '../svg-error';
import { FileReader } from './file-reader';
import { Ledger, type LinkPolicy } from './ledger';

declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };

/**
 * Reads an SVG file from its text or its bytes. It needs no DOM, runs no script and makes no request. What it cannot
 * draw is listed in the result's `omitted`.
 *
 * @throws {@link SvgError}, with the line, for text that is not well-formed SVG, a cycle of `<use>`, nesting deeper
 * than 256, and references that multiply the picture beyond about 100,000 shapes.
 */
export function parseSvg(source: string | Uint8Array): Svg {
  return readSvg(source, () => null);
}

export function readSvg(source: string | Uint8Array, links: LinkPolicy): Svg {
  const text = typeof source === 'string' ? source : decode(source);
  const ledger = new Ledger(text.length, links);
  const reader = new FileReader(text, ledger);
  const { width, height, ...whole } = reader.readWhole();
  const viewBox = whole.viewBox!;
  const spares = reader.readSpares(viewBox);
  const { omitted, images } = ledger;
  return {
    width,
    height,
    viewBox,
    ids: [...reader.ids],
    omitted,
    _whole: whole,
    _spares: spares,
    _images: images,
  };
}

function decode(bytes: Uint8Array): string {
  if (!ArrayBuffer.isView(bytes)) refuseType('source', 'a string or a Uint8Array', bytes);
  if (bytes[0] === 0x1f && bytes[1] === 0x8b)
    throw new SvgError(1, 'this file is compressed with gzip, as .svgz is: unpack it first');
  const encoding = declaredEncoding(bytes);
  return encoding ? new TextDecoder(encoding).decode(bytes) : decodeText(bytes);
}
