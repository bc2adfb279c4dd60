import { describe, expect, test } from "@jest/globals";
import { sourceExports, typeChecker } from "./compiler.js";
import { allExamples, read } from "./extract.js";
import { link } from "./link.js";
import { runner } from "./run.js";

const modules = link(allExamples(), sourceExports());
const typeErrors = typeChecker(modules);
const run = runner(modules);

for (const module of modules) {
  describe(`${module.file}:${module.line}`, () => {
    test("type-checks", () => expect(typeErrors(module)).toEqual([]));
    test("gives its stated results", () => run(module));
    if (module.include) {
      test(`equals ${module.include}`, () => expect(module.code).toBe(read(module.include)));
    }
  });
}
