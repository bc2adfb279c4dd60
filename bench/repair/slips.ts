// Seeded slips of one token in a text. The tokens are found by their look, whatever the language.

const TOKEN = /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|-?\d[\w.]*|\w+|\S/g;

export type Random = () => number;

/** Numbers from 0 up to 1, the same for each seed. */
export function seeded(seed: number): Random {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function pick<T>(items: readonly T[], random: Random): T {
  return items[Math.floor(random() * items.length)]!;
}

/** Deletes a token, or puts another of the text's tokens before it or in its place. */
export function withSlip(text: string, random: Random): string {
  const tokens = [...text.matchAll(TOKEN)];
  const { index, 0: token } = pick(tokens, random);
  const [other] = pick(tokens, random);
  const replacement = pick(["", `${other} ${token}`, other], random);
  return text.slice(0, index) + replacement + text.slice(index + token.length);
}

/** A slip that `accepts` refuses. Some, such as one name for another, do no harm. */
export function broken(text: string, random: Random, accepts: (text: string) => boolean): string {
  for (;;) {
    const slipped = withSlip(text, random);
    if (!accepts(slipped)) return slipped;
  }
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  return items
    .map((item) => ({ item, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
