import { Angle } from '@inlay2d/korma-geom';
import type { Node } from './node';

const RADIANS_PER_TURN = 6.283185307179586;
/** The cosine at each 256th of a turn, exact at the quarters. */
const COSINES = /* @__PURE__ */ Float64Array.from({ length: 256 }, (_, i) => Angle.fromRatio(i / 256).cosine);

/** Arguments and results pass through this array, because a call would have to box doubles. */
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
  axes[2] = turns + skewY;
  turn();
  // Adding to 0 turns -0 into 0.
  axes[0] = scaleX * axes[2] + 0;
  axes[1] = scaleX * axes[3] + 0;
  if (skewX + skewY !== 0) {
    axes[2] = turns - skewX;
    turn();
  }
  const cosine = axes[2];
  axes[2] = 0 - scaleY * axes[3];
  axes[3] = scaleY * cosine + 0;
  return axes;
}

/**
 * Replaces the angle in `axes[2]`, in turns, by its cosine, and puts its sine after it. Both are right to the last
 * digit or two. Calling `Math.sin` and `Math.cos` would be the largest cost of a spinning sprite.
 */
function turn(): void {
  const step = Math.floor(axes[2] * 256 + 0.5);
  const x = (axes[2] - step / 256) * RADIANS_PER_TURN;
  const z = x * x;
  // Within half a step, the first term of Taylor's series that is left out is below 1e-17.
  const sine = x - x * z * (1 / 6 - z * (1 / 120));
  const versine = z * (0.5 - z * (1 / 24 - z * (1 / 720)));
  const c = COSINES[step & 255];
  const s = COSINES[((step & 255) + 192) & 255];
  axes[2] = c - (c * versine + s * sine);
  axes[3] = s - (s * versine - c * sine);
}
