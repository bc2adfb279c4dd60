import { stripVTControlCharacters } from "node:util";
import { describe, expect, test } from "@jest/globals";
import { integer, seq, succeed } from "pipeparse";
import { uint } from "pipeparse/binary";
import { sepBy } from "pipeparse/combinators";
import { matchers } from "pipeparse/testing";

expect.extend(matchers);

const list = integer().pipe(sepBy(","));
const good = list.parse("1,2");
const bad = list.parse("1;2");
const FRAME = '1:2: expected "," or end of input, found ";"\n1 | 1;2\n  |  ^';

function messageOf(check) {
  try {
    check();
  } catch (error) {
    return stripVTControlCharacters(error.message);
  }
  throw new Error("the check passed");
}

describe("toBeSuccessful", () => {
  test("passes on a success, with any value or an equal one", () => {
    expect(good).toBeSuccessful();
    expect(good).toBeSuccessful([1, 2]);
    expect(good).toBeSuccessful([expect.any(Number), 2]);
    expect(good).not.toBeSuccessful([1, 3]);
    expect(bad).not.toBeSuccessful();
  });

  test("takes undefined as a value to compare", () => {
    expect(good).not.toBeSuccessful(undefined);
    expect(succeed(undefined).parse("")).toBeSuccessful(undefined);
  });

  test("compares the contents of maps and sets", () => {
    const result = succeed(new Map([[1, new Set([2])]])).parse("");
    expect(result).toBeSuccessful(new Map([[1, new Set([2])]]));
    expect(result).not.toBeSuccessful(new Map([[1, new Set([3])]]));
  });

  test("prints the error frame", () => {
    expect(messageOf(() => expect(bad).toBeSuccessful())).toBe(
      "expected the parse to succeed, but it failed\n\n" + FRAME,
    );
    expect(
      messageOf(() => expect(uint(8).parse(Uint8Array.of(1, 0xfe))).toBeSuccessful()),
    ).toContain("01 fe");
  });

  test("prints the place and message of a result that was copied", () => {
    expect(messageOf(() => expect(structuredClone(bad)).toBeSuccessful())).toContain(
      FRAME.split("\n")[0],
    );
  });

  test("prints a difference between the values", () => {
    expect(messageOf(() => expect(good).toBeSuccessful([1, 3]))).toMatch(/- +3,\n\+ +2,/);
    expect(messageOf(() => expect(good).toBeSuccessful("1,2"))).toContain(
      'Expected: "1,2"\nReceived: [1, 2]',
    );
  });

  test("says what was yielded under not", () => {
    expect(messageOf(() => expect(good).not.toBeSuccessful())).toBe(
      "expected the parse to fail, but it yielded [1, 2]",
    );
    expect(messageOf(() => expect(good).not.toBeSuccessful([1, 2]))).toContain(
      "not to yield this value",
    );
  });
});

describe("toBeFailure", () => {
  test.each([
    [undefined],
    [{ offset: 1, line: 1, column: 2 }],
    [{ offset: undefined }],
    [{ expected: ["end of input", '","'] }],
    [{ expected: '","' }],
    [{ message: 'found ";"' }],
    [{ message: /^expected/g }],
    [{ message: expect.stringContaining("end of") }],
  ])("passes with %p", (fields) => {
    expect(bad).toBeFailure(fields);
    expect(messageOf(() => expect(bad).not.toBeFailure(fields))).toContain(FRAME);
  });

  test.each([
    [{ offset: 0 }],
    [{ line: 2 }],
    [{ offset: 1, column: 1 }],
    [{ expected: ['","'] }],
    [{ expected: "end" }],
    [{ message: "digit" }],
    [{ message: /^found/ }],
  ])("fails with %p", (fields) => {
    expect(bad).not.toBeFailure(fields);
    expect(messageOf(() => expect(bad).toBeFailure(fields))).toContain(FRAME);
  });

  test("lists the fields that differ", () => {
    expect(
      messageOf(() => expect(seq("a\n", "b").parse("a\nc")).toBeFailure({ line: 1, column: 1 })),
    ).toContain("the parse failed in another way\n  line: wanted 1, got 2\n\n");
  });

  test("fails on a success", () => {
    expect(good).not.toBeFailure();
    expect(messageOf(() => expect(good).toBeFailure())).toContain("it yielded [1, 2]");
  });

  test("checks a pattern against the message", () => {
    expect(bad).toBeFailure(/found ";"/);
    expect(messageOf(() => expect(bad).toBeFailure(/no such text/))).toContain(
      "message: wanted /no such text/",
    );
  });

  test("checks a field that is inherited", () => {
    expect(bad).not.toBeFailure(Object.create({ line: 2 }));
  });

  test.each([[new Error("x")], [new Map()], [[]], [Promise.resolve()], [Error], ["x"], [null]])(
    "refuses what has no fields to check, under not too: %p",
    (wanted) => {
      expect(messageOf(() => expect(bad).toBeFailure(wanted))).toContain("toBeFailure takes");
      expect(messageOf(() => expect(good).not.toBeFailure(wanted))).toContain("toBeFailure takes");
    },
  );

  test("refuses a misspelt field", () => {
    expect(messageOf(() => expect(bad).toBeFailure({ col: 2 }))).toContain("any of offset, line");
  });
});

test.each([[undefined], [[1, 2]], [list], [{ ok: false }]])(
  "what is no result is refused, under not too: %#",
  (value) => {
    expect(messageOf(() => expect(value).not.toBeSuccessful())).toContain(
      "needs the result of parse()",
    );
    expect(messageOf(() => expect(value).not.toBeFailure())).toContain(
      "needs the result of parse()",
    );
  },
);
