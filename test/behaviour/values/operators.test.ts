import fc from "fast-check";
import { integer, rest, string } from "pipeparse";
import { uint } from "pipeparse/binary";
import { mark, next, or, recover } from "pipeparse/combinators";
import {
  asListOfOne,
  boolean,
  emptyMeansNull,
  fromFunction,
  fromThrowing,
  separatedBy,
} from "pipeparse/values";
import { errorOf, mistake } from "../../support/inputs.js";

describe("fromFunction", () => {
  const short = (text, reject) => (text.length < 3 ? [text] : reject("too long"));

  test("sees the stripped text, which a rejection spans", () => {
    expect(
      string("=")
        .pipe(next(fromFunction(short)))
        .parseOrThrow("= ab\n"),
    ).toEqual(["ab"]);
    expect(fromFunction(short).parseOrThrow("   ")).toEqual([""]);
    expect(errorOf(fromFunction(short), " a b ")).toBe("1-4 too long");
    expect(errorOf(fromFunction(short, { strip: false }), " a ")).toBe("0-3 too long");
    expect(fromFunction(short).pipe(or(integer())).parseOrThrow("123")).toBe(123);
  });
});

describe("fromThrowing", () => {
  const throwing = (error) => () => {
    throw error;
  };

  test("gives its function the text alone", () => {
    expect(fromThrowing((...values) => values).parseOrThrow(" a ")).toEqual(["a"]);
  });

  test("rejects with the message of a listed class, or of anything if none is listed", () => {
    const error = new RangeError("too far");
    expect(errorOf(fromThrowing(throwing(error), TypeError, RangeError), " ab")).toBe(
      "1-3 too far",
    );
    expect(errorOf(fromThrowing(throwing(error)), "a")).toBe("0-1 too far");
    expect(errorOf(fromThrowing(throwing("bare")), "a")).toBe("0-1 bare");
    expect(errorOf(fromThrowing(throwing(null)), "a")).toBe("0-1 null");
    expect(() => fromThrowing(throwing(error), TypeError).parse("a")).toThrow(error);
  });
});

describe("emptyMeansNull", () => {
  test("gives null without running the parser", () => {
    const read = jest.fn();
    expect(fromFunction(read).pipe(emptyMeansNull()).parseOrThrow(" \n")).toBeNull();
    expect(read).not.toHaveBeenCalled();
  });

  test("strips any other value, and places its errors", () => {
    expect(rest().pipe(emptyMeansNull()).parseOrThrow(" a b ")).toBe("a b");
    expect(errorOf(integer().pipe(emptyMeansNull()), "  x")).toBe(
      '2-3 expected integer, found "x"',
    );
  });

  test("with strip: false, only nothing is empty", () => {
    const parser = rest().pipe(emptyMeansNull({ strip: false }));
    expect(["", " "].map((text) => parser.parseOrThrow(text))).toEqual([null, " "]);
  });
});

describe("separatedBy", () => {
  const numbers = integer().pipe(separatedBy(","));

  test("agrees with split, trim and filter", () => {
    const text = fc.string({ unit: fc.constantFrom("a", ",", " ", "\n", "😀") });
    const separator = fc.constantFrom(",", ",,", " ", ", ", /[,\n]/);
    fc.assert(
      fc.property(text, separator, fc.boolean(), fc.boolean(), (input, by, strip, removeEmpty) => {
        const pieces = input.split(by).map((piece) => (strip ? piece.trim() : piece));
        const parser = rest().pipe(separatedBy(by, { strip, removeEmpty }));
        expect(parser.parseOrThrow(input)).toEqual(pieces.filter((piece) => piece || !removeEmpty));
      }),
      { seed: 4, numRuns: 300 },
    );
  });

  test("strips and removes by default, and nests", () => {
    expect(numbers.pipe(separatedBy(";")).parseOrThrow(" 1, ,2 ;; 3,")).toEqual([[1, 2], [3]]);
    expect(numbers.parseOrThrow("")).toEqual([]);
    const holes = integer().pipe(emptyMeansNull(), separatedBy(",", { removeEmpty: false }));
    expect(holes.parseOrThrow("1,,")).toEqual([1, null, null]);
  });

  test("errors and spans point at their item", () => {
    expect(errorOf(numbers, "1,  x ,3")).toBe('4-5 expected integer, found "x"');
    expect(errorOf(numbers, "1, x", { prefix: true })).toBe('3-4 expected integer, found "x"');
    expect(errorOf(numbers.pipe(separatedBy(";")), "1;2,3x")).toBe(
      '5-6 expected end of input, found "x"',
    );
    expect(errorOf(boolean().pipe(separatedBy(",")), "on, no no,off")).toBe(
      '4-9 expected "false" or "true", found "no no"',
    );
    expect(errorOf(integer().pipe(separatedBy(",", { removeEmpty: false })), "1,,2")).toBe(
      '2-3 expected integer, found ","',
    );
    expect(rest().pipe(mark(), separatedBy(",")).parseOrThrow("a,\n b")[1].start).toEqual({
      offset: 4,
      line: 2,
      column: 2,
    });
  });

  test("an item's recover reports every bad one", () => {
    const result = boolean()
      .pipe(
        recover(rest(), () => null),
        separatedBy(","),
      )
      .parse("x, on, y");
    expect(result.errors.map(({ span }) => span.start.offset)).toEqual([0, 7]);
    expect(result.recovered).toEqual([null, true, null]);
  });
});

test("asListOfOne does not flatten", () => {
  expect(integer().pipe(asListOfOne(), asListOfOne()).parseOrThrow("1")).toEqual([[1]]);
});

test.each([
  [() => fromFunction("f"), "fromFunction needs a function"],
  [() => fromThrowing(), "fromThrowing needs a function"],
  [
    () => fromThrowing(Number, "TypeError"),
    "fromThrowing needs classes of errors after its function",
  ],
  [() => separatedBy(""), "separatedBy needs a separator that is not empty"],
  [() => uint(8).pipe(separatedBy(",")), "separatedBy needs a parser of text"],
  [() => uint(8).pipe(emptyMeansNull()), "emptyMeansNull needs a parser of text"],
])("%# a mistake is refused at once", (make, message) => {
  expect(make).toThrow(mistake(message));
});
