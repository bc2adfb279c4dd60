import { DECLINED, FOREIGN, furthestOf, INVALID, reasonOf } from "../../src/write/fault.js";

const holder = {};
const flaw = (reason, score = 0, value = 7) => ({ score, value, reason, inner: undefined });
const saying = (text, score = 0) => flaw(() => text, score);
const step = (key, inner, more = {}) => ({ score: 0, holder, key, value: 7, inner, ...more });
const furthest = (faults) =>
  furthestOf(
    faults.reduce((earlier, fault) => ({ fault, earlier }), undefined),
    7,
  );

test.each([
  ["the later one, if it got further", [flaw("a"), flaw("b", INVALID)], "b"],
  ["the earlier one, if it got further", [flaw("a", INVALID), flaw("b")], "a"],
  ["all that was expected, once", [flaw("a"), flaw(["b", "a"]), flaw("c")], "a, b or c"],
  ["the first, where the values differ", [flaw("a"), flaw("b", 0, 8)], "a"],
  ["an expectation before a sentence", [flaw("a"), saying("no")], "a"],
  ["an expectation after a sentence", [saying("no"), flaw("a")], "a"],
  ["a part before the whole", [step("k", flaw("a")), flaw("b")], "a"],
  ["a part after the whole", [flaw("b"), step("k", flaw("a"))], "a"],
  ["both, under one key", [step("k", flaw("a")), step("k", flaw("b"))], "a or b"],
  ["the first, under two keys", [step("k", flaw("a")), step("l", flaw("b"))], "a"],
  ["the first, in two holders", [step("k", flaw("a")), step("k", flaw("b"), { holder: {} })], "a"],
  ["a part that was declined", [step("k", flaw("a"), { score: DECLINED })], "a"],
  ["an expectation, and no refusal", [saying("no", DECLINED), flaw("a")], "a"],
  ["eight expectations", [flaw([..."abcdefgh"])], "a, b, c, d, e, f, g or h"],
  ["seven of more", [flaw([..."abcdefghi"])], "a, b, c, d, e, f, g or the like"],
])("a choice reports %s", (_, faults, expected) => {
  expect(reasonOf(furthest(faults))).toBe(`expected ${expected}, found 7`);
});

test("refusals are listed once each, up to eight, without the faults of foreign alternatives", () => {
  const refusals = (texts) => [...texts].map((text) => saying(text, DECLINED));
  const inPart = step("k", saying("part"), { score: DECLINED });
  const listed = (faults) => reasonOf(furthest(faults));
  expect(listed([saying("foreign", FOREIGN), ...refusals("aba")])).toBe(
    "no alternative takes 7: a; b",
  );
  expect(listed([furthest(refusals("ab")), ...refusals("c")])).toBe(
    "no alternative takes 7: a; b; c",
  );
  expect(listed(refusals("abcdefghi"))).toBe("no alternative takes 7: a; b; c; d; e; f; g; h");
  expect(listed([...refusals("a"), inPart])).toBe("part");
});
