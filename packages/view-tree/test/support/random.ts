/** A seeded generator: `random()` is in [0, 1), and `random.int(n)` in 0 to n − 1. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const random = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  random.int = (n) => Math.floor(random() * n);
  random.pick = (items) => items[random.int(items.length)];
  return random;
}
