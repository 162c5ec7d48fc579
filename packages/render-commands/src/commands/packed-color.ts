/**
 * A premultiplied colour in an unsigned 32-bit integer: red in the lowest byte, then green, blue and
 * alpha. `RGBA.premultiplied` gives one.
 */
export type PackedColor = number;

/** Opaque white, which leaves any colour unchanged when multiplied in. */
export const PACKED_WHITE: PackedColor = 0xffffffff;

/** Multiplies channel by channel, as a tint does, rounding to the nearest level. */
export function multiplyPacked(a: PackedColor, b: PackedColor): PackedColor {
  if (a === PACKED_WHITE) return b;
  if (b === PACKED_WHITE) return a;
  let product = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    product |= ((((a >>> shift) & 255) * ((b >>> shift) & 255)) / 255 + 0.5) << shift;
  }
  return product >>> 0;
}
