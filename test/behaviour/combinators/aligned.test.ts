import { abort, alt, lazy, seq, string } from "pipeparse";
import { aligned, block, label, optional } from "pipeparse/combinators";
import { outcome } from "../../support/outcome.js";
import { DEEPER, name } from "../../support/outline.js";

const layout = { comment: /#.*/ };
const items = lazy(() => item).pipe(block(layout));
const otherwise = seq("else", items).pipe(aligned(layout), optional(null));
const item = alt(seq("if", items, otherwise), name);

test("a clause belongs to the item that it lines up with", () => {
  expect(items.parseOrThrow("if\n if\n  a\n else\n  b")).toEqual([
    ["if", [["if", ["a"], ["else", ["b"]]]], null],
  ]);
  expect(items.parseOrThrow("if\n if\n  a\nelse\n b")).toEqual([
    ["if", [["if", ["a"], null]], ["else", ["b"]]],
  ]);
});

test("blank lines and comments may come before it", () => {
  expect(items.parseOrThrow("if\r\n a # x\r\n\r\n   # y\r\nelse\r\n b\r\nc")).toEqual([
    ["if", ["a"], ["else", ["b"]]],
    "c",
  ]);
});

describe("outside a block", () => {
  const end = string("end").pipe(aligned());

  test("it is at the margin", () => {
    expect(outcome(seq("a", end), "a \n\nend")).toEqual({ value: ["a", "end"] });
    expect(outcome(seq("a", end), "a\nx").errors).toEqual(['2: expected "end", found "x"']);
  });

  test.each([
    ["a end", '" "'],
    ["a\n end", '"\\n"'],
    ["a\n#\nend", undefined],
    ["a\n", '"\\n"'],
  ])("with no such line in %j, it fails where it started", (input, found) => {
    const error = found ? `1: expected last line, found ${found}` : '2: expected "end", found "#"';
    expect(outcome(seq("a", end.pipe(label("last line"))), input).errors).toEqual([error]);
  });

  test("the end of the input is no line", () => {
    expect(outcome(string("").pipe(aligned()), "\n").errors).toEqual(['0: unexpected "\\n"']);
  });
});

test("a deeper line is left to the block", () => {
  const parser = seq(name, string("else").pipe(aligned(), optional())).pipe(block());
  expect(outcome(parser, "a\n else").errors).toEqual([`3: ${DEEPER}`]);
});

test("an abort in a comment ends the run", () => {
  const parser = name.pipe(aligned({ comment: seq("#", abort("stop")) }), optional());
  expect(outcome(parser, "#\na")).toEqual({ errors: ["1: stop"] });
});
