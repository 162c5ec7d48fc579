import type { Node } from './node';
import { RADIANS_PER_TURN, toCosineAndSine } from './sine-table';

/** Results pass through these arrays, because a call would allocate for each double. */
const axes = /* @__PURE__ */ new Float64Array(4);
const direction = /* @__PURE__ */ new Float64Array(2);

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
  direction[0] = turns + skewY;
  toCosineAndSine(direction);
  // Adding to 0 turns -0 into 0.
  axes[0] = scaleX * direction[0] + 0;
  axes[1] = scaleX * direction[1] + 0;
  // Without skew, the y axis is turned as far as the x axis.
  if (skewX + skewY !== 0) {
    direction[0] = turns - skewX;
    toCosineAndSine(direction);
  }
  axes[2] = 0 - scaleY * direction[1];
  axes[3] = scaleY * direction[0] + 0;
  return axes;
}
