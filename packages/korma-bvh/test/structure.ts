import { CAPACITY } from '../src/tree/tree';

function check(condition, what) {
  if (!condition) throw new Error(`Broken structure: ${what}`);
}

/** Throws unless the index is a balanced tree with tight boxes, in which every link leads both ways. */
export function checkStructure(index) {
  index.envelope();
  const { boxes, links, counts, heights, parents, slots, objects, freeIds, ids, axes, size } = index._tree;
  const seen = new Set();
  let nodes = 0;
  for (const pending = size ? [0] : []; pending.length; nodes++) {
    const holder = pending.pop();
    const node = links[holder];
    check(parents[node] === holder, 'a node does not know its slot');
    check(counts[node] >= 1 && counts[node] <= CAPACITY, 'a node is empty or overfull');
    const own = Array.from({ length: counts[node] }, (_, i) => node * CAPACITY + i);
    for (let side = 0; side < 2 * axes; side++) {
      const values = own.map((slot) => boxes[slot * 2 * axes + side]);
      const tight = side < axes ? Math.min(...values) : Math.max(...values);
      check(boxes[holder * 2 * axes + side] === tight, 'a box is not tight');
    }
    for (const slot of own) {
      if (heights[node]) {
        check(heights[links[slot]] === heights[node] - 1, 'the tree is not balanced');
        pending.push(slot);
      } else {
        const id = ~links[slot];
        check(slots[id] === slot && !seen.has(id), 'an object does not know its slot');
        check(!ids?.size || ids.get(objects[id]) === id, 'an object has another id');
        seen.add(id);
      }
    }
  }
  check(seen.size === size && (!ids?.size || ids.size === size), 'the size is wrong');
  check(size + freeIds.length === objects.length, 'an id has leaked');
  check(!size || nodes + 1 === counts.filter(Boolean).length, 'a node with entries hangs from nothing');
  check(
    freeIds.every((id) => objects[id] === undefined),
    'a removed object is still referenced',
  );
}
