import { expect, it } from 'vitest';
import { icons } from './icons';
import { judgeIcon } from './judges';

// INLAY_ICONS=1000 sweeps more of them.
const all = icons(Number(process.env.INLAY_ICONS ?? 50));

it.each(all.map(({ name }, i) => [name, i]))(
  'booleans, triangles and offsets of %s are right at every sample',
  (_, i) => {
    expect(judgeIcon(all[i].path, all.at(i - 1).path, i % 2 ? 'evenodd' : 'nonzero', 200)).toEqual([]);
  },
);
