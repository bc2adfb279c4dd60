import fc from "fast-check";
import { noRecovery } from "../../examples/recovery.js";
import { script, scriptWith } from "../../examples/script/index.js";
import { edited, edits, programs, render } from "./script-programs.js";

const withoutOffsets = (tree) =>
  JSON.stringify(tree, (key, value) => (key === "offset" ? undefined : value));

/** What the tree holds for each line, by its number, without the lines under it. */
function byLine(statements, found = new Map()) {
  for (const { body = [], branches, span, ...own } of statements) {
    if (own.type !== "if") found.set(span.start.line, withoutOffsets([own, span.start]));
    byLine(body, found);
    for (const { condition, body } of branches ?? []) {
      if (condition) found.set(condition.span.start.line, withoutOffsets(condition));
      byLine(body, found);
    }
  }
  return found;
}

test("one broken token in each of k lines gives those k errors, and leaves the rest intact", () => {
  const brokenStarts = new Set();
  let mostErrors = 0;
  fc.assert(
    fc.property(programs, fc.array(edits, { minLength: 1, maxLength: 8 }), (lines, changes) => {
      const broken = [...lines];
      const alone = new Map();
      for (const change of changes) {
        const index = change.line % lines.length;
        const line = edited(lines[index], change);
        const { ok, error } = script.parse(render(lines.with(index, line)));
        if (ok) continue;
        broken[index] = line;
        alone.set(index + 1, error);
        brokenStarts.add(`${lines[index].tokens[0]} ${Math.min(line.depth, 1)}`);
      }
      fc.pre(alone.size > 0);
      mostErrors = Math.max(mostErrors, alone.size);

      const { errors, recovered } = script.parse(render(broken));
      const numbers = [...alone.keys()].sort((a, b) => a - b);
      expect(errors.map(({ span }) => span.start.line)).toEqual(numbers);
      expect(errors.map(({ span }) => span.start.column)).toEqual(
        numbers.map((number) => alone.get(number).span.start.column),
      );
      const kept = byLine(recovered);
      for (const [number, content] of byLine(script.parseOrThrow(render(lines)))) {
        if (!alone.has(number)) expect([number, kept.get(number)]).toEqual([number, content]);
      }
    }),
    { seed: 3, numRuns: 150 },
  );
  expect(mostErrors).toBeGreaterThan(5);
  for (const start of ["if", "else", "fn", "while", "for", "return"]) {
    expect([...brokenStarts]).toEqual(expect.arrayContaining([`${start} 0`, `${start} 1`]));
  }
});

test("on any input, the first error is the one that the grammar gives without recover", () => {
  const plain = scriptWith(noRecovery);
  expect(plain.parse("@\n@").errors).toHaveLength(1);
  const junk = fc.constantFrom("", " ", "\t", "\n", "\n  ", "\r", ":", "(", '"', "#", "else", "@");
  const splices = fc.array(fc.tuple(fc.nat(), fc.nat(4), junk), { maxLength: 5 });
  fc.assert(
    fc.property(programs, splices, (lines, changes) => {
      let text = render(lines);
      for (const [place, length, insert] of changes) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + insert + text.slice(at + length);
      }
      const result = script.parse(text);
      const { error, value } = plain.parse(text);
      expect([result.error, result.value]).toEqual([error, value]);
      expect(result.value ?? result.recovered).toBeInstanceOf(Array);
    }),
    { seed: 4, numRuns: 200 },
  );
});

const errorsOf = (text) =>
  script
    .parse(text)
    .errors.map(({ span, message }) => `${span.start.line}:${span.start.column} ${message}`);
const AFTER_NAME = 'expected "=", end of line or operator, found';

test.each([
  ["x = (1\ny", ['1:7 expected ")" or operator, found "\\n"']],
  ["x = 1 +", ["1:8 expected expression, found end of input"]],
  ["x = if", ['1:5 expected expression, found "if"']],
  ["f(x) = 1", ["1:1 only a name, an index or a member can be assigned to"]],
  ["a < b < c", ['1:7 "<" cannot be chained; use parentheses']],
  ["fn if():\n  a", ['1:4 expected name, found "if"']],
  [")\n)", ['1:1 expected statement, found ")"', '2:1 expected statement, found ")"']],
  ["else:\n  a b", ['1:1 expected statement, found "else"', `2:5 ${AFTER_NAME} "b"`]],
  [
    "if a:\nb\nelse:\n  c",
    ['2:1 expected indented block, found "b"', '3:1 expected statement, found "else"'],
  ],
  ["if a:\nelse:\n  c", ['2:1 expected indented block, found "else"']],
  [
    "if a:\n  b\nelse @:\n  c\nelse: x\n  d",
    ['3:6 expected ":" or "if", found "@"', '5:7 expected end of line, found "x"'],
  ],
  ["  a\n  b\nc d", ["1:1 unexpected indentation", `3:3 ${AFTER_NAME} "d"`]],
  ["a\n  if b:\n    c\n  d\ne f", ["2:3 unexpected indentation", `5:3 ${AFTER_NAME} "f"`]],
  [
    "if a:\n    b\n  c\n    d e\n\tf",
    [
      "3:3 dedent does not match any open indentation level",
      `4:7 ${AFTER_NAME} "e"`,
      "5:2 indentation mixes tabs and spaces differently from the lines above",
    ],
  ],
])("the errors of %j", (text, errors) => {
  expect(errorsOf(text)).toEqual(errors);
});
