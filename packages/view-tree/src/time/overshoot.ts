/** How closely the limit of a property is found: to a 64th of the overshoot. */
const HALVINGS = 6;

/**
 * Calls `write` with an eased ratio. An easing may go beyond 0 or 1, and so to a value that a property refuses, such
 * as a negative radius. The property then gets the furthest value that it does accept.
 */
export function writeWithinLimits(write: (ratio: number) => void, ratio: number): void {
  let accepted = clampRatio(ratio);
  if (accepted === ratio) return write(ratio);
  if (succeeds(write, ratio)) return;
  // If this throws too, the overshoot was not to blame.
  write(accepted);
  let refused = ratio;
  for (let i = 0; i < HALVINGS; i++) {
    const between = (accepted + refused) / 2;
    if (succeeds(write, between)) accepted = between;
    else refused = between;
  }
}

/** For code that may do more than set a property: after a RangeError in an overshoot it is called just once more. */
export function applyWithinLimits(apply: (ratio: number) => void, ratio: number): void {
  try {
    apply(ratio);
  } catch (error) {
    if (!(error instanceof RangeError) || clampRatio(ratio) === ratio) throw error;
    apply(clampRatio(ratio));
  }
}

export function clampRatio(ratio: number): number {
  return Math.min(Math.max(ratio, 0), 1);
}

function succeeds(write: (ratio: number) => void, ratio: number): boolean {
  try {
    write(ratio);
    return true;
  } catch {
    return false;
  }
}
