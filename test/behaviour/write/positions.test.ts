import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { refusal, written } from "../../support/writing.js";

const { integer, regexp, seq, seqObj } = P;
const name = regexp(/[a-z]+/);
const token = C.lexeme(P.trivia());
const origin = { offset: 0, line: 1, column: 1 };

describe("numbers", () => {
  /** A name with something that is made of its position. */
  const placed = (of, wrap, unwrap) =>
    token(name).pipe(
      C.mark(),
      C.mapBoth(
        ({ value, start }) => wrap(value, of(start)),
        (own) => ({ value: unwrap(own), start: origin, end: origin }),
      ),
    );
  const inArrays = (of) =>
    placed(
      of,
      (value, at) => [value, [at, 7]],
      ([value]) => value,
    );
  const inMap = (of) =>
    placed(
      of,
      (value, at) => new Map([[value, at]]),
      (map) => [...map.keys()][0],
    );

  test.each(["offset", "line", "column"])("that come from the %s may differ", (key) => {
    const of = (start) => start[key];
    expect(written(inArrays(of), ["a", [9, 7]])).toBe("a");
    expect(written(inMap(of), new Map([["a", 9]]))).toBe("a");
    expect(written(seq(token("b"), inArrays(of)), ["b", ["a", [9, 7]]])).toBe("b a");
  });

  test("that come from no position may not, even beside one that does", () => {
    expect(
      refusal(
        inArrays(({ offset }) => offset),
        ["a", [9, 8]],
      ).message,
    ).toBe("[1][1]: 8 would be read back as 7");
    expect(
      refusal(
        inMap(() => 7),
        new Map([["a", 9]]),
      ).message,
    ).toMatch(/9 would be read back as 7$/);
  });

  test("that are the same at any position may not", () => {
    expect(
      refusal(
        inArrays(({ offset }) => (offset >= 0 ? 7 : 8)),
        ["a", [9, 7]],
      ).path,
    ).toEqual([1, 0]);
  });

  test("are the only values that may differ with a position", () => {
    expect(
      refusal(
        inArrays(({ offset }) => `@${offset}`),
        ["a", ["@9", 7]],
      ).message,
    ).toBe('[1][0]: "@9" would be read back as "@0"');
  });

  test("may not differ where the grammar depends on positions", () => {
    const first = P.position().pipe(C.must(({ offset }) => offset === 0, "not first"));
    const halved = integer().pipe(
      C.mapBoth(
        (n) => n >> 1,
        (n) => n,
      ),
    );
    expect(refusal(seqObj(first, ["n", halved]), { n: 4 }).message).toBe(
      "n: 4 would be read back as 2",
    );
  });
});
