import { readdirSync, readFileSync } from "node:fs";
import { createHits } from "./bundle.js";
import { isTimeout, loadSuite, runTest } from "./suites.js";

/**
 * Runs every test without a mutant, for its time and the mutants that it reaches. A test that
 * outlasts `slowMs` is stopped, and only that much of it is ever run.
 */
export async function survey(evaluate, suites, slowMs) {
  const tests = [];
  const hits = createHits();
  const takeHits = () => {
    const mutants = [];
    for (let at = -1; (at = hits.indexOf(1, at + 1)) >= 0;) mutants.push(at);
    hits.fill(0);
    return mutants;
  };
  for (const [suite, { file, engine }] of suites.entries()) {
    let start = performance.now();
    const loaded = loadSuite(evaluate, suites[suite], { hits });
    const loadMs = performance.now() - start;
    const onLoad = takeHits();
    for (const [index, test] of loaded.entries()) {
      const entry = {
        suite,
        index,
        file,
        engine,
        name: `${test.name} (${engine}, ${index})`,
        loadMs,
      };
      start = performance.now();
      try {
        await runTest(test, slowMs + 10);
      } catch (error) {
        if (!isTimeout(error)) entry.failure = String(error?.stack ?? error);
      }
      const ms = performance.now() - start;
      tests.push({ ...entry, ms, slow: ms > slowMs, reached: takeHits(), onLoad });
    }
  }
  return tests;
}

/** The folder of each mutant, as Stryker's switches in the sandbox tell. */
function foldersOfMutants(folders) {
  const homes = new Map();
  for (const folder of folders) {
    for (const name of readdirSync(folder, { recursive: true }).filter((it) =>
      it.endsWith(".ts"),
    )) {
      for (const [, id] of readFileSync(folder + name, "utf8").matchAll(
        /stryMutAct_\w+\("(\d+)"\)/g,
      ))
        homes.set(Number(id), folder);
    }
  }
  return homes;
}

/**
 * For each mutant, the tests to try, in order: its folder's `nearest` for up to `nearestMs`, and then
 * any for up to `budgetMs` more. In each group, the cheapest that reach the mutant come before those
 * whose file reached it while building its parsers. A test left out can only lower the score.
 */
export function plan(tests, { nearest, nearestMs, budgetMs }) {
  // Several tests of a file share its loading.
  const cost = ({ ms, loadMs }) => ms + loadMs / 10;
  const cheapest = [...tests.entries()].sort(([, a], [, b]) => cost(a) - cost(b));
  const folders = foldersOfMutants(Object.keys(nearest));
  const plans = {};
  const offer = (suits, limit) => {
    for (const chosen of Object.values(plans)) chosen.ms = 0;
    for (const how of ["reached", "onLoad"]) {
      for (const [id, test] of cheapest) {
        for (const mutant of test[how]) {
          if (!suits(test, mutant)) continue;
          const chosen = (plans[mutant] ??= { ids: new Set(), suites: new Set(), ms: 0 });
          if (chosen.ms > limit || chosen.ids.has(id)) continue;
          chosen.ms += test.ms + (chosen.suites.has(test.suite) ? 0 : test.loadMs);
          chosen.ids.add(id);
          chosen.suites.add(test.suite);
        }
      }
    }
  };
  const isNearest = ({ file, engine }, mutant) =>
    engine === "closures" && nearest[folders.get(mutant)]?.some((start) => file.startsWith(start));
  offer(isNearest, nearestMs);
  offer(() => true, budgetMs);
  return Object.fromEntries(Object.entries(plans).map(([mutant, { ids }]) => [mutant, [...ids]]));
}
