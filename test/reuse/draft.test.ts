import { json } from "../../examples/json.js";
import { expectedBy } from "../../src/core/failure.js";
import { Draft } from "../../src/reuse/draft.js";
import { Memory } from "../../src/reuse/memory.js";
import { Rope } from "../../src/reuse/rope.js";

describe("a trial", () => {
  const text = `[${"1, ".repeat(5000)}2 3, ${"4, ".repeat(5000)}5]`;
  const at = text.indexOf("3");
  const { draft } = new Draft({ parser: json }, Rope.of(text), Memory.empty()).judge();
  const inserting = (insert) => draft.edited({ from: at, to: at, insert });

  test("tells whether an edit is accepted, or what was expected where it failed", () => {
    expect(inserting(",").trial().end).toBe(text.length + 1);
    const { far, failure } = inserting(":").trial();
    expect([far, expectedBy(failure)]).toEqual([at, ['","', '"]"']]);
  });

  test("stops at its horizon", () => {
    expect(inserting(",").trial(at + 50)).toBeUndefined();
    expect(inserting(":").trial(at + 50).far).toBe(at);
  });
});
