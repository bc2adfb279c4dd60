// The trail holds no more than it must, since every backtrack and every kept outcome compares it.
import * as T from "../../src/core/trail.js";
import { sameVariables, variableIn, withVariable } from "../../src/core/variables.js";

const setting = (pairs, trail?) =>
  pairs.reduce((earlier, [key, value]) => withVariable(earlier, key, value, 0), trail);
const keysIn = ({ bindings }) =>
  bindings ? [bindings.key, ...keysIn({ bindings: bindings.older })] : [];
const inTurn = (keys, rounds) =>
  Array.from({ length: keys * rounds }, (_, index) => [`k${index % keys}`, index + 1]);

describe("variables", () => {
  test.each([
    ["abca", "acb"],
    ["abcda", "adcb"],
    ["abcdea", "aedcba"],
  ])("that are set in the order %s leave the bindings %s", (order, expected) => {
    expect(keysIn(setting([...order].map((key) => [key, 1]))).join("")).toBe(expected);
  });

  test.each([6, 40])("pile up only so far, when %d are set in turn", (keys) => {
    let trail;
    const lengths = inTurn(keys, 10).map((pair) => keysIn((trail = setting([pair], trail))).length);
    expect(Math.max(...lengths)).toBe(2 * keys + 16);
    expect([variableIn(trail, "k0"), variableIn(trail, "k5")]).toEqual([
      9 * keys + 1,
      9 * keys + 6,
    ]);
  });

  test("that are put back leave nothing", () => {
    expect(
      setting([
        ["a", 1],
        ["a", 0],
      ]),
    ).toBeUndefined();
    const hidden = setting([["a", 1], ...inTurn(6, 1), ["a", 0]]);
    expect([keysIn(hidden)[0], variableIn(hidden, "a", 0)]).toEqual(["a", 0]);
    expect(keysIn(setting(inTurn(6, 5), hidden))).not.toContain("a");
  });

  const buried = [["a", 5], ...inTurn(5, 1)];

  test.each([
    [
      "in another order",
      [
        ["a", 1],
        ["b", 2],
      ],
      [
        ["b", 2],
        ["a", 1],
      ],
      true,
    ],
    ["with a hidden setting", [...buried, ["a", 1]], [["a", 1], ...inTurn(5, 1)], true],
    ["with one put back", [...buried, ["a", 0]], inTurn(5, 1), true],
    [
      "with one more",
      [["a", 1]],
      [
        ["a", 1],
        ["b", 2],
      ],
      false,
    ],
    ["with another value", [["a", 1]], [["a", 2]], false],
    ["with another key", [["a", undefined]], [["b", undefined]], false],
  ])("are compared %s", (_, first, second, expected) => {
    expect(sameVariables(setting(first), setting(second))).toBe(expected);
    expect(sameVariables(setting(second), setting(first))).toBe(expected);
  });
});

describe("a trail", () => {
  const note = { kind: "note" };
  const bound = setting([["a", 1]]);
  const spaced = T.withSpace(undefined, 0, 0);
  const spaceOf = (trail) => [trail.spaceStart, trail.spaceEnd];

  test("has no space until some is noted", () => {
    const noted = T.withNotes(undefined, note);
    const trails = [
      bound,
      noted,
      T.withoutNotes(T.withNotes(bound, note)),
      T.withSpaceOf(bound, undefined),
    ];
    expect(trails.map(spaceOf)).toEqual(Array(4).fill([-1, -1]));
    expect(spaceOf(spaced)).toEqual([0, 0]);
  });

  test("is absent once it holds nothing, and the same if nothing is taken from it", () => {
    expect([T.withoutNotes(spaced), T.withBindings(bound, undefined)]).toEqual([
      undefined,
      undefined,
    ]);
    expect(T.withoutNotes(bound)).toBe(bound);
    expect(T.joinTrails(bound, spaced)).toBe(spaced);
  });

  test("joins another with its own space, unless that has some", () => {
    const before = T.withNotes(T.withSpace(undefined, 2, 3), note);
    const joined = [bound, spaced, T.withSpace(undefined, 3, 5)].map((own) =>
      T.joinTrails(before, own),
    );
    expect(joined.map(spaceOf)).toEqual([
      [2, 3],
      [0, 0],
      [2, 5],
    ]);
    expect(spaceOf(T.joinTrails(spaced, bound))).toEqual([0, 0]);
  });

  test("has no warning among other notes", () => {
    expect(T.warningsOf(T.withNotes(undefined, note))).toEqual([]);
  });
});
