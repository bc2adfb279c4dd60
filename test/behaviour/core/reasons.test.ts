import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { parseStream } from "pipeparse/stream";
import { refuses, settled } from "../../support/verdict.js";

const name = P.letter().pipe(C.mark());
const twice = ([first, second]) => ({
  message: "defined twice",
  code: "duplicate",
  data: { name: first.value },
  span: second,
  related: [{ message: "first defined here", span: first }],
});
const names = name.pipe(C.sepBy(/[\s,]+/));
const rejecting = names.pipe(C.tryMap((all, reject) => reject(twice(all))));

describe("a reason", () => {
  test.each([rejecting, names.pipe(C.must(() => false, twice))])(
    "fills in the diagnostic: %#",
    (parser) => {
      const at = (offset) => ({
        start: { offset, line: 1, column: offset + 1 },
        end: { offset: offset + 1, line: 1, column: offset + 2 },
      });
      expect(settled(parser, "a,a").error).toStrictEqual({
        kind: "syntax",
        message: "defined twice",
        expected: [],
        found: '"a"',
        span: at(2),
        context: [],
        code: "duplicate",
        data: { name: "a" },
        related: [{ message: "first defined here", span: at(0) }],
      });
    },
  );

  test("adds only the fields that it has", () => {
    const { error } = settled(
      name.pipe(C.must(() => false, { message: "no", code: undefined })),
      "a",
    );
    expect(Object.keys(error)).toEqual(["kind", "message", "expected", "found", "span", "context"]);
  });

  test("passes through a label, a context, a reparse and a recovery", () => {
    const inner = P.take(3).pipe(C.reparse(rejecting), C.label("pair"), C.context("list"));
    const { error, recovered } = settled(
      inner.pipe(C.recover(P.rest(), ({ code }) => code)),
      "a,a",
    );
    expect([error.related.length, error.context, recovered]).toEqual([1, ["list"], "duplicate"]);
  });

  test("needs a message and real spans", () => {
    const rejected = (reason) => () =>
      name.pipe(C.tryMap((_, reject) => reject(reason))).parse("a");
    refuses(rejected({ code: "x" }), "needs a string as its message");
    refuses(rejected({ message: "x", related: [{ message: "y" }] }), "needs spans");
    expect(rejected(new Error("x"))().error.message).toBe("Error: x");
  });
});

describe("a frame", () => {
  const frame = (input, options?) =>
    P.formatError(input, rejecting.parse(input).error, options).split("\n");

  test("draws a related span on another line", () => {
    expect(frame("a\n\n\n\n a")).toEqual([
      "5:2: defined twice",
      "1 | a",
      "  | - first defined here",
      "… |",
      "4 |",
      "5 |  a",
      "  |  ^",
    ]);
  });

  test("draws one on the same line", () => {
    expect(frame("a, a")).toEqual([
      "1:4: defined twice",
      "1 | a, a",
      "  |    ^",
      "  | - first defined here",
    ]);
  });

  test("draws a long line once for each, if one window cannot hold both", () => {
    expect(
      frame("a" + " ".repeat(500) + "a").filter((line) => line.startsWith("1 |")),
    ).toHaveLength(2);
  });

  test("names one in another file, and escapes its message", () => {
    const { error } = rejecting.parse("a,a");
    const related = [{ message: "\x1b[2J", span: { ...error.span, source: "b.cfg" } }];
    expect(P.formatError("a,a", { ...error, related })).toMatch(/\n {2}= b\.cfg:1:3: \S+2J$/);
    expect(P.formatError("a,a", { ...error, related })).not.toContain("\x1b");
  });

  test("draws a warning", () => {
    const { warnings } = name.pipe(C.warnUnless(() => false, "short")).parse("a");
    expect(P.formatError("a", warnings)).toBe("1:1: warning: short\n1 | a\n  | ^");
    expect(P.formatError("a", warnings, { color: true })).toContain("\x1b[1;33m");
  });

  test.each([
    [{ from: 1, to: 1, insert: "; " }, 'insert ";"'],
    [{ from: 1, to: 3, insert: "" }, 'delete "bc"'],
    [{ from: 0, to: 1, insert: "x" }, 'replace "a" with "x" at 1:1'],
  ])("draws the fix %j", (fix, help) => {
    const error = { ...name.parse("abc").error, fix };
    expect(P.formatError("abc", error).split("\n").at(-1)).toBe("  = help: " + help);
  });
});

describe("built-in codes", () => {
  const errorOf = (parser, input, options?) => () => parser.parseOrThrow(input, options);
  const lines = P.seq(P.letter(), P.letter().pipe(C.block(), C.optional())).pipe(C.block());
  const tree = P.lazy(() => tree.pipe(B.atOffset(B.uint(8)), C.times(B.uint(8))));
  const shared = Array.from({ length: 60 }, (_, level) => [2, 3 * level + 3, 3 * level + 3]);
  const PROVOKED = {
    "unknown-tag": errorOf(P.letter().pipe(C.dispatch({ a: "!" })), "b"),
    "bad-checksum": errorOf(
      B.uint(8).pipe(B.withChecksum(B.uint(8), () => 0)),
      Uint8Array.of(1, 1),
    ),
    "bad-offset": errorOf(tree, Uint8Array.of(1, 9)),
    "pointer-loop": errorOf(tree, Uint8Array.of(1, 0)),
    "pointer-fan-out": errorOf(tree, Uint8Array.of(...shared.flat(), 0)),
    "varint-too-wide": errorOf(B.varint({ bits: 7 }), Uint8Array.of(0xff, 1)),
    "bad-count": errorOf(P.take(-1), ""),
    "count-too-large": errorOf(P.succeed(0).pipe(C.times(2 ** 32)), ""),
    "too-many-empty-items": errorOf(P.succeed(0).pipe(C.times(2000), C.times(2000)), ""),
    "too-deep": errorOf(
      P.lazy(() => "a"),
      "a",
      { maxDepth: 0 },
    ),
    "item-too-large": () => parseStream("abc", ["abc"], { maxItemSize: 1 }).next(),
    "unsafe-integer": errorOf(P.integer(), "9".repeat(20)),
    "number-too-large": errorOf(P.decimal(), "1e999"),
    "unclosed-string": errorOf(P.quoted(), '"a'),
    "control-character": errorOf(P.quoted(), '"\t"'),
    "invalid-escape": errorOf(P.quoted(), '"\\q"'),
    "unclosed-comment": errorOf(P.trivia({ block: ["(", ")"] }), "("),
    "chained-operator": errorOf(
      P.digit().pipe(C.precedence([[C.infixNone("<", String)]])),
      "1<2<3",
    ),
    "unexpected-indent": errorOf(lines, "a\n b\n  c"),
    "unmatched-dedent": errorOf(lines, "a\n  b\n c"),
    "mixed-indentation": errorOf(lines, "a\n b\n\tc"),
    "invalid-encoding": errorOf(B.encoded(1), Uint8Array.of(0xff)),
    "unmarked-encoding": () => P.decode(Buffer.from("some text", "utf16le")),
  };

  test.each(Object.entries(PROVOKED))("%s is given", async (code, provoke) => {
    await expect(async () => provoke()).rejects.toMatchObject({ errors: [{ code }] });
  });

  const codesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, code]) => code).sort();

  test("are all provoked here, and all listed in API.md", () => {
    const declared = codesIn(readFileSync("src/core/codes.ts", "utf8"), /[|=] "([\w-]+)"/g);
    const table = readFileSync("API.md", "utf8").split("| `code` ")[1].split("\n\n")[0];
    expect(Object.keys(PROVOKED).sort()).toEqual(declared);
    expect(codesIn(table, /^\| `([\w-]+)`/gm)).toEqual(declared);
  });
});
