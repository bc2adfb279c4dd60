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

/** A round that begins with a mark of its own, so that the pattern itself has little to retry. */
const countedGroup = (marks, inner) =>
  joined(
    among(GROUPS.slice(0, -1)),
    among(marks),
    inner,
    fc.constant(")"),
    among(["{30}", "{2,40}", "{25,}", "{20,30}?", "{0,50}", "{3}"]),
  );
const plainRun = among([
  "",
  "\\d",
  "[^,;@%= -]*",
  "(?:\\d|[a-f])",
  "a?b?",
  "(?:x|)",
  "\\b",
  "(?!x)",
]);
const flatCount = countedGroup([",", ";|,", "(?:;|,)"], plainRun);
const counted = fc.oneof(flatCount, countedGroup(["@", "%|@"], flatCount));

/** Patterns with large counts inside optional parts, which a careless rewrite makes exponential. */
export const countedPatterns = fc
  .tuple(
    among(["", "\\w+", "a", "^", "\\s*"]),
    among([
      "(?:#)?",
      "(?:=#)*",
      "(?:=#)+",
      "(?:=#){0,2}",
      "(#)??",
      "(?:=#|-){1,3}",
      "(?!#)",
      "(?=#)",
    ]),
    counted,
    among(["", "", " ", "\\b", "$"]),
    among(["", "i", "u"]),
  )
  .map(
    ([head, frame, group, tail, flags]) =>
      new RegExp(head + frame.split("#").join(group) + tail, flags),
  );
