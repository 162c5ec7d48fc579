import { refuse } from '@inlay2d/internal';

/** Accepts an integer from 0 to `last`, which is -1 where there is nothing to index. */
export function checkIndex(name: string, value: number, last: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= last) return value;
  const expected = last < 0 ? 'the index of a child, and there are none' : `an integer from 0 to ${last}`;
  return refuse(name, expected, value);
}
