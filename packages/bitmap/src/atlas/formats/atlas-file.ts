import { declaredEncoding, type Fail, lineAt, refuseType } from '@inlay2d/internal';
import { decodeText } from '../../loading/decode-text';
import { AtlasError } from '../atlas-error';
import { MAX_FILE_SIZE } from '../atlas-limits';

declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };

/** The text of a file, whose bytes are decoded as an XML prolog declares, or else by `decodeText`. */
export function toText(source: string | object): string {
  const kind = Object.prototype.toString.call(source);
  if (kind === '[object Object]' || kind === '[object Module]')
    return toText(JSON.stringify(source, null, 1));
  const content =
    kind === '[object ArrayBuffer]' ? new Uint8Array(source as ArrayBuffer) : (source as string | Uint8Array);
  if (typeof content !== 'string' && content?.BYTES_PER_ELEMENT !== 1) {
    refuseType('source', 'the text, bytes or parsed JSON of an atlas', source);
  }
  if (content.length > MAX_FILE_SIZE) {
    throw new AtlasError(1, `the file's size, ${content.length}, is over the limit of ${MAX_FILE_SIZE}`);
  }
  if (typeof content === 'string') return content;
  const encoding = declaredEncoding(content);
  return encoding ? new TextDecoder(encoding).decode(content) : decodeText(content);
}

/** Makes the function with which readers throw an {@link AtlasError} at a position in `text`. */
export function failIn(text: string): Fail {
  return (cause, position) => {
    throw new AtlasError(lineAt(text, position), cause);
  };
}

/** Fails at `place` if there are more of `what`, a plural noun, than the limit. */
export function checkCount(
  place: { fail(cause: string): never },
  what: string,
  count: number,
  limit: number,
): void {
  if (count > limit) place.fail(`${count} ${what} are more than the limit of ${limit}`);
}
