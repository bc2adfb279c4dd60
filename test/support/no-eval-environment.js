// Node's --disallow-code-generation-from-strings does not reach the contexts that Jest makes for
// tests, where `new Function` goes on working. This environment sets the same V8 switch on them.
import vm from "node:vm";
import { TestEnvironment } from "jest-environment-node";

function forbidsEval(context) {
  try {
    vm.runInContext('new Function("")', context);
    return false;
  } catch (error) {
    return error.name === "EvalError";
  }
}

export default class NoEvalEnvironment extends TestEnvironment {
  constructor(...args) {
    const { createContext } = vm;
    vm.createContext = (sandbox) => createContext(sandbox, { codeGeneration: { strings: false } });
    try {
      super(...args);
    } finally {
      vm.createContext = createContext;
    }
    if (!forbidsEval(this.context)) throw new Error("The tests can still generate code");
    // The host may still load a file, as it does a precompiled module.
    this.global.runScript = (source) => vm.runInContext(source, this.context);
  }
}
