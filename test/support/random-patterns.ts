import fc from "fast-check";

const ATOMS = String.raw`a a b b 1 \n \r . [ab] [^a] [^\n] \w \s \S \d 😀 \1 \1 \2 \k<n>`.split(
  " ",
);
const ASSERTIONS = ["^", "$", "\\b", "\\B"];
const GROUPS = ["(", "(", "(?:", "(?:", "(?<n>"];
const LOOKS = ["(?=", "(?!", "(?<=", "(?<!"];
const QUANTIFIERS = ["", "", "", "", "", ..."* + ? *? +? ?? {2} {0} {1,2} {2,} {1,2}?".split(" ")];

const among = (list) => fc.constantFrom(...list);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));

function alternatives(depth) {
  const terms = [
    { weight: 6, arbitrary: joined(among(ATOMS), among(QUANTIFIERS)) },
    { weight: 1, arbitrary: among(ASSERTIONS) },
  ];
  if (depth) {
    const inner = alternatives(depth - 1).map((source) => source + ")");
    terms.push({ weight: 3, arbitrary: joined(among(GROUPS), inner, among(QUANTIFIERS)) });
    terms.push({ weight: 2, arbitrary: joined(among(LOOKS), inner) });
  }
  const row = fc.array(fc.oneof(...terms), { maxLength: 3 }).map((list) => list.join(""));
  return fc.array(row, { minLength: 1, maxLength: 2 }).map((rows) => rows.join("|"));
}

/** Random patterns with every kind of term. */
export const patterns = fc
  .tuple(alternatives(2), among(["", "", "i", "m", "s", "u", "imsu"]))
  .map(([source, flags]) => {
    try {
      return new RegExp(source, flags);
    } catch {
      return undefined;
    }
  })
  .filter(Boolean);

/** Short texts of the characters that those patterns read. */
export const patternTexts = fc.string({ unit: among([..."aaabbA1 \n\r😀"]), maxLength: 6 });

/** As for the other properties, `PROPERTY_RUNS` multiplies the cases and `PROPERTY_SEED` picks them. */
export const settingsFor = (runs) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Math.ceil(runs * Number(process.env.PROPERTY_RUNS ?? 1)),
  includeErrorInReport: true,
});
