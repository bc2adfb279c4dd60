import {
  abort,
  alt,
  digit,
  GrammarError,
  not,
  optWhitespace,
  regexp,
  rest,
  seq,
  string,
  variable,
} from "pipeparse";
import {
  aligned,
  attempt,
  block,
  many,
  memo,
  next,
  optional,
  reparse,
  required,
  skip,
  text,
} from "pipeparse/combinators";
import { outcome } from "../../support/outcome.js";
import { DEDENT, DEEPER, MIXED, name, outline, section } from "../../support/outline.js";

const tree = outline({ comment: /#.*/ });
const names = name.pipe(block());
const start = (parser, input) => outcome(parser, input, { prefix: true });

describe("layout", () => {
  test.each([
    ["LF", "a:\n  b:\n    c\n    d\n  e\nf\n"],
    ["no final line break", "a:\n  b:\n    c\n    d\n  e\nf"],
    ["CRLF", "a:\r\n  b:\r\n    c\r\n    d\r\n  e\r\nf\r\n"],
    ["CR", "a:\r  b:\r    c\r    d\r  e\rf\r"],
    ["tabs", "a:\n\tb:\n\t\tc\n\t\td\n\te\nf\n"],
    ["tabs, then spaces", "a:\n\tb:\n\t   c\n\t   d\n\te\nf\n"],
    ["blank lines", "\n \na: \t\n\n  b:\n\t\n    c \n \n    d\n      \n  e\nf\n\n  "],
    ["comments", " # x\na: # x\n#\n  b:#\n\t# x\n    c\n        # x\n    d # x\n  e\nf\n  # x"],
    ["an indented top level", " a:\n  b:\n   c\n   d\n  e\n f\n"],
    ["a byte-order mark", "\ufeff a:\n  b:\n   c\n   d\n  e\n f"],
  ])("%s", (_, input) => {
    expect(outcome(tree, input)).toEqual({ value: [{ a: [{ b: ["c", "d"] }, "e"] }, "f"] });
  });

  test("a line may close several blocks, and each block has its own indentation", () => {
    expect(tree.parseOrThrow("a:\n b:\n  c\nd:\n\te")).toEqual([
      { a: [{ b: ["c"] }] },
      { d: ["e"] },
    ]);
  });

  test("a block may start after its first line's indentation, or at an offset", () => {
    expect(optWhitespace().pipe(next(names)).parseOrThrow("\n  a\n  b")).toEqual(["a", "b"]);
    expect(names.parseOrThrow("1\r a\r b", { start: 3 })).toEqual(["a", "b"]);
  });

  test("an item may take its line break, or span lines", () => {
    expect(name.pipe(skip("\n"), block()).parseOrThrow(" a\n b\n")).toEqual(["a", "b"]);
    expect(
      regexp(/\([^)]*\)/)
        .pipe(block())
        .parseOrThrow("(\n   )\n()"),
    ).toEqual(["(\n   )", "()"]);
  });

  test("it reads the same where its value is dropped", () => {
    expect(tree.pipe(text()).parseOrThrow("a:\n b\nc\n")).toBe("a:\n b\nc\n");
  });

  test("many lines use no stack, and deep nesting meets maxDepth", () => {
    expect(names.parseOrThrow("a\n".repeat(50_000) + "\n".repeat(50_000))).toHaveLength(50_000);
    expect(tree.parse("a:\n b:\n  c:\n   d", { maxDepth: 3 }).error.kind).toBe("limit");
  });
});

describe("where it ends", () => {
  test.each([
    ["after the blank lines at the end", "a\nb \n\n ", ["a", "b"], 7],
    ["before a shallower line", "  a\n  b\n\n c", ["a", "b"], 7],
    ["before a line that is no item", "a\n\n1", ["a"], 1],
    ["after an item that leaves some of its line", "a\nb c\nd", ["a", "b"], 3],
  ])("the outermost block ends %s", (_, input, value, end) => {
    expect(start(names, input)).toEqual({ value, end });
  });

  test("an inner block leaves its last line break unread", () => {
    const parser = section(seq(names, rest())).pipe(block());
    expect(parser.parseOrThrow("a:\n b\n\n")).toEqual([{ a: [["b"], "\n\n"] }]);
    expect(parser.parseOrThrow("a:\n b\nc")).toEqual([{ a: [["b"], "\nc"] }]);
  });

  test("another block may follow, at the same indentation or a new one", () => {
    const both = seq(names, digit().pipe(block()));
    expect(both.parseOrThrow("  a\n1")).toEqual([["a"], ["1"]]);
    expect(section(both).pipe(block()).parseOrThrow("a:\n b\n 1")).toEqual([{ a: [["b"], ["1"]] }]);
  });

  test("a failed item's changes to the variables are undone", () => {
    const count = variable(0);
    const parser = count.update((n) => n + 1).pipe(skip(name), block(), next(count.get()));
    expect(start(parser, "a\nb\n1")).toEqual({ value: 2, end: 3 });
  });

  test("a block that fails leaves no indentation behind", () => {
    expect(alt(digit().pipe(block()), names).parseOrThrow(" a")).toEqual(["a"]);
  });

  test("a reparsed text has its own outermost block", () => {
    const embedded = regexp(/[a-z;]+/).pipe(reparse(names));
    expect(section(embedded.pipe(block())).pipe(block()).parseOrThrow("a:\n b\n c")).toEqual([
      { a: [["b"], ["c"]] },
    ]);
  });
});

describe("errors", () => {
  test.each([
    ["", "0: expected name, found end of input"],
    ["\n # x\n", "6: expected name, found end of input"],
    ["\n1", '1: expected name, found "1"'],
    ["a\n1", '2: expected name, found "1"'],
    ["a b", '2: expected end of line, found "b"'],
    ["a: b", '3: expected end of line, found "b"'],
    ["a:", "2: expected indented block, found end of input"],
    ["a:\n  \n", "6: expected indented block, found end of input"],
    ["a:\nb", '3: expected indented block, found "b"'],
    ["a:\n  b:\n c", '9: expected indented block, found "c"'],
    ["a:\n 1", '4: expected name, found "1"'],
    ["a:\n b\n 1", '7: expected name, found "1"'],
    ["a:\n b:\n  c\n  1", '13: expected name, found "1"'],
    ["a:\n b\n c d", '9: expected end of line, found "d"'],
    [" a\nb", '3: expected indented line, found "b"'],
  ])("%j", (input, error) => {
    expect(outcome(tree, input)).toEqual({ errors: [error] });
  });

  test.each([
    ["a\n  b c\nd", DEEPER, "b c"],
    ["a:\n b\n  c\r\n", DEEPER, "c"],
    ["a:\n    b\n  c", DEDENT, "c"],
    ["a:\n  b:\n    c\n d", DEDENT, "d"],
    ["a:\n  b:\n      c\n    d", DEDENT, "d"],
    ["a:\n\tb\n        c", MIXED, "c"],
    ["a:\n  b\n\tc", MIXED, "c"],
    ["a:\n\tb:\n  c", MIXED, "c"],
    ["a:\n \tb\n\t c", MIXED, "c"],
    [" a\n\tb", MIXED, "b"],
  ])("%j is a committed error on the line's content", (input, message, content) => {
    const { error } = alt(tree, rest()).parse(input);
    expect(error.message).toBe(message);
    expect(error.span.start.offset).toBe(input.lastIndexOf(content));
    expect(error.span.end.offset).toBe(input.lastIndexOf(content) + content.length);
    expect(outcome(alt(tree.pipe(attempt()), rest()), input)).toEqual({ value: input });
  });

  test("a bad dedent says so, though the item wanted more", () => {
    const parser = section(names).pipe(skip(string("end").pipe(aligned())), block());
    expect(outcome(parser, "a:\n  b\n c\nend").errors).toEqual([`8: ${DEDENT}`]);
  });

  test("a deeper line says so, though the item looked there", () => {
    const parser = name.pipe(skip(seq(optWhitespace(), "!").pipe(optional())), block());
    expect(outcome(parser, "a\n b").errors).toEqual([`3: ${DEEPER}`]);
  });

  test("a deeper line says so, when the block that failed there left no trace", () => {
    const parser = name.pipe(skip(not(digit().pipe(block()))), block());
    expect(outcome(parser, "a\n b").errors).toEqual([`3: ${DEEPER}`]);
  });

  test("a further failure is still the error", () => {
    expect(outcome(alt(seq("a\n b", "!"), names), "a\n b").errors).toEqual([
      '4: expected "!", found end of input',
    ]);
  });

  test("an optional block that fails on its first item says why", () => {
    const parser = seq(name, digit().pipe(block(), optional())).pipe(block());
    expect(outcome(parser, "a\n b").errors).toEqual(['3: expected digit, found "b"']);
  });

  test("an item's failure is ordinary, unless it commits", () => {
    expect(outcome(alt(names, "1"), "1")).toEqual({ value: "1" });
    const strict = name.pipe(required(), block());
    expect(start(strict, "a\n1")).toEqual({ errors: ['2: expected name, found "1"'] });
    expect(start(alt(strict, ""), "")).toEqual({
      errors: ["0: expected name, found end of input"],
    });
  });

  test("an inner block does not try its item at the end of the input", () => {
    const parser = section(abort("tried").pipe(block())).pipe(block());
    expect(outcome(parser, "a:\n").errors).toEqual([
      "3: expected indented block, found end of input",
    ]);
  });

  test("a block in the middle of a line fails there", () => {
    expect(outcome(seq("1", names), "1 a").errors).toEqual(['2: expected end of line, found "a"']);
    expect(outcome(seq("\n\ufeff", names), "\n\ufeffa").errors).toEqual([
      '2: expected end of line, found "a"',
    ]);
  });

  test("an item that matches nothing is a GrammarError, except on empty input", () => {
    const empty = regexp(/a*/).pipe(block());
    expect(() => empty.parse("a\nb")).toThrow(GrammarError);
    expect(outcome(empty, "").errors).toEqual(["0: expected indented block, found end of input"]);
  });
});

describe("comments", () => {
  const commented = (comment) => name.pipe(block({ comment }));

  test("without the option, a comment is content", () => {
    expect(outcome(names, "a\n# x").errors).toEqual(['2: expected name, found "#"']);
  });

  test.each([
    ["take its line break", /#.*\n/, "a # x\n  # y\nb\n# z\n"],
    ["take half a CRLF", /#[^\n]*/, "a # x\r\n # y\r\nb"],
    ["span lines, and be one of several", /\{[^}]*\}/, "a {x} {y}\n  {\nz} {}\nb"],
    ["be a parser", seq("--", name.pipe(many())), "a--x\n --\nb"],
    ["match nothing", /(#.*)?/, "a\n #\nb"],
  ])("a comment may %s", (_, comment, input) => {
    expect(outcome(commented(comment), input)).toEqual({ value: ["a", "b"] });
  });

  test("a line with more than a comment is left to the item", () => {
    const parser = regexp(/.+/).pipe(block({ comment: "{}" }));
    expect(parser.parseOrThrow("{} a\n {}\nb")).toEqual(["{} a", "b"]);
  });

  test("a comment leaves no trace in errors or variables", () => {
    expect(outcome(commented(seq("-", "-")), "a\n-x").errors).toEqual([
      '2: expected name, found "-"',
    ]);
    expect(outcome(seq(string("!").pipe(optional()), commented("#")), "1").errors).toEqual([
      '0: expected "!" or name, found "1"',
    ]);
    const seen = variable(false);
    const parser = commented(seq("#", seen.set(true))).pipe(next(seen.get()));
    expect(parser.parseOrThrow("#\na #")).toBe(false);
  });

  test.each([
    ["#\na", 1],
    ["a\n#", 3],
  ])("an abort in a comment ends the run: %j", (input, offset) => {
    expect(outcome(commented(seq("#", abort("stop"))), input).errors).toEqual([`${offset}: stop`]);
  });

  test("a comment that is no parser is refused at once", () => {
    expect(() => block({ comment: 1 })).toThrow(GrammarError);
  });
});

test("memo tells the same offset apart by the open indentation", () => {
  const inner = names.pipe(memo());
  const parser = alt(section(inner).pipe(block()), section(inner));
  expect(parser.parseOrThrow("a:\nb")).toEqual({ a: ["b"] });
});
