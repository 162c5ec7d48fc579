import { describeValue, refuseType } from '@inlay2d/internal';
import type { BitmapFontData } from '../font-data';
import { BitmapFontError } from './bitmap-font-error';
import { decode } from './charsets';
import { FontBuilder } from './font-builder';
import { readBinaryFont } from './read-binary';
import { readJsonFont } from './read-json';
import { readTextFont } from './read-text';
import { readXmlFont } from './read-xml';

/** How {@link parseBitmapFont} reads bytes. */
export interface ParseBitmapFontOptions {
  /**
   * The file's encoding, such as `'shift_jis'`. It matters only to the face and page names. By default it is the one
   * that an XML file declares, or else UTF-8, UTF-16 or Windows-1252, whichever fits.
   */
  encoding?: string;
}

const MAX_BYTES = 64_000_000;

/* eslint-disable no-control-regex -- these are the first bytes of binary files */
const OTHER_FILES: readonly (readonly [RegExp, string])[] = [
  [
    /^(\0\x01\0\0|OTTO|true\0|ttcf|wOF[F2])/,
    'a TrueType, OpenType or WOFF font: export it as a BMFont first',
  ],
  [/^.PNG/, 'a PNG image: pass the .fnt file that describes it'],
  [/^(\x1f\x8b|PK\x03\x04)/, 'a compressed archive: unpack it first'],
];
/* eslint-enable no-control-regex */

/**
 * Reads an AngelCode BMFont descriptor in text, XML, JSON or binary form, or the JSON of msdf-atlas-gen, told apart by
 * content. It needs no DOM, and takes time in proportion to the file's size. Pass bytes where you can:
 * binary files and legacy encodings need them.
 *
 * The limits are 64 MB, 250,000 glyphs, 1,000,000 kerning pairs and 4,096 pages.
 *
 * @throws {@link BitmapFontError} with the line or byte and the cause, if the file cannot be read as a font.
 */
export function parseBitmapFont(
  source: string | ArrayBuffer | ArrayBufferView,
  { encoding }: ParseBitmapFontOptions = {},
): BitmapFontData {
  const content = typeof source === 'string' ? source : toBytes(source);
  if (content.length > MAX_BYTES) {
    throw new BitmapFontError(`the file is over the limit of ${MAX_BYTES / 1e6} MB`, 'byte', MAX_BYTES);
  }
  const magic =
    typeof content === 'string' ? content.slice(0, 8) : String.fromCharCode(...content.subarray(0, 8));
  const other = OTHER_FILES.find(([pattern]) => pattern.test(magic));
  if (other) throw new BitmapFontError(`this is ${other[1]}`, 'byte', 0);

  if (/^BMF([^ -~]|$)/.test(magic)) {
    const font: FontBuilder = new FontBuilder(null);
    if (typeof content === 'string') font.fail('this is a binary font: pass its bytes, not a string');
    readBinaryFont(font, content, encoding);
    return font.finish();
  }

  // DOS editors end a file with Ctrl+Z, and buffers for C strings with a zero.
  const decoded = typeof content === 'string' ? content : decode(content, encoding);
  const text = '\0\x1a'.includes(decoded.at(-1) ?? ' ') ? `${decoded.slice(0, -1)}\n` : decoded;
  const font = new FontBuilder(text);
  const head = text.trimStart().slice(0, 4096);
  if (head[0] === '<') readXmlFont(font, text);
  else if (head[0] === '{' || (head[0] === '/' && /^\s*\{/m.test(head))) readJsonFont(font, text);
  else if (/(^|\s)(info|common|chars?)\s+\w+\s*=/i.test(head)) readTextFont(font, text);
  else
    font.fail(head ? `this is no BMFont file: it starts with ${describeValue(head)}` : 'the file is empty');
  return font.finish();
}

function toBytes(source: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return source?.byteLength >= 0 ? new Uint8Array(source) : refuseType('source', 'a string or bytes', source);
}
