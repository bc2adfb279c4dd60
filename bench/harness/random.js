/** A seeded source of random choices (xorshift32), so that every run times the same input. */
export function createRandom(seed) {
  let state = seed;
  const fraction = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const between = (low, high) => low + Math.floor(fraction() * (high - low + 1));
  return {
    fraction,
    between,
    chance: (probability) => fraction() < probability,
    pick: (items) => items[between(0, items.length - 1)],
    list: (length, make) => Array.from({ length }, (_, index) => make(index)),
  };
}
