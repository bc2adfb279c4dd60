import fc from "fast-check";
import { reachOf, sightOf } from "../../src/regexp/sight.js";
import { check } from "../properties/settings.js";

test.each([
  [/ab/y, { onMiss: 6, pastMatch: 2 }],
  [/\s*/y, { onMiss: 2, pastMatch: 2 }],
  [/\d+(?:\.\d+)?/y, { onMiss: 4, pastMatch: 6 }],
  [/"[^"]*"/y, { onMiss: Infinity, pastMatch: 2 }],
  [/.*;/y, { onMiss: Infinity, pastMatch: Infinity }],
  [/(?<=ab)c/y, { behind: 6 }],
  [/(?<=a*)c/y, { behind: Infinity }],
  [/(?<=a)(?<!bc)d/y, { behind: 8 }],
  [/a{3}|bc/y, { longest: 8, onMiss: 8, pastMatch: 8 }],
  [/a(?:b*){0}(?:)*/y, { longest: 4, onMiss: 4 }],
  [/(a)\1/y, { longest: Infinity }],
  [new RegExp("[\\q{ab}]", "vy"), { longest: Infinity }],
  [/a{2,}b*/y, { onMiss: 6, pastMatch: 2 }],
  [/a(?:b+|c)/y, { onMiss: 6, pastMatch: 4 }],
  [/a(?:b|c*)/y, { onMiss: 4 }],
  [/a(?:bc*)/y, { onMiss: 6, pastMatch: 2 }],
  [/(?:ab){2}/y, { onMiss: 10, pastMatch: 2 }],
  [/(?:ab+){2}/y, { onMiss: Infinity }],
  [/a(?=b*)/y, { onMiss: Infinity }],
])("the sight of %s", (regexp, expected) => {
  expect(sightOf(regexp)).toMatchObject(expected);
});

test.each([
  [/<.*>/y, "x" + "-".repeat(200), 0, 2],
  [/<.*>/y, "<a>\n" + "-".repeat(200), 3, 35],
  [/<.*>/y, "<a>" + "-".repeat(40) + "\n" + "-".repeat(200), 3, 131],
  [/<.*>/y, "<a>" + "-".repeat(200), 3, 204],
  [/<.*>/uy, "<a>\n" + "😀".repeat(100), 3, 36],
  [/<.*>/y, "", 0, 1],
])(
  "case %#: where the text decides, %s is tried on ever more of it",
  (regexp, text, end, reach) => {
    expect(reachOf(regexp, "#####" + text, 5, 5 + end)).toBe(5 + reach);
  },
);

const { pattern } = fc.letrec((tie) => ({
  pattern: fc.array(tie("row"), { minLength: 1, maxLength: 2 }).map((rows) => rows.join("|")),
  row: fc.array(tie("term"), { minLength: 1, maxLength: 3 }).map((terms) => terms.join("")),
  term: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(fc.constantFrom("a", "b", "c", "[ab]", "."), tie("count")).map((it) => it.join("")),
    fc.tuple(tie("pattern"), fc.constantFrom("", "?", "{2}")).map(([it, n]) => `(?:${it})${n}`),
    fc
      .tuple(fc.constantFrom("=", "!", "<=", "<!"), tie("row"))
      .map(([how, it]) => `(?${how}${it})`),
  ),
  count: fc.constantFrom("", "", "?", "*", "+", "*?", "{2}"),
}));

const text = fc
  .array(fc.tuple(fc.constantFrom("a", "b", "c", "\n"), fc.constantFrom(1, 1, 2, 25)), {
    maxLength: 5,
  })
  .map((runs) => runs.map(([char, count]) => char.repeat(count)).join(""));

test("what lies out of a pattern's sight does not change its match", () => {
  let changed = 0;
  check(fc.tuple(pattern, text, text, text, text), 1500, ([source, head, tail, before, after]) => {
    const regexp = new RegExp(source, "y");
    const lengthIn = (input, at) => (
      (regexp.lastIndex = at),
      regexp.test(input) ? regexp.lastIndex - at : -1
    );
    const [whole, at] = [head + tail, head.length];
    const length = lengthIn(whole, at);
    const end = at + Math.max(length, 0);
    const { behind, onMiss, pastMatch } = sightOf(regexp);
    const reach = Math.min(
      end + (length < 0 ? onMiss : pastMatch),
      reachOf(regexp, whole, at, end),
    );
    const start = behind <= at ? before + head.slice(at - behind) : head;
    const rest = reach <= whole.length ? whole.slice(at, reach) + after : tail;
    changed += +(rest !== tail);
    expect(lengthIn(start + rest, start.length)).toBe(length);
  });
  expect(changed).toBeGreaterThan(300);
});
