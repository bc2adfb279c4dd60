import { describe, expect, test } from "@jest/globals";
import { createState } from "../../src/core/execute.js";
import {
  expectedBy,
  expecting,
  failAt,
  record,
  rejection,
  rejoin,
  tie,
} from "../../src/core/failure.js";
import { FAILED } from "../../src/core/state.js";

const [a, b] = [expecting("a"), expecting("b")];
const rejected = (message) => rejection(createState("abc", {}), { message }, 0, 1);

describe("tie", () => {
  test("joins expectations, which are read sorted and without repeats", () => {
    expect(expectedBy(tie(tie(b, expecting("c", "a")), a))).toEqual(["a", "b", "c"]);
  });

  test("makes nothing new where one side adds nothing", () => {
    for (const joined of [tie(a, a), tie(a, expecting()), tie(expecting(), a)])
      expect(joined).toBe(a);
  });

  test("is won by the first rejection", () => {
    const [first, second] = [rejected("first"), rejected("second")];
    for (const joined of [tie(first, a), tie(a, first), tie(first, second)])
      expect(joined).toBe(first);
  });

  test("stays small however often it is repeated", () => {
    let failure = a;
    for (let round = 0; round < 5000; round++) failure = tie(failure, b);
    expect(failure.expected.flat(Infinity).length).toBeLessThan(1100);
    expect(expectedBy(failure)).toEqual(["a", "b"]);
  });
});

describe.each([record, rejoin, failAt])("%p", (note) => {
  test.each([
    [0, 1, ["a"]],
    [1, 1, ["a", "b"]],
    [2, 2, ["b"]],
  ])("at %d, after a failure at 1", (at, furthest, expected) => {
    const state = createState("abc", {});
    record(state, 1, a);
    note(state, at, b);
    expect([state.furthest, expectedBy(state.failure), state.end]).toEqual([
      furthest,
      expected,
      note === failAt ? FAILED : 0,
    ]);
  });
});

test("a saved rejection came first, so it wins when it rejoins", () => {
  const state = createState("abc", {});
  record(state, 1, rejected("inner"));
  rejoin(state, 1, rejected("saved"));
  record(state, 1, rejected("later"));
  expect(state.failure.message).toBe("saved");
});
