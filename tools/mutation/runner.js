// A Stryker test runner. Jest would load every test file again for each mutant, which takes hours.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { commonTokens, declareClassPlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { DryRunStatus, MutantRunStatus, TestStatus } from "@stryker-mutator/api/test-runner";
import { bundle, evaluator } from "./bundle.js";
import { COMPILED_ENGINE, findSuites, isTimeout, loadSuite, runTest, within } from "./suites.js";
import { plan, survey } from "./survey.js";

/** In the sandbox: what the dry run hands to every worker. */
const HANDOVER = "mutation-plan.json";

/** A test that takes this long is taken to loop. */
const patience = (usualMs) => 500 + 10 * usualMs;

class BundleRunner {
  static inject = [commonTokens.options];

  constructor(options) {
    this.options = options.bundle;
  }

  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun() {
    const suites = findSuites(this.options);
    const code = await bundle([COMPILED_ENGINE, ...new Set(suites.map(({ file }) => file))]);
    const tests = await survey(evaluator(code), suites, this.options.slowMs);
    const plans = plan(tests, this.options);
    const briefs = tests.map(({ reached, onLoad, ...brief }) => brief);
    writeFileSync(HANDOVER, JSON.stringify({ code, suites, tests: briefs, plans }));
    const perTest = {};
    for (const [mutant, ids] of Object.entries(plans))
      for (const id of ids) (perTest[id] ??= {})[mutant] = 1;
    return {
      status: DryRunStatus.Complete,
      // No mutant is static, since each is active before its modules load.
      mutantCoverage: { static: {}, perTest },
      tests: tests.map(({ name, file, ms, failure }, id) => ({
        id: String(id),
        name,
        fileName: resolve(file),
        timeSpentMs: ms,
        status: failure ? TestStatus.Failed : TestStatus.Success,
        failureMessage: failure,
      })),
    };
  }

  async mutantRun({ activeMutant }) {
    this.handover ??= JSON.parse(readFileSync(HANDOVER, "utf8"));
    this.evaluate ??= evaluator(this.handover.code);
    const { plans, tests } = this.handover;
    const ids = plans[activeMutant.id];
    const failure = await this.firstFailure(ids, Number(activeMutant.id));
    if (!failure) return { status: MutantRunStatus.Survived, nrOfTests: ids.length };

    // The mutant gets the blame only if the same tests of that file, in that order, pass without it.
    const { id, error } = failure;
    const tried = ids.slice(0, ids.indexOf(id) + 1);
    const control = await this.firstFailure(
      tried.filter((other) => tests[other].suite === tests[id].suite),
    );
    if (control) {
      const errorMessage = `"${tests[control.id].name}" fails without the mutant: ${control.error}`;
      return { status: MutantRunStatus.Error, errorMessage };
    }
    if (isTimeout(error)) return { status: MutantRunStatus.Timeout, reason: tests[id].name };
    return {
      status: MutantRunStatus.Killed,
      killedBy: [String(id)],
      failureMessage: String(error?.message).slice(0, 500),
      nrOfTests: tried.length,
    };
  }

  async firstFailure(ids, mutant) {
    const { suites, tests } = this.handover;
    const loaded = [];
    for (const id of ids) {
      const { suite, index, ms, loadMs, slow } = tests[id];
      try {
        loaded[suite] ??= within(patience(loadMs), () =>
          loadSuite(this.evaluate, suites[suite], { mutant }),
        );
        if (loaded[suite][index]) await runTest(loaded[suite][index], slow ? ms : patience(ms));
      } catch (error) {
        if (!(slow && isTimeout(error))) return { id, error };
        // It was stopped at any point, so its modules are not used again.
        loaded[suite] = undefined;
      }
    }
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, "bundle", BundleRunner)];

export const strykerValidationSchema = { properties: { bundle: { type: "object" } } };
