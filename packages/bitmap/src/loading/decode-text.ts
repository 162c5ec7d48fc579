declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array | Uint16Array): string };

// Bytes 0x80 to 0x9f, where Windows-1252 departs from Latin-1. Some versions of Node decode it as Latin-1.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * Decodes a text file whose encoding is not known, and drops its byte-order mark. It never fails on any bytes.
 *
 * A mark decides between UTF-8 and UTF-16 of either byte order. Without one, the file is UTF-16 if it starts with two
 * ASCII characters in that encoding, UTF-8 if it is valid as such, and otherwise Windows-1252.
 */
export function decodeText(bytes: Uint8Array): string {
  // A tool that reads a mark as text and saves with its own leaves two.
  return decodeWithMarks(bytes).replace(/^\ufeff+/, '');
}

function decodeWithMarks(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && c && b === 0 && d === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((a === 0xfe && b === 0xff) || (b && d && a === 0 && c === 0))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: !(a === 0xef && b === 0xbb && c === 0xbf) }).decode(bytes);
  } catch {
    const units = new Uint16Array(bytes).map((byte) =>
      byte >> 5 === 4 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte,
    );
    return new TextDecoder('utf-16le').decode(units);
  }
}
