import { multiplyPacked, type PackedColor } from '@inlay2d/render-commands';
import type { ContainerState } from './container-state';
import type { Node } from './node';

/** The node's tint and alpha, multiplied into the colour that it inherits. */
export function colorOf({ tint, alpha }: Node, parent: ContainerState): PackedColor {
  const color = tint === null ? parent.color : multiplyPacked(parent.color, tint.premultiplied);
  if (alpha >= 1) return color;
  // Colours are premultiplied, so alpha scales all four bytes.
  return multiplyPacked(color, Math.round(Math.max(alpha, 0) * 255) * 0x01010101);
}
