import fc from "fast-check";
import { alt, digit, eof, lazy, quoted, regexp, rest, seq, skipPast, string } from "pipeparse";
import {
  between,
  label,
  many,
  map,
  next,
  optional,
  recover,
  reparse,
  sepBy,
  skip,
  to,
} from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";

const { tokenize, token } = lexer(Object.fromEntries([..."ab;()!"].map((char) => [char, char])), {
  skip: " ",
});
const tokenText = (kind) => token(kind).pipe(map(({ text }) => text));
const starts = ({ errors }) => errors.map(({ span }) => span.start.offset);

const statementOf = (read) =>
  seq(read("a"), read("b"), read(";")).pipe(
    to("ok"),
    recover(skipPast(read(";")), ({ span }) => span.start.offset),
  );
const statements = tokenize.pipe(reparse(statementOf(tokenText).pipe(many())));

test("errors among tokens are all reported, and placeholders see their place in the text", () => {
  const result = statements.parse("a b; a a; a b;  b; a");
  expect(result.errors.map(({ message }) => message)).toEqual([
    'expected "b", found "a"',
    'expected "a" or end of input, found "b"',
    'expected "b", found end of input',
  ]);
  expect(starts(result)).toEqual([7, 16, 20]);
  expect(result.recovered).toEqual(["ok", 7, "ok", 16, 20]);
});

test.each([
  ["a label", statements.pipe(label("program"))],
  ["an earlier failure", string("#").pipe(optional(), next(statements))],
  ["a later failure", alt(statements, "#")],
])("an error on the first token is recovered from, despite %s at the same place", (_, parser) => {
  expect(parser.parse("b; a b; a;").recovered).toEqual([0, "ok", 9]);
});

test("an outer recover takes what no inner one does", () => {
  const line = regexp(/.+/).pipe(
    reparse(statements),
    skip("\n"),
    recover(skipPast("\n"), () => "unreadable"),
  );
  const result = line.pipe(many()).parse("a a;\na ? b\na a;\n");
  expect(result.recovered).toEqual([[2], "unreadable", [13]]);
  expect(starts(result)).toEqual([2, 7, 13]);
});

test("values with no finer place each report their first error, and recover from all", () => {
  const digits = digit().pipe(
    recover(/./, () => "?"),
    many(),
  );
  const result = quoted().pipe(reparse(digits), sepBy(",")).parse('"1x2y","3","1x"');
  expect(result.recovered).toEqual([["1", "?", "2", "?"], ["3"], ["1", "?"]]);
  expect(starts(result)).toEqual([0, 11]);
});

describe.each([
  ["a list", (read) => statementOf(read).pipe(many())],
  [
    "nested groups",
    (read) => {
      const skipper = skipPast(read(";"), { stopAt: read(")") });
      const group = lazy(() => each.pipe(many(), between(read("("), read(")"))));
      const each = alt(seq(read("a"), read(";")), group).pipe(recover(skipper, () => null));
      return each.pipe(many());
    },
  ],
  [
    "an abandoned branch",
    (read) => {
      const short = read("a").pipe(
        skip(read(";")),
        recover(read("a"), () => null),
      );
      return alt(seq(read("a"), read("b"), read("b"), read("!")), short, statementOf(read)).pipe(
        many(),
        skip(eof()),
      );
    },
  ],
])("%s", (_, grammar) => {
  const outcome = (parser, input) => {
    const { value, errors, recovered } = parser.parse(input);
    return {
      value,
      recovered,
      errors: errors?.map(({ span, expected }) => [span.start, expected]),
    };
  };
  const direct = grammar(string);

  test.each([
    ["tokens", tokenize.pipe(reparse(grammar(tokenText)))],
    ["reparsed text", rest().pipe(reparse(rest().pipe(reparse(direct))))],
  ])("recovers in %s just as in plain text", (_, parser) => {
    const text = fc.string({ unit: fc.constantFrom("a", "b", ";", "(", ")", "a;", "ab;", "abb") });
    fc.assert(
      fc.property(text, (input) => {
        expect(outcome(parser, input)).toEqual(outcome(direct, input));
      }),
      { seed: 4, numRuns: 300 },
    );
  });
});
