import { json } from "../../examples/json.js";
import { expectedBy } from "../../src/core/failure.js";
import { parsedBy } from "../support/snapshots.js";

describe("a trial", () => {
  const text = `[${"1, ".repeat(5000)}2 3, ${"4, ".repeat(5000)}5]`;
  const at = text.indexOf("3");
  const { snapshot } = parsedBy(json, text);
  const inserting = (insert) => snapshot.edited({ from: at, to: at, insert });

  test("tells whether an edit is accepted, or what was expected where it failed", () => {
    expect(inserting(",").trial().end).toBe(text.length + 1);
    const { furthest, failure } = inserting(":").trial();
    expect([furthest, expectedBy(failure)]).toEqual([at, ['","', '"]"']]);
  });
});
