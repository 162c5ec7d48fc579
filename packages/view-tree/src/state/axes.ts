import type { Node } from './node';
import { RADIANS_PER_TURN, toCosineAndSine } from './sine-table';

/** Results pass through this array, because a call would allocate for each double. */
const axes = /* @__PURE__ */ new Float64Array(4);

/** A node's rotation in a unit, given as for `angleUnit`. */
export function angleIn({ angle, angleUnit }: Node, unit: number): number {
  return unit === angleUnit ? angle : (angle / (angleUnit || RADIANS_PER_TURN)) * (unit || RADIANS_PER_TURN);
}

/**
 * `a`, `b`, `c` and `d` of a node's local matrix, in an array that the next call overwrites. Working them out takes
 * less time than fetching them would: V8 keeps each fractional field in an object of its own.
 */
export function axesOf(node: Node): Float64Array {
  const { scaleX, scaleY, skewX, skewY } = node;
  const turns = node.angle / (node.angleUnit || RADIANS_PER_TURN);
  // The y axis comes first, while the first two places are free to hold a cosine and a sine.
  axes[0] = turns - skewX;
  toCosineAndSine(axes);
  // Adding to 0 turns -0 into 0.
  axes[2] = 0 - scaleY * axes[1];
  axes[3] = scaleY * axes[0] + 0;
  // Without skew, the x axis is turned just as far.
  if (skewX + skewY !== 0) {
    axes[0] = turns + skewY;
    toCosineAndSine(axes);
  }
  axes[0] = scaleX * axes[0] + 0;
  axes[1] = scaleX * axes[1] + 0;
  return axes;
}
