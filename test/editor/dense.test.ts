// Hundreds of errors close together: each keeps its own fix, and the work stays within the budget.
import { openDocument, repair } from "pipeparse/editor";
import { csv } from "../../examples/csv.js";
import { json } from "../../examples/json.js";
import { lua } from "../../examples/lua/index.js";
import { math } from "../../examples/math.js";
import { Snapshot } from "../../src/editing/snapshot.js";
import { withFixes } from "../support/fixes.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const records = times(100, (id) => ({ id, name: `item ${id}`, ok: id % 3 > 0, tags: ["a", "b"] }));
const pretty = JSON.stringify(records, null, 2);
const numbers = times(401, (index) => index);

afterEach(() => jest.restoreAllMocks());

function mended(grammar, text) {
  const trials = jest.spyOn(Snapshot.prototype, "trial");
  const result = grammar.pipe(repair()).parse(text, { maxErrors: Infinity });
  return { ...result, trials: trials.mock.calls.length };
}

test.each([
  ["commas in a line", `[${numbers.join(" ")}]`, 400, numbers],
  ["commas between lines", `[\n  ${numbers.join("\n  ")}\n]`, 400, numbers],
  ["commas between members", pretty.replaceAll(",\n", "\n"), 499, records],
  ["commas too many", pretty.replace(/\n *[\]}]/g, ",$&"), 201, records],
  ["single quotes", pretty.replaceAll('"', "'"), 700, records],
  ["two misspellings by turns", pretty.replace(/(tru|fals)e/g, "$1"), 100, records],
])("JSON with %s keeps all its values", (_, text, count, value) => {
  const { errors, recovered, trials } = mended(json, text);
  expect([errors.length, recovered]).toEqual([count, value]);
  expect(trials).toBeLessThan(3500 + 8 * count);
});

test("each of 300 blocks gets its word back", () => {
  const text = times(300, (index) => `if a == ${index} then\n  f()\nend\n`).join("");
  const slipped = text.replaceAll(" then", "");
  expect(withFixes(slipped, mended(lua, slipped).errors)).toBe(text);
});

test("a slip that only looks like those before it gets a mend of its own", () => {
  const text = `[${numbers.join(" ")}, {"a": 1 2}, [3 4]]`;
  expect(mended(json, text).recovered).toEqual([...numbers, { a: 1 }, [3, 4]]);
});

test("each of many holes stays in its item", () => {
  const text = `[\n${times(500, (id) => `{"name": "item ${id}", "id": }`).join(",\n")}\n]`;
  const { errors, recovered } = mended(json, text);
  expect(errors.filter(({ hole }) => hole)).toHaveLength(500);
  expect(recovered).toEqual(times(500, (id) => ({ name: `item ${id}` })));
});

test.each([
  ["Lua", lua, `function f()\n  re${"} }".repeat(1000)}\nend\n`, 6000],
  ["brackets too deep to close", lua, `x = ${"(".repeat(140)}\ny = 1\nz = 2\n`, 3500],
  ["the same, where no text would be wrong too", math, `1 + ${"(3 ".repeat(300)}`, 5000],
  ["a grammar with a dear `custom`", csv, `a,b\n${"c\n".repeat(700)}`, 1200],
])("a short text that is beyond help ends soon, and with fixes: %s", (_, grammar, text, most) => {
  const trials = jest.spyOn(Snapshot.prototype, "trial");
  const { errors } = openDocument(grammar, text);
  expect(grammar.parse(withFixes(text, errors)).ok).toBe(true);
  expect(trials.mock.calls.length).toBeLessThan(most);
});
