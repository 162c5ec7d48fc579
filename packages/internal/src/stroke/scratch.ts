const MAX_KEPT = 65_536;

/**
 * Copies out the first `count` numbers of an array that is reused, and empties it if it has grown huge. An array
 * that grows from nothing for each shape leaves three times its size in garbage.
 */
export function take(scratch: number[], count: number): number[] {
  const copy = scratch.slice(0, count);
  if (count > MAX_KEPT) scratch.length = 0;
  return copy;
}
