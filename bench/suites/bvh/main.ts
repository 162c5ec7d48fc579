// Usage: npm run bench -- bvh [rows] [borders | uniform | clustered] [counts], for example: bvh search nearest 100000
import { makeItems, type Layout } from './data';
import { rows } from './rows';

const layouts: Layout[] = ['borders', 'uniform', 'clustered'];
const names = Object.keys(rows) as (keyof typeof rows)[];
const args = process.argv.slice(2);
const counts = args.filter((arg) => /^\d+$/.test(arg)).map(Number);
const unknown = args.find(
  (arg) => !/^\d+$/.test(arg) && ![...layouts, ...names].some((word) => word === arg),
);
if (unknown) throw new Error(`"${unknown}" is not a count or one of: ${[...layouts, ...names].join(', ')}`);

function chosen<Word extends string>(words: Word[]): Word[] {
  const named = words.filter((word) => args.includes(word));
  return named.length ? named : words;
}

for (const count of counts.length ? counts : [100_000]) {
  for (const layout of chosen(layouts)) {
    const large = count > 300_000;
    const items = makeItems(layout, count);
    const label = `${items.length.toLocaleString('en')} ${layout}`;
    const xs = Float64Array.from(items, (item) => item.x);
    const ys = Float64Array.from(items, (item) => item.y);
    for (const name of chosen(names)) {
      // planck takes half a minute to index a million boxes.
      if (large && name === 'rays' && !args.includes(name)) {
        console.log(`rays, ${label}: not run; ask for it with "bvh rays ${count}"`);
        continue;
      }
      rows[name]({ items, label, large });
      for (const item of items) item.moveTo(xs[item.id], ys[item.id]);
    }
  }
}
