import { json } from "../../examples/json.js";
import { expectedBy } from "../../src/core/failure.js";
import { Snapshot } from "../../src/editing/snapshot.js";
import { OutcomeTree } from "../../src/editing/outcome-tree.js";
import { Rope } from "../../src/editing/rope.js";

describe("a trial", () => {
  const text = `[${"1, ".repeat(5000)}2 3, ${"4, ".repeat(5000)}5]`;
  const at = text.indexOf("3");
  const { snapshot } = new Snapshot({ parser: json }, Rope.of(text), OutcomeTree.empty()).parse();
  const inserting = (insert) => snapshot.edited({ from: at, to: at, insert });

  test("tells whether an edit is accepted, or what was expected where it failed", () => {
    expect(inserting(",").trial().end).toBe(text.length + 1);
    const { furthest, failure } = inserting(":").trial();
    expect([furthest, expectedBy(failure)]).toEqual([at, ['","', '"]"']]);
  });
});
