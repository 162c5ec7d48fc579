import { reject } from '../values/checks';
import { COORD_COUNTS, type PathData } from '../path/path-data';

/**
 * Writes a path as SVG path data, with absolute `M`, `L`, `Q`, `C` and `Z` commands.
 * Numbers keep every digit, so parsing the text gives the same path, unless `decimals` (0 to 100) rounds them.
 */
export function formatSvgPath({ verbs, coords }: PathData, decimals?: number): string {
  if (decimals !== undefined && !(Number.isInteger(decimals) && decimals >= 0 && decimals <= 100)) {
    reject('decimals', 'an integer from 0 to 100', decimals);
  }
  const numbers = decimals === undefined ? coords : coords.map((value) => Number(value.toFixed(decimals)));
  let at = 0;
  return verbs
    .map((verb) => 'MLQCZ'[verb] + numbers.slice(at, (at += COORD_COUNTS[verb])).join(' '))
    .join('');
}
