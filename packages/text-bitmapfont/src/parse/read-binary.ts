import { decode } from './charsets';
import type { Attributes, FontBuilder } from './font-builder';

/** The least size of each block type from 1 to 5. Blocks 4 and 5 are lists of records of this size. */
const BLOCK_SIZES = [0, 14, 4, 0, 20, 10];
const UNICODE_FLAGS = 0x42; // The format's description counts bits from the top, and some writers from the bottom.

/** Reads version 3 of the binary format: little-endian blocks, each a type byte, a 32-bit size and its content. */
export function readBinaryFont(font: FontBuilder, bytes: Uint8Array, encoding: string | undefined): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const i16 = (at: number) => view.getInt16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const record: Attributes = new Map();

  if (bytes.length < 4) font.fail('the file is cut short', bytes.length);
  if (bytes[3] !== 3) font.fail(`the binary format's version must be 3, got ${bytes[3]}`, 3);
  for (let at = 4; at < bytes.length;) {
    font.position = at;
    if (at + 5 > bytes.length) font.fail('the file is cut short inside a block header');
    const type = bytes[at];
    const size = u32(at + 1);
    const unit = BLOCK_SIZES[type];
    at += 5;
    const end = at + size;
    if (type < 1 || type > 5) font.fail(`a block's type must be from 1 to 5, got ${type}`);
    if (end > bytes.length) {
      font.fail(
        `the file is cut short: block ${type} needs ${size} bytes, and ${bytes.length - at} are left`,
      );
    }
    if (type > 3 ? size % unit : size < unit) font.fail(`block ${type} cannot be ${size} bytes long`);

    const readString = (): string => {
      const start = at;
      while (at < end && bytes[at]) at++;
      return decode(bytes.subarray(start, at++), encoding);
    };
    record.clear();
    if (type === 1) {
      record
        .set('size', i16(at))
        .set('unicode', bytes[at + 2] & UNICODE_FLAGS)
        .set('charset', bytes[at + 3]);
      at += 14;
      font.add('info', record.set('face', readString()));
    } else if (type === 2) font.add('common', record.set('lineheight', u16(at)).set('base', i16(at + 2)));
    else if (type === 3) while (at < end) font.add('page', record.set('file', readString()));
    else {
      for (; at < end; at += unit) {
        font.position = at;
        if (type === 5) {
          font.add(
            'kerning',
            record
              .set('first', u32(at))
              .set('second', u32(at + 4))
              .set('amount', i16(at + 8)),
          );
          continue;
        }
        record
          .set('id', u32(at))
          .set('x', u16(at + 4))
          .set('y', u16(at + 6));
        record.set('width', u16(at + 8)).set('height', u16(at + 10));
        record
          .set('xoffset', i16(at + 12))
          .set('yoffset', i16(at + 14))
          .set('xadvance', i16(at + 16));
        font.add('char', record.set('page', bytes[at + 18]).set('chnl', bytes[at + 19]));
      }
    }
    at = end;
  }
  font.position = bytes.length;
}
