import {
  abort,
  alt,
  balanced,
  digit,
  eof,
  fail,
  GrammarError,
  ignore,
  integer,
  lazy,
  letter,
  lookahead,
  not,
  ParseError,
  regexp,
  seq,
  skipPast,
  skipUntil,
  string,
  succeed,
  variable,
} from "pipeparse";
import {
  between,
  context,
  fold,
  many,
  manyTill,
  memo,
  must,
  next,
  optional,
  recover,
  required,
  sepBy,
  skip,
  tap,
  times,
} from "pipeparse/combinators";
import { outcome } from "../../support/outcome.js";

const orSkip = (skipper, placeholder = "?") => recover(skipper, () => placeholder);
const assignment = seq(letter(), ignore("="), integer(), ignore(";"));
const statement = assignment.pipe(orSkip(skipPast(";")));
const program = statement.pipe(many());
const item = digit().pipe(skip(";"), orSkip(skipPast(";")));
const noDigit = (offset, found) => `${offset}: expected digit, found "${found}"`;
const offsets = ({ errors }) => errors.map(({ span }) => span.start.offset);

describe("every error in one run", () => {
  test("a=1;b=;c=3;d=; gives errors at 6 and 13, and keeps a and c", () => {
    expect(outcome(program, "a=1;b=;c=3;d=;")).toEqual({
      errors: ['6: expected integer, found ";"', '13: expected integer, found ";"'],
      recovered: [["a", 1], "?", ["c", 3], "?"],
    });
  });

  test("the result is never ok, and its first error is the one without recover", () => {
    const result = program.parse("a=1;=;b", { source: "a.txt" });
    expect(result.ok).toBe(false);
    expect(result.error).toBe(result.errors[0]);
    expect(result.error).toEqual(
      assignment.pipe(many()).parse("a=1;=;b", { source: "a.txt" }).error,
    );
    expect(result.errors[1].span.source).toBe("a.txt");
  });

  test("parseOrThrow throws them all", () => {
    const { errors } = program.parse("a=;b=;");
    expect(() => program.parseOrThrow("a=;b=;")).toThrow(ParseError);
    expect(() => program.parseOrThrow("a=;b=;")).toThrow(expect.objectContaining({ errors }));
  });

  test("the placeholder is made from the error as it is reported", () => {
    const parser = assignment.pipe(
      recover(skipPast(";"), (error) => error),
      many(),
      context("file"),
    );
    const { errors, recovered } = parser.parse("a=;\n=;");
    expect(recovered).toEqual(errors);
    expect(errors.map(({ context }) => context)).toEqual([["file"], []]);
  });

  test("an error at the end of the input is one error", () => {
    expect(outcome(program, "a=1;b=")).toEqual({
      errors: ["6: expected integer, found end of input"],
      recovered: [["a", 1], "?"],
    });
  });

  test("a committed failure and a rejection are recovered from", () => {
    const odd = digit().pipe(
      required(),
      must((char) => char % 2 === 1, "even"),
      skip(";"),
    );
    expect(outcome(odd.pipe(orSkip(skipPast(";")), times(3)), "x;2;3;")).toEqual({
      errors: [noDigit(0, "x"), "2: even"],
      recovered: ["?", "?", "3"],
    });
  });

  test("a later error that nothing recovers from is reported, without `recovered`", () => {
    expect(outcome(seq(item, "end"), "x;y")).toEqual({
      errors: [noDigit(0, "x"), '2: expected "end", found "y"'],
    });
  });

  test("the options hold in each rerun", () => {
    expect(outcome(item.pipe(times(2)), "??x;y;!", { start: 2, prefix: true })).toEqual({
      errors: [noDigit(2, "x"), noDigit(4, "y")],
      recovered: ["?", "?"],
    });
  });

  test("each error costs one rerun", () => {
    let runs = 0;
    const parser = succeed(0).pipe(
      tap(() => runs++),
      next(program),
      skip("."),
    );
    const runsOn = (input) => ((runs = 0), parser.parse(input), runs);
    expect(["a=1;.", "a=;.", "a=;b=;c=;.", "a=1;.x"].map(runsOn)).toEqual([1, 2, 4, 1]);
  });

  test("errors stop at maxErrors, which is 100 by default", () => {
    expect(offsets(program.parse("a=;".repeat(3), { maxErrors: 2 }))).toEqual([2, 5]);
    expect(program.parse("a=;".repeat(3), { maxErrors: 2 })).toMatchObject({
      recovered: ["?", "?", "?"],
      truncated: true,
    });
    expect(program.parse("a=;".repeat(2), { maxErrors: 2 }).recovered).toEqual(["?", "?"]);
    expect(offsets(program.parse("a=;".repeat(3), { maxErrors: 1 }))).toEqual([2]);
    expect(program.parse("a=;".repeat(150)).errors).toHaveLength(100);
    expect(program.parse("a=;".repeat(150), { maxErrors: Infinity }).errors).toHaveLength(150);
  });

  test("runs share nothing", () => {
    expect(offsets(program.parse("a=;"))).toEqual([2]);
    expect(outcome(program, "a=1;")).toEqual({ value: [["a", 1]] });
  });
});

describe("it never invents an error", () => {
  test("valid text parses as if it were absent", () => {
    expect(outcome(alt(item, "x;"), "x;")).toEqual({ value: "x;" });
    expect(outcome(seq(item.pipe(many()), "end;"), "1;end;")).toEqual({ value: [["1"], "end;"] });
    expect(outcome(item.pipe(many()), "1;x;", { prefix: true })).toEqual({ value: ["1"], end: 2 });
  });

  test("a failure that is backtracked from is left alone, in a run with errors too", () => {
    expect(outcome(alt(item, "ok;").pipe(many()), "ok;x;ok;1;")).toEqual({
      errors: ['3: expected "ok;", digit or end of input, found "x"'],
      recovered: ["ok;", "?", "ok;", "1"],
    });
  });

  test("a failure that is not the furthest is left alone", () => {
    expect(outcome(alt(item, seq("x", "y")), "x;")).toEqual({
      errors: ['1: expected "y", found ";"'],
    });
    expect(outcome(alt(seq("x", "y"), item), "x;")).toEqual({
      errors: ['1: expected "y", found ";"'],
    });
  });

  test("a failure that loses a tie to a rejection is left alone", () => {
    const never = digit().pipe(must(() => false, "refused"));
    expect(outcome(alt(item, never), "1x")).toEqual({ errors: ["0: refused"] });
  });

  test("a parser that succeeds is not recovered, whatever it expected", () => {
    const digits = digit().pipe(many(), orSkip(skipPast(";")));
    expect(outcome(seq(digits, "."), "1x;.")).toEqual({
      errors: ['1: expected "." or digit, found "x"'],
    });
  });

  test("it does not act inside `not`, or inside a skipper", () => {
    expect(outcome(seq(not(item), item), "x;")).toEqual({
      errors: [noDigit(0, "x")],
      recovered: [undefined, "?"],
    });
    expect(outcome(digit().pipe(orSkip(item)), "x;")).toEqual({ errors: [noDigit(0, "x")] });
  });

  test("a failure that a lookahead has discarded is no error", () => {
    expect(outcome(lookahead(item.pipe(many())), "x;")).toEqual({
      errors: ['0: expected end of input, found "x"'],
    });
  });

  test("a later error is not acted on before those that lead to it", () => {
    const early = seq("a;", digit()).pipe(orSkip(/.*/, "early"));
    const first = seq("a;b;", digit()).pipe(orSkip("a;"));
    expect(outcome(alt(early, seq(first, item)), "a;b;")).toEqual({
      errors: ["4: expected digit, found end of input"],
      recovered: ["?", "?"],
    });
  });
});

describe("which recover acts", () => {
  const list = (inner) =>
    inner.pipe(sepBy(","), between("[", "]"), orSkip(balanced("[", "]"), "list"));
  const element = digit().pipe(skip(lookahead(/[,\]]/)));

  test("the innermost whose parser fails with the error", () => {
    expect(outcome(list(element.pipe(orSkip(/\w+/))), "[1,x,3y]").recovered).toEqual([
      "1",
      "?",
      "?",
    ]);
  });

  test("an outer one, if the skipper fails", () => {
    expect(outcome(list(element.pipe(orSkip(/\w+/))), "[1,-]")).toEqual({
      errors: [noDigit(3, "-")],
      recovered: "list",
    });
  });

  test("none, if no skipper succeeds; what a skipper expected is no error", () => {
    expect(outcome(list(element), "[1,x")).toEqual({ errors: [noDigit(3, "x")] });
  });

  test("a skipper's failure leaves the kind of failure as it was", () => {
    const strictSkipper = fail("nothing").pipe(required());
    const second = digit().pipe(orSkip("x", "second"));
    expect(outcome(alt(digit().pipe(orSkip(strictSkipper)), second), "x").recovered).toBe("second");
    expect(outcome(alt(digit().pipe(required(), orSkip("y")), second), "x")).toEqual({
      errors: [noDigit(0, "x")],
    });
  });

  test("an outer one takes a further failure at the same place, which is not reported again", () => {
    const group = program.pipe(between("{", "}"), orSkip(/.*/, "group"));
    expect(outcome(group, "{a=")).toEqual({
      errors: ["3: expected integer, found end of input"],
      recovered: "group",
    });
  });

  test("the skipper starts where the parser did, with the variables as they were", () => {
    const log = variable("");
    const note = (tag) => log.update((seen) => seen + tag);
    const parser = seq(note("p"), "a", "b").pipe(orSkip(seq("ax", note("s"))));
    expect(outcome(seq(note("0"), parser, log.get()), "ax").recovered).toEqual(["0", "?", "0s"]);
  });
});

describe("a skipper that consumes nothing", () => {
  const missing = (parser) => parser.pipe(orSkip(succeed(0)));

  test("stands in for a missing part", () => {
    expect(outcome(seq(digit(), missing(string(";"))).pipe(many()), "1;23;")).toEqual({
      errors: ['3: expected ";", found "3"'],
      recovered: [
        ["1", ";"],
        ["2", "?"],
        ["3", ";"],
      ],
    });
    expect(outcome(digit().pipe(orSkip(skipUntil(",")), sepBy(",")), ",1,,2").recovered).toEqual([
      "?",
      "1",
      "?",
      "2",
    ]);
  });

  test.each([
    ["many", many()],
    ["times", times(2)],
    ["sepBy", sepBy("")],
    ["manyTill", manyTill(eof())],
    [
      "fold",
      fold(
        () => 0,
        (n) => n + 1,
      ),
    ],
  ])("makes no whole round of %s: the failure stands", (_, repeat) => {
    const parser = missing(digit()).pipe(repeat, skip(eof()));
    const result = outcome(parser, "1x");
    expect([result.errors.length, result.errors[0][0], "recovered" in result]).toEqual([
      1,
      "1",
      false,
    ]);
    expect(outcome(parser.pipe(orSkip(/.*/, "outer")), "1x").recovered).toBe("outer");
  });

  test("makes no round, even after the same recovery at the same place", () => {
    const parser = seq(missing(digit()), missing(digit()).pipe(many()), missing(digit()), "x");
    expect(outcome(parser, "x")).toEqual({
      errors: [noDigit(0, "x")],
      recovered: ["?", [], "?", "x"],
    });
  });

  test("leaves the round to a recover that does consume", () => {
    expect(outcome(missing(digit()).pipe(orSkip(/./, "outer"), many()), "x1y").recovered).toEqual([
      "outer",
      "1",
      "outer",
    ]);
  });

  test("an empty round that no recovery caused is still a GrammarError", () => {
    expect(() => seq(item, string("a").pipe(optional(), many())).parse("x;b")).toThrow(
      GrammarError,
    );
  });
});

describe("it never loses an error", () => {
  test("one that was recovered from stays, whatever backtracks later", () => {
    const parser = alt(
      seq(item, "!"),
      seq(string("x;").pipe(skip(digit()), orSkip("x;", "second"))),
    );
    expect(outcome(alt(seq(item, "!"), "y"), "x;")).toEqual({
      errors: ['0: expected "y" or digit, found "x"', '2: expected "!", found end of input'],
    });
    expect(outcome(parser, "x;").recovered).toEqual(["second"]);
  });

  test("making a recovery again does not forget how far the branch before it got", () => {
    const parser = alt(seq(item, "a", "b"), seq(item, "c"));
    expect(outcome(parser, "x;ay").errors).toEqual([noDigit(0, "x"), '3: expected "b", found "y"']);
  });

  test("a recovery in a lookahead is made again, and reported once", () => {
    expect(outcome(seq(lookahead(item), item, item), "x;y;")).toEqual({
      errors: [noDigit(0, "x"), noDigit(2, "y")],
      recovered: ["?", "?", "?"],
    });
  });

  const reachesFar = seq(/[^!]*/, "!", digit()).pipe(orSkip(/[^;]*;/));

  test("failures at or before it are recovered from, but not reported", () => {
    const parser = seq(reachesFar, item.pipe(many()));
    expect(outcome(parser, "a;b;1;!c;d;")).toEqual({
      errors: [noDigit(7, "c"), '9: expected digit or end of input, found "d"'],
      recovered: ["?", ["?", "1", "?", "?"]],
    });
  });

  test("unreported failures do not count toward maxErrors, but have a limit of their own", () => {
    const parser = seq(reachesFar, item.pipe(many()));
    const withFailures = (count, maxErrors) =>
      parser.parse(";".repeat(count) + "!;", { maxErrors });
    expect(withFailures(100, 1).recovered[1]).toHaveLength(100);
    expect(withFailures(101, 101).recovered[1]).toHaveLength(101);
    expect(withFailures(101, 1)).not.toHaveProperty("recovered");
  });

  test("an abandoned branch that met the old error does not hide the next failure", () => {
    const abandoned = seq(/[^!]*/, "!", digit());
    const parser = alt(abandoned, seq(reachesFar, item.pipe(many())).pipe(context("list")));
    expect(outcome(parser, "a;1;b;2;!c;")).toEqual({
      errors: [noDigit(9, "c")],
      recovered: ["?", ["1", "?", "2", "?"]],
    });
  });

  test("a rejection of text that holds a placeholder is no new error", () => {
    const complete = item.pipe(
      times(2),
      must((items) => !items.includes("?"), "incomplete"),
    );
    expect(outcome(complete.pipe(orSkip(/.*/, "both")), "x;1;")).toEqual({
      errors: [noDigit(0, "x")],
      recovered: "both",
    });
  });
});

describe("nothing recovers from the end of a run", () => {
  const stopping = alt(seq("!", abort("stop")), digit()).pipe(
    skip(";"),
    orSkip(skipPast(";")),
    many(),
  );

  test("an abort", () => {
    expect(outcome(stopping, "!;x;")).toEqual({ errors: ["1: stop"] });
    expect(outcome(stopping, "1x;!;y;")).toEqual({
      errors: ['1: expected ";", found "x"', "4: stop"],
    });
  });

  test("a limit", () => {
    const nested = alt(digit(), lazy(() => nested).pipe(between("(", ")")));
    const parser = nested.pipe(skip(";"), orSkip(skipPast(";")), many());
    const result = parser.parse("x;((((1))));y;", { maxDepth: 3 });
    expect(result.errors.map(({ kind }) => kind)).toEqual(["syntax", "limit"]);
    expect(result).not.toHaveProperty("recovered");
  });

  test("an abort in a skipper, which never displaces the first error", () => {
    const parser = (skipper) => seq("a", digit()).pipe(orSkip(skipper), orSkip(/.*/));
    expect(outcome(parser(seq("ax", abort("stop"))), "ax")).toEqual({
      errors: [noDigit(1, "x"), "2: stop"],
    });
    expect(outcome(parser(abort("stop")), "ax")).toEqual({ errors: [noDigit(1, "x")] });
  });
});

describe("with memo", () => {
  test("a memoised recovery is one error, however often it is used", () => {
    const shared = item.pipe(memo());
    expect(
      outcome(alt(seq(shared, "!"), seq(shared, ".")).pipe(many()), "x;.1;!y;.").recovered,
    ).toEqual([
      ["?", "."],
      ["1", "!"],
      ["?", "."],
    ]);
  });

  test("left recursion grows past a recovery", () => {
    const operand = digit().pipe(orSkip(/[a-z]/));
    const sum = alt(seq(lazy(() => sum).pipe(orSkip("never")), ignore("+"), operand), operand).pipe(
      memo(),
    );
    expect(outcome(sum, "x+1+y")).toEqual({
      errors: [noDigit(0, "x"), noDigit(4, "y")],
      recovered: [["?", "1"], "?"],
    });
  });

  test("recoveries on the way do not make it exponential", () => {
    let runs = 0;
    const inner = lazy(() => level);
    const level = succeed(0).pipe(
      tap(() => runs++),
      next(alt(".", seq(item, inner, "+"), seq(item, inner, "-"))),
      memo(),
    );
    expect(level.parse("x;".repeat(16) + "." + "-".repeat(16)).errors).toHaveLength(16);
    expect(runs).toBeLessThan(17 ** 3);
  });

  test("a failure that was memoised before an abandoned recovery is still recovered from", () => {
    const second = regexp(/../).pipe(next(digit()), orSkip(/.*/, "second"), memo());
    const first = seq(/.../, digit()).pipe(orSkip("a"), skip(fail("more")));
    const parser = alt(second, first, second);
    expect(outcome(parser, "abcd")).toEqual({ errors: [noDigit(3, "d")], recovered: "second" });
  });
});

test("it needs a skipper and a function", () => {
  expect(() => recover(undefined, () => 0)).toThrow(GrammarError);
  expect(() => recover(";", 0)).toThrow(GrammarError);
});
