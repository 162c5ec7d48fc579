/** Cuts a list of results to length. Overwriting and then trimming lets an array keep its memory, which emptying it first would not. */
export function trim<Item>(out: Item[], length: number): Item[] {
  if (out.length > length) out.length = length;
  return out;
}
