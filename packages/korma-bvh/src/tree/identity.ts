import type { Tree } from './tree';

/** The id of an object, if the tree tracks identities and holds it. */
export function idOf<T>(tree: Tree<T>, object: T): number | undefined {
  const { ids, objects } = tree;
  // Filling the map costs more than packing, so a load leaves it to the first call that needs it.
  if (ids && !ids.size) objects.forEach((stored, id) => ids.set(stored, id));
  return ids?.get(object);
}

/**
 * Whether no object is listed twice, found without a `Map`: a repeat has the same box, so it lands in the same
 * run of a table hashed on the bits of the boxes. Gives up, with false, if many boxes are equal.
 */
export function areDistinct(objects: readonly unknown[], boxes: Float64Array): boolean {
  const words = new Int32Array(boxes.buffer);
  const shift = Math.clz32(1.5 * objects.length);
  const table = new Int32Array(1 << (32 - shift));
  for (let i = 0, at = 0, stride = words.length / objects.length, probes = 0; i < objects.length;) {
    let hash = 0;
    for (const end = at + stride; at < end;) hash = Math.imul((hash >>> 15) ^ hash ^ words[at++], 0x9e3779b1);
    // An entry keeps the unused bits of its hash above its number, so other boxes are told apart without a look.
    const tag = hash << (32 - shift);
    for (hash >>>= shift; table[hash]; hash = (hash + 1) % table.length) {
      const other = (table[hash] ^ tag) >>> 0;
      if ((other <= i && Object.is(objects[other - 1], objects[i])) || ++probes > words.length) return false;
    }
    table[hash] = tag | ++i;
  }
  return true;
}
