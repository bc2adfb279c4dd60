// The mend that the search takes for one error, and how few trials that needs.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { findMend } from "../../../src/editor/repair/find-mend.js";
import { changed, name, sceneOf, token } from "./support.js";

const TAIL = "\nz = 1;".repeat(80);

/** The mend with its cost, and the number of trials, which a case gives the most of. A `…` stands for many sound lines. */
function search(text, prepare?, parser?) {
  const scene = sceneOf(text.replace("…", TAIL), parser);
  const trials = jest.spyOn(scene, "judge");
  prepare?.(scene.bench.budget);
  const found = findMend(scene)?.candidate;
  const mend =
    found && `${changed(scene.text, found).replace(TAIL, "…")} ${+found.cost.toFixed(2)}`;
  return [mend, trials.mock.calls.length];
}

test.each([
  ["a = [1 2];", ["a = [1 «,»2]; 2", 4]],
  ["a = [1 2];…", ["a = [1 «,»2];… 2", 4]],
  ["a = [1 2 3];", ["a = [1 «,»2 3]; 2", 75]],
  ["a = [\n  1\n  2\n  3\n];", ["a = [\n  1\n  «,»2\n  3\n]; 2.3", 150]],
  ["a = [1 2] ? b", ["a = [1 «,»2] ? b 2", 72]],
  ["a = [1 2, 3, 4, 5, 6, 7 ?", ["a = [1 «,»2, 3, 4, 5, 6, 7 ? 2", 72]],
  ["a =\nb = 2;", ["a =«zq;»\nb = 2; 2", 5]],
  ["if a = b then end", ["if a ‹=›«==» b then end 2.2", 5]],
  ["a = [1 2];…?", ["a = [1 «,»2];…? 2", 4]],
  ["a = [1 2];…}", ["a = [1 «,»2];…} 2", 72]],
  ["a = [1,\nb = 2;", ["a = [1,«zq];»\nb = 2; 2", 8]],
  ["a = ? ? ? ? ? 1;…", ["a = ‹? ? ? ? ? 1;›«zq;»… 9.8", 48]],
  ["a = 1; ?\n? ?\n?…", ["a = 1; ‹?›\n? ?\n?… 6.5", 81]],
  ["a = 1 if;", ["a = 1 ‹if›; 5.5", 24]],
  ["a = 100;", ["a = ‹100›«zq»; 5", 15]],
  ['a = "b;\nc = "d";', ['a = "b;«";»\nc = "d"; 1.2', 3]],
  ["a {\n  b {\nc = 1;…", ["a {\n  b {«}}»\nc = 1;… 0.8", 3]],
  ["if a than b = 1; end", ["if a ‹than›«then» b = 1; end 2.71", 8]],
  ["a = 1; ?\n?\n?\n?", ["a = 1; ‹?›\n?\n?\n? 6.5", 81]],
])("%j", (text, [mend, trials]) => {
  const [found, made] = search(text);
  expect(found).toBe(mend);
  expect(made).toBeLessThanOrEqual(trials);
});

describe("with the budget spent", () => {
  const owing = (debt) => (budget) => (budget.balance = -4 * debt);

  test("nothing is supplied, and a stretch goes that pays the debt", () => {
    expect(search("a = 1; ? b = 2; c = 3;…", owing(0))[0]).toBe("a = 1; ‹?› b = 2; c = 3;… 4");
    expect(search("a = 1; ? b = 2; c = 3;…", owing(5))[0]).toBe("a = ‹1; ? b =› 2; c = 3;… 24");
  });

  test("all the rest goes if no stretch can pay", () => {
    expect(search("a = 1; ? b = 2;", owing(100))[0]).toBe("a = 1; ‹? b = 2;› 26.5");
  });

  test("nothing is tried once it is overdrawn", () => {
    expect(search("a = 1; ? b = 2;", owing(2e6))).toEqual([undefined, 0]);
  });

  test("the search stops at its last unit", () => {
    expect(search("a = ? ? 1;", (budget) => (budget.balance = 1))[1]).toBeLessThan(
      search("a = ? ? 1;")[1],
    );
  });
});

test("a mend may not hide the rest of its line in a comment that the grammar spells out", () => {
  const line = P.seq(name, P.seq("#", /.*/).pipe(C.optional()), token(""));
  expect(search("a ?", undefined, line)[0]).toBe("a ‹?› 6.5");
});
