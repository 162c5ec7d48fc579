const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** Eight bits a sample, RGB with alpha, the one compression, the one set of filters, and no interlacing. */
const PIXEL_FORMAT = [8, 6, 0, 0, 0];
/** A chunk's length, name and checksum. */
const CHUNK_OVERHEAD = 12;
const CRC_POLYNOMIAL = 0xedb88320;

/** The bytes of a PNG file, from its rows of RGBA once they have been filtered and compressed. */
export function pngFile(
  width: number,
  height: number,
  compressed: Uint8Array,
): ReturnType<Uint8Array['slice']> {
  const chunks = Object.entries({
    IHDR: [...bigEndian(width), ...bigEndian(height), ...PIXEL_FORMAT],
    IDAT: compressed,
    IEND: [],
  });

  const file = new Uint8Array(
    chunks.reduce((sum, [, content]) => sum + content.length + CHUNK_OVERHEAD, SIGNATURE.length),
  );
  let at = 0;
  const append = (bytes: ArrayLike<number>): void => {
    file.set(bytes, at);
    at += bytes.length;
  };
  append(SIGNATURE);
  for (const [name, content] of chunks) {
    append(bigEndian(content.length));
    const start = at;
    append([...name].map((letter) => letter.charCodeAt(0)));
    append(content);
    append(bigEndian(crc32(file.subarray(start, at))));
  }
  return file;
}

function bigEndian(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}

function crc32(bytes: Uint8Array): number {
  const table = new Uint32Array(256).map((_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? CRC_POLYNOMIAL : 0);
    return value;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}
