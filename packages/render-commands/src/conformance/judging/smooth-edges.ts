import { CELL } from '../staging/sheet';
import type { Standard } from './judge-picture';

/**
 * Also asks that a cell's round shape, with no red in it and on white, is anti-aliased. Jagged edges pass the
 * 3×3 rule, so this counts the rows in which the shape begins with a partly covered pixel.
 */
export function smoothEdges(): Standard {
  return {
    inspect(at) {
      let rows = 0;
      let soft = 0;
      for (let y = 0; y < CELL; y++) {
        let x = 0;
        while (x < CELL && at(x, y, 0) > 240) x++;
        if (x === CELL) continue;
        rows++;
        if (at(x, y, 0) > 15) soft++;
      }
      return soft * 3 > rows ? undefined : `only ${soft} of ${rows} rows begin with an anti-aliased pixel`;
    },
  };
}
