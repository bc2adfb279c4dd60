/** Gives a whole number below its argument. */
export type Random = (below: number) => number;

/** A linear congruential generator, read by its high bits. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1);
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

const FRAGMENTS = [
  ..."\"'\\()[]{},;:=#.-+*/^_ \t\n\r\0\x1b\x7f\u00a0\u2028\u202e\ufeff\u0301é日😀\ud800",
  ...["\r\n", "\n  ", "\n\t", '"""', "'''", "/*", "--", "\\u", "\\ud800", "0", "-0", "1e999", "0x"],
  ...["9".repeat(20), "__proto__", "constructor", '"__proto__":', "null", "if ", "else:", " NOT "],
];
const BYTES = [[0], [1], [0x7f], [0x80], [0xc1], [0xff], [0xff, 0xff, 0xff, 0xff], [0, 0, 0, 0]];

/** One to three random edits of a text or of bytes. */
export function mutate(input: string | Uint8Array, random: Random): string | Uint8Array {
  const isText = typeof input === "string";
  const pick = (list) => list[random(list.length)];
  const novel = () => {
    if (isText) return random(4) ? pick(FRAGMENTS).split("") : [String.fromCharCode(random(128))];
    return random(2) ? pick(BYTES) : [random(256)];
  };
  let units: (string | number)[] = isText ? input.split("") : [...input];
  for (let edits = 1 + random(3); edits--;) {
    const at = random(units.length + 1);
    const from = random(units.length + 1);
    const copied = units.slice(from, from + 1 + random(random(2) ? 3 : 40));
    const fresh = novel();
    const [removed, inserted] = pick([
      [0, fresh],
      [fresh.length, fresh],
      [copied.length, []],
      [0, copied],
      [copied.length, copied],
      [random(4) ? 1 : Infinity, []],
      // Now and then a long run, for deep nesting and for patterns that backtrack.
      [
        0,
        random(20)
          ? fresh
          : Array(random(3000))
              .fill(pick([fresh, copied.slice(0, 3)]))
              .flat(),
      ],
    ]);
    units = units.slice(0, at).concat(inserted, units.slice(at + removed));
  }
  return isText ? units.join("") : Uint8Array.from(units as number[]);
}
