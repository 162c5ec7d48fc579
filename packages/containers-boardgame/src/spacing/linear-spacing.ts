import { checkFinite, checkLength } from '@inlay2d/internal';

/** The room that a row of items has. */
export interface LinearSpacingOptions {
  /** The length of the row, 0 or more. */
  length: number;
  /** The gap wanted between items, negative for overlap; or a function giving the gap after each index. Default 0. */
  spacing?: number | ((index: number) => number);
  /** Where the items sit when they do not fill the row: 0 (the default) at its start, 1 at its end. */
  align?: number;
}

/**
 * Where each item of a row starts. When they do not fit, the gaps shrink until they do, to overlap if need be; at the
 * extreme the items lie on top of each other, and overflow. Items never shrink or wrap. With a function for `spacing`,
 * the steps from each item to the next shrink in proportion instead, so a narrow step stays the narrower.
 */
export function linearPositions(lengths: readonly number[], options: LinearSpacingOptions): number[] {
  const { spacing = 0, align = 0 } = options;
  const room = checkLength('length', options.length);
  checkFinite('align', align);
  if (typeof spacing !== 'function') checkFinite('spacing', spacing);
  const count = lengths.length;
  const sum = lengths.reduce((total, length) => total + checkLength('each of lengths', length), 0);
  if (count === 0) return [];

  const last = lengths[count - 1];
  let steps = lengths.slice(0, -1);
  if (typeof spacing === 'function') {
    steps = steps.map((length, i) => length + checkFinite('the result of spacing', spacing(i)));
    const span = steps.reduce((total, step) => total + step, 0);
    if (span > 0 && span + last > room) steps = steps.map((step) => (step * Math.max(room - last, 0)) / span);
  } else {
    const fits = sum + (count - 1) * spacing <= room;
    const gap = fits ? spacing : Math.max((room - sum) / (count - 1), -sum / count);
    steps = steps.map((length) => length + gap);
  }
  const positions = [align * (room - steps.reduce((total, step) => total + step, last)) + 0];
  steps.forEach((step, i) => positions.push(positions[i] + step));
  return positions;
}

/**
 * The index at which to insert an item dropped at `position`, in a row whose items start at `starts`: before the first
 * item whose middle lies beyond. Of an item that the next one overlaps, only the part that shows counts.
 */
export function insertionIndex(
  starts: readonly number[],
  lengths: readonly number[],
  position: number,
): number {
  checkFinite('position', position);
  if (lengths.length !== starts.length)
    throw new RangeError(
      `lengths must have as many items as starts (${starts.length}), got ${lengths.length}`,
    );
  const index = starts.findIndex(
    (start, i) => position < (start + Math.min(start + lengths[i], starts[i + 1] ?? Infinity)) / 2,
  );
  return index < 0 ? starts.length : index;
}
