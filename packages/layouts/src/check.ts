import { checkInteger, refuse } from '@inlay2d/internal';

/** Accepts an integer from 0 to `max`, which is -1 for an index into a grid that has no columns or rows. */
export function checkWhole(name: string, value: number, max = Infinity): number {
  return max < 0
    ? refuse(name, 'an integer in the grid, which has none', value)
    : checkInteger(name, value, 0, max);
}
