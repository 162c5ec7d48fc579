import { decodeText } from '@inlay2d/bitmap';
import { declaredEncoding } from '@inlay2d/internal';

declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };

/** Decodes in the encoding given, or else the one that an XML prolog declares, or else the one that fits. */
export function decode(bytes: Uint8Array, encoding: string | undefined): string {
  encoding ??= declaredEncoding(bytes);
  return encoding ? new TextDecoder(encoding).decode(bytes) : decodeText(bytes);
}

/** Windows character sets of one byte a character: BMFont's name, the number in binary files, the code page. */
const CHARSETS = [
  ['ansi', '0', 1252],
  ['greek', '161', 1253],
  ['turkish', '162', 1254],
  ['vietnamese', '163', 1258],
  ['hebrew', '177', 1255],
  ['arabic', '178', 1256],
  ['baltic', '186', 1257],
  ['russian', '204', 1251],
  ['thai', '222', 874],
  ['easteurope', '238', 1250],
] as const;

/** The code point of each id from 0 to 255 in a font that was exported for a character set and not for Unicode. */
export function charsetCodePoints(charset: string): number[] | undefined {
  const codePage = CHARSETS.find(([name, id]) => name === charset.toLowerCase() || id === charset)?.[2];
  if (!codePage) return undefined;
  const upperHalf = Uint8Array.from({ length: 128 }, (_, i) => 128 + i);
  const text = decode(upperHalf, codePage === 1252 ? undefined : `windows-${codePage}`);
  return Array.from({ length: 256 }, (_, id) => (id < 128 ? id : text.charCodeAt(id - 128)));
}
