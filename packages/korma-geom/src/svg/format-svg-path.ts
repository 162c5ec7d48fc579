import { checkInteger } from '@inlay2d/internal';
import { COORD_COUNTS, type PathData } from '../path/path-data';

/**
 * Writes a path as SVG path data, with absolute `M`, `L`, `Q`, `C` and `Z` commands.
 * Numbers keep every digit, so parsing the text gives the same path, unless `decimals` (0 to 100) rounds them.
 */
export function formatSvgPath({ verbs, coords }: PathData, decimals?: number): string {
  if (decimals !== undefined) checkInteger('decimals', decimals, 0, 100);
  const numbers = decimals === undefined ? coords : coords.map((value) => Number(value.toFixed(decimals)));
  let text = '';
  let at = 0;
  for (const verb of verbs) {
    text += 'MLQCZ'[verb] + numbers.slice(at, at + COORD_COUNTS[verb]).join(' ');
    at += COORD_COUNTS[verb];
  }
  return text;
}
