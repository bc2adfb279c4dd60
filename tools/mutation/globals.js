import { expect } from "expect";
import { bind } from "jest-each";
import { ModuleMocker } from "jest-mock";

/** As much of `@jest/globals` as the tests use, and the list that collects their tests. */
export function createGlobals() {
  const tests = [];
  const mocker = new ModuleMocker(globalThis);
  let scope = { path: [], after: [] };

  function describe(name, body) {
    const outer = scope;
    scope = { path: [...outer.path, name?.name ?? name], after: [], outer };
    body();
    scope = outer;
  }

  function test(name, body) {
    const home = scope;
    const finish = () => {
      for (let at = home; at; at = at.outer) for (const hook of at.after) hook();
    };
    tests.push({ name: [...home.path, name].join(" "), body, finish });
  }

  describe.each = bind(describe, false);
  test.each = bind(test, false);
  const jest = {
    fn: mocker.fn.bind(mocker),
    spyOn: mocker.spyOn.bind(mocker),
    restoreAllMocks: mocker.restoreAllMocks.bind(mocker),
  };
  const afterEach = (hook) => scope.after.push(hook);
  return { tests, globals: { afterEach, describe, expect, it: test, jest, test } };
}
