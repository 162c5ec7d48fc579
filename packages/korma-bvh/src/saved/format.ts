// The saved form, version 1. The guide to this package describes it, and test/saved holds a sample. Users have stored
// such buffers: a change needs a new version, and every earlier one must still open.

/** "IBVH", read as a little-endian number like every other. */
export const SIGNATURE = 0x48564249;
export const VERSION = 1;
/** The most entries that a saved node may have. A live node must have room for as many. */
export const MAX_ENTRIES = 20;
/** The bit of `flags` that holds `allowUpdateObjects`. */
export const KNOWN_BY_IDENTITY = 1;

/** Where each 32-bit field of the header starts. */
export const Field = {
  signature: 0,
  version: 4,
  checksum: 8,
  flags: 12,
  dimensions: 16,
  objects: 20,
  nodes: 24,
  rootHeight: 28,
} as const;
export const HEADER_BYTES = 32;

/** Where each section starts, and the length of the whole, in bytes. */
export interface Layout {
  boxes: number;
  ids: number;
  counts: number;
  byteLength: number;
}

export function layoutOf(dimensions: number, objects: number, nodes: number): Layout {
  const ids = HEADER_BYTES + objects * dimensions * 16;
  const counts = ids + objects * 4;
  return { boxes: HEADER_BYTES, ids, counts, byteLength: counts + Math.ceil(nodes / 4) * 4 };
}

/** Of every word after the checksum's own. Each step can be undone, so a change within one word always shows. */
export function checksumOf(view: DataView): number {
  let sum = 0;
  for (let at = Field.checksum + 4, end = view.byteLength; at < end; at += 4) {
    sum = Math.imul(((sum << 5) | (sum >>> 27)) ^ view.getInt32(at, true), 0x9e3779b1);
  }
  return sum >>> 0;
}
