import { createHits } from "./bundle.js";
import { isTimeout, loadSuite, runTest } from "./suites.js";

/**
 * Runs every test without a mutant, for its time and the mutants that it reaches. A test that
 * outlasts `slowMs` is stopped, and takes no further part.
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
      const entry = { suite, index, file, name: `${test.name} (${engine}, ${index})`, loadMs };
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

/**
 * For each mutant, the tests to try, in order and up to `budgetMs`. Those under `first` lead. In
 * each group, the cheapest that reach the mutant come before those whose file reached it while
 * building its parsers. A test left out can only lower the score.
 */
export function plan(tests, { first, budgetMs }) {
  // Several tests of a file share its loading.
  const cost = ({ ms, loadMs }) => ms + loadMs / 10;
  const usable = [...tests.entries()].filter(([, test]) => !test.slow);
  usable.sort(([, a], [, b]) => cost(a) - cost(b));
  const plans = {};
  const offer = (group, how) => {
    for (const [id, test] of group) {
      for (const mutant of test[how]) {
        const chosen = (plans[mutant] ??= { ids: new Set(), suites: new Set(), ms: 0 });
        if (chosen.ms > budgetMs || chosen.ids.has(id)) continue;
        chosen.ms += test.ms + (chosen.suites.has(test.suite) ? 0 : test.loadMs);
        chosen.ids.add(id);
        chosen.suites.add(test.suite);
      }
    }
  };
  for (const group of [usable.filter(([, { file }]) => file.startsWith(first)), usable]) {
    offer(group, "reached");
    offer(group, "onLoad");
  }
  return Object.fromEntries(Object.entries(plans).map(([mutant, { ids }]) => [mutant, [...ids]]));
}
