import { abort, alt, digit, eof, lazy, regexp, seq, skipPast, skipUntil, succeed } from "pipeparse";
import { block, map, memo, optional, recover, skip, tap } from "pipeparse/combinators";
import { outcome } from "../../support/outcome.js";
import {
  DEDENT,
  DEEPER,
  lineEnd,
  MIXED,
  name,
  orSkipLine,
  recoveringOutline,
  section,
} from "../../support/outline.js";

const tree = recoveringOutline({ comment: /#.*/ });
const noName = (offset, found) => `${offset}: expected name, found "${found}"`;
const entry = name.pipe(skip(lineEnd));

test.each([
  ["each level", "a:\n 1\n b\n2\nc", [noName(4, 1), noName(9, 2)], [{ a: ["?", "b"] }, "?", "c"]],
  ["the last line", "a:\n b\n 1\n\n", [noName(7, 1)], [{ a: ["b", "?"] }]],
  [
    "an item's deeper lines go with it",
    "1:\n  2\n\n# x\n    b\n\t3\nc",
    [noName(0, 1)],
    ["?", "c"],
  ],
  ["but no shallower line", "a:\n 1\n  b\nc", [noName(4, 1)], [{ a: ["?"] }, "c"]],
  ["deeper lines at the end", "1\n b\n", [noName(0, 1)], ["?"]],
  ["deeper lines at the end of an inner block", "a:\n 1\n  b\n", [noName(4, 1)], [{ a: ["?"] }]],
  ["a missing block", "a:\nb", ['3: expected indented block, found "b"'], ["?", "b"]],
  ["a deeper line, with its like", "a\n  b\n  c\n d\ne", [`4: ${DEEPER}`], ["a", "?", "e"]],
  ["two deeper lines", "a\n b\nc\n d", [`3: ${DEEPER}`, `8: ${DEEPER}`], ["a", "?", "c", "?"]],
  ["a deeper line after a later item", "1\na\n b", [noName(0, 1), `5: ${DEEPER}`], ["?", "a", "?"]],
  [
    "a bad dedent, with its like",
    "a:\n   b\n c\n d\n  e\n    f\n   g\nh",
    [`9: ${DEDENT}`],
    [{ a: ["b", "?", "g"] }, "h"],
  ],
  [
    "a bad dedent after a recovery",
    "a:\n  1\n b\nc",
    [noName(5, 1), `8: ${DEDENT}`],
    [{ a: ["?", "?"] }, "c"],
  ],
  [
    "a mixed line, with its like",
    "a:\n b\n\tc\n\td\n  e\n f",
    [`7: ${MIXED}`],
    [{ a: ["b", "?", "f"] }],
  ],
  [
    "a mixed line after a recovery",
    "a:\n 1\n\tb\n c",
    [noName(4, 1), `7: ${MIXED}`],
    [{ a: ["?", "?", "c"] }],
  ],
  [
    "a mixed first line sets no level",
    " a:\n\tb\n\tc\n  d\n e",
    [`5: ${MIXED}`],
    [{ a: ["?", "d"] }, "e"],
  ],
  ["a mixed only line", " a:\n\tb\n c", [`5: ${MIXED}`], [{ a: ["?"] }, "c"]],
])("%s", (_, input, errors, recovered) => {
  expect(outcome(tree, input)).toEqual({ errors, recovered });
});

describe("where only the outer items recover", () => {
  const parser = section(entry.pipe(block())).pipe(orSkipLine, block());

  test.each([
    ["a first inner item", "a:\n 1\n b\nc:\n d", noName(4, 1), ["?", { c: ["d"] }]],
    [
      "a later inner item",
      "a:\n b\n 1\n e\nc:\n d",
      noName(7, 1),
      [{ a: ["b"] }, "?", { c: ["d"] }],
    ],
    [
      "the middle of one",
      "a:\n b\n e1\nc:\n d",
      '8: expected end of line, found "1"',
      [{ a: ["b"] }, "?", { c: ["d"] }],
    ],
    ["a bad dedent", "a:\n  b\n e\nc:\n d", `8: ${DEDENT}`, ["?", { c: ["d"] }]],
  ])("%s", (_, input, error, recovered) => {
    expect(outcome(parser, input)).toEqual({ errors: [error], recovered });
  });
});

describe("where only the inner items recover", () => {
  const parser = section(entry.pipe(orSkipLine, block())).pipe(block());

  test("a mixed first line, before any recover has run", () => {
    expect(outcome(parser, " a:\n\tb\n  c")).toEqual({
      errors: [`5: ${MIXED}`],
      recovered: [{ a: ["?", "c"] }],
    });
  });

  test("a deeper line, before any recover has run", () => {
    const items = alt("k", entry.pipe(orSkipLine)).pipe(block());
    expect(outcome(items, "k\n x\nk")).toEqual({
      errors: [`3: ${DEEPER}`],
      recovered: ["k", "?", "k"],
    });
  });

  test("the search for that recover has no effect on the error", () => {
    const throwing = succeed(0).pipe(
      map(() => {
        throw new Error("never reached");
      }),
    );
    for (const item of [throwing, abort("never reached")]) {
      expect(outcome(section(item.pipe(block())).pipe(block()), " a:\n\tb")).toEqual({
        errors: [`5: ${MIXED}`],
      });
    }
  });

  test("an outer line that is badly indented stands, though it would parse", () => {
    const outer = alt(section(entry.pipe(orSkipLine, block())), name).pipe(block());
    expect(outcome(outer, "a:\n b\nc\n d")).toEqual({ errors: [`9: ${DEEPER}`] });
    expect(outcome(outer.pipe(recover(/[^]*/, () => "all")), "a:\n b\nc\n d").recovered).toBe(
      "all",
    );
  });
});

describe("a recovered header", () => {
  const header = entry.pipe(orSkipLine);

  test("keeps its block, and the errors in it", () => {
    const items = lazy(() => item).pipe(block());
    const item = seq(header, items.pipe(optional([])));
    expect(outcome(items, "1\n 2\n a\nb")).toEqual({
      errors: [noName(0, 1), noName(3, 2)],
      recovered: [
        [
          "?",
          [
            ["?", []],
            ["a", []],
          ],
        ],
        ["b", []],
      ],
    });
  });

  test("takes over a misplaced line, and still reads its block", () => {
    const item = seq(header, digit().pipe(orSkipLine, block()));
    expect(outcome(section(item.pipe(block())).pipe(block()), " a:\n\tb\n  x\n  2")).toEqual({
      errors: [`5: ${MIXED}`, '9: expected digit, found "x"'],
      recovered: [{ a: [["?", ["?", "2"]]] }],
    });
  });
});

test("a recovery in the middle of an item skips no lines", () => {
  const parser = seq(name, "=", digit().pipe(orSkipLine)).pipe(block());
  expect(outcome(parser, "a=x\n b=1")).toEqual({
    errors: ['2: expected digit, found "x"', `5: ${DEEPER}`],
  });
});

test("a skipper may take the line break, or stop short of it", () => {
  const skipping = (skipper) =>
    entry.pipe(
      recover(skipper, () => "?"),
      block(),
    );
  expect(outcome(skipping(skipPast("\n")), "1\n b\nc").recovered).toEqual(["?", "c"]);
  expect(outcome(skipping(skipUntil(";")), "1;\n b")).toEqual({
    errors: [noName(0, 1), '1: expected end of input or end of line, found ";"'],
  });
});

test.each([
  ["a\n1", noName(2, 1)],
  ["a\n b", `3: ${DEEPER}`],
])("a skipper that fails or consumes nothing leaves the error of %j standing", (input, error) => {
  for (const skipper of ["never", succeed(0)]) {
    const parser = entry.pipe(
      recover(skipper, () => "?"),
      block(),
    );
    expect(outcome(parser, input)).toEqual({ errors: [error] });
    expect(
      outcome(
        parser.pipe(
          skip(eof()),
          recover(/[^]*/, () => "all"),
        ),
        input,
      ).recovered,
    ).toBe("all");
  }
});

test("an item is not run on a misplaced line to find the first error", () => {
  const lines = [];
  const item = regexp(/\w/).pipe(
    tap((line) => lines.push(line)),
    orSkipLine,
  );
  expect(outcome(item.pipe(block()), "a\n b").recovered).toEqual(["a", "?"]);
  expect(lines).toEqual(["a", "a"]);
});

test("an abort in the skipper of a misplaced line, or in a skipped comment, ends the run", () => {
  const stop = seq("#", abort("stop"));
  expect(
    outcome(
      entry.pipe(
        recover(stop, () => "?"),
        block(),
      ),
      "a\n #",
    ).errors,
  ).toEqual([`3: ${DEEPER}`, "4: stop"]);
  expect(outcome(recoveringOutline({ comment: stop }), "1\n b\n#\nc")).toEqual({
    errors: [noName(0, 1), "6: stop"],
  });
});

test("recovery inside a block inside a memoised rule", () => {
  const body = lazy(() => item).pipe(block(), memo());
  const closed = seq(section(body), "\n.");
  const item = alt(closed, section(body), entry).pipe(orSkipLine, memo());
  expect(outcome(body, "a:\n 1\n b:\n  2\n   c\n  d\n   e\n.\n3")).toEqual({
    errors: [noName(4, 1), noName(12, 2), `26: ${DEEPER}`, noName(30, 3)],
    recovered: [{ a: ["?", [{ b: ["?", "d", "?"] }, "\n."]] }, "?"],
  });
});
