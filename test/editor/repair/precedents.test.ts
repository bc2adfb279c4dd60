// When the mend of an earlier error is taken for a later one.
import { Rope } from "../../../src/editing/rope.js";
import { findMend } from "../../../src/editor/repair/find-mend.js";
import { goesOn, lookOf, routeTo } from "../../../src/editor/repair/precedents.js";
import { changed, sceneOf } from "./support.js";

/** The mend of `text` and its number of trials, after that of `earlier` has been found. */
function after(earlier, text, share = 0.5) {
  const first = sceneOf(earlier);
  findMend(first);
  const scene = sceneOf(text);
  for (const [route, proof] of first.precedents) scene.precedents.set(route, proof);
  scene.bench.budget.balance *= share;
  const trials = jest.spyOn(scene, "judge");
  return [changed(scene.text, findMend(scene).candidate), trials.mock.calls.length];
}

test("a precedent spares the search, once the budget is no longer ample", () => {
  expect(after("a = [1 2 3];", "b = [4 5 6];")).toEqual(["b = [4 «,»5 6];", 1]);
  expect(after("a = [1 2 3];", "b = [4 5 6];", 1)[1]).toBeGreaterThan(20);
});

test("it must get past as many tokens as it did before", () => {
  const [mend, trials] = after("a = [1 2];", "b = [4 5 6];");
  expect(mend).toBe("b = [4 «,»5 6];");
  expect(trials).toBeGreaterThan(1);
});

test.each([
  ["a = [1 2 3];", [1]],
  ["a = [1 2, 3 4];", [3]],
  ["a = [1 2];", [8]],
])("%j leaves the proofs %j", (text, proofs) => {
  const scene = sceneOf(text);
  findMend(scene);
  expect([...scene.precedents.values()]).toEqual(proofs);
});

test("the deletion of a stretch sets no precedent", () => {
  const scene = sceneOf("a = 1; ? b = 2; c = 3; d = 4;");
  scene.bench.budget.balance = 0;
  expect(changed(scene.text, findMend(scene).candidate)).toBe("a = 1; ‹?› b = 2; c = 3; d = 4;");
  expect(scene.precedents.size).toBe(0);
});

test("errors look the same if they expect the same, and meet the same kind of token", () => {
  const look = (text, expected = ['","']) =>
    lookOf({ span: { start: { offset: 1 } }, expected }, Rope.of(text));
  expect(["[x", "[7", "[?"].map((text) => look(text))).toEqual([
    look("(é"),
    look("(1"),
    look("(?"),
  ]);
  const looks = [look("[x"), look("[7"), look("[?"), look("[!"), look("["), look("[x", ["name"])];
  expect(new Set(looks).size).toBe(6);
});

test("a route goes on only along whole turns", () => {
  const precedents = new Map([[routeTo("2", "and"), 1]]);
  const routes = ["2", routeTo("2", "an"), routeTo("2", "and"), "3"];
  expect(routes.map((route) => goesOn(precedents, route))).toEqual([true, false, false, false]);
});
