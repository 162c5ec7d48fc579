/**
 * Whether a PNG, JPEG or WebP file stops before its picture does. Firefox and WebKit decode the part that is there,
 * and report nothing.
 */
export function isCutShort(bytes: Uint8Array): boolean {
  const { length } = bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  const textAt = (at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));
  if (textAt(0) === '\x89PNG') {
    // Each chunk is a length, a name, its content and a checksum.
    let at = 8;
    while (at + 8 <= length && textAt(at + 4) !== 'IEND') at += 12 + view.getUint32(at);
    return at + 8 > length;
  }
  if (textAt(0).startsWith('\xff\xd8')) {
    // Segments are skipped up to the first scan, as one may hold a thumbnail with an end marker of its own.
    let at = 2;
    while (at + 4 <= length && bytes[at] === 0xff && bytes[at + 1] !== 0xda) {
      at += bytes[at + 1] === 0xff ? 1 : 2 + view.getUint16(at + 2);
    }
    while (at < length && !(bytes[at] === 0xff && bytes[at + 1] === 0xd9)) at++;
    return at >= length;
  }
  return textAt(8) === 'WEBP' && 8 + view.getUint32(4, true) > length;
}
