import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { entryPoints, root } from "../../scripts/entry-points.js";
import { largeGrammar } from "./large-grammar.js";
import { devTool, node, project, runtimeTool, vitest5Project } from "./support.js";

/** The most type instantiations that a grammar of 300 rules may cost, under any compiler. */
const INSTANTIATION_BUDGET = 250_000;

const write = (name, text) => writeFileSync(join(project, name), text);

// The type tests import the package by its name, so here they meet the published declarations.
const importsEsmOnly = (path) =>
  path.endsWith(".ts") && readFileSync(path, "utf8").includes('"@t3-oss/');
for (const type of ["module", "commonjs"]) {
  const filter = (path) => type === "module" || !importsEsmOnly(path);
  cpSync(join(root, "test/types"), join(project, type, "test/types"), { recursive: true, filter });
  write(`${type}/package.json`, JSON.stringify({ type }));
}
const everything = entryPoints.map(
  ({ specifier, name }) => `export * as ${name} from "${specifier}";`,
);
write("module/everything.ts", everything.join("\n"));
write("commonjs/everything.ts", everything.join("\n"));
// CodeMirror's own declarations need the DOM's.
write("module/no-dom.ts", everything.filter((line) => !line.includes("codemirror")).join("\n"));
write("large-grammar.mts", largeGrammar(300));

const resolutions = {
  node16: { module: "node16", moduleResolution: "node16" },
  bundler: { module: "preserve", moduleResolution: "bundler" },
};

describe.each([
  ["5.4", runtimeTool("typescript-5.4/bin/tsc")],
  ["6", devTool("typescript/bin/tsc")],
  ["7", runtimeTool("typescript-7/bin/tsc")],
])("TypeScript %s", (version, tsc) => {
  function check(include, options, cwd = project) {
    const defaults = { strict: true, noEmit: true, target: "es2022", types: [] };
    writeFileSync(
      join(cwd, "tsconfig.check.json"),
      JSON.stringify({ compilerOptions: { ...defaults, ...options }, include }),
    );
    return node([tsc, "--project", "tsconfig.check.json"], cwd);
  }

  describe.each(Object.entries(resolutions))("with %s resolution", (name, resolution) => {
    const formats = name === "node16" ? ["module", "commonjs"] : ["module"];

    test.each(formats)("accepts the declarations in a browser project of type %s", (format) => {
      expect(check([`${format}/everything.ts`], resolution)).toBe("");
    });

    test.each(formats)("passes the type tests in a project of type %s", (format) => {
      const options = { ...resolution, types: ["node"], skipLibCheck: true };
      expect(check([`${format}/test`], options)).toBe("");
    });

    test.each([
      ["Jest", "jest-types.cts", project],
      ["Vitest 4", "vitest.test.mts", project],
      ["Vitest 5", "vitest.test.mts", vitest5Project],
    ])("types the matchers of %s", (_runner, file, cwd) => {
      expect(check([file], { ...resolution, types: ["node"], skipLibCheck: true }, cwd)).toBe("");
    });
  });

  test("accepts the declarations in a Node project, without the DOM's types", () => {
    const options = { ...resolutions.node16, lib: ["es2022"], types: ["node"] };
    expect(check(["module/no-dom.ts"], options)).toBe("");
  });

  test("can name every inferred type of the type tests in declarations", () => {
    const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true };
    const folders = { rootDir: "module", outDir: "declarations" };
    const options = { ...resolutions.node16, types: ["node"], skipLibCheck: true };
    expect(check(["module/test"], { ...options, ...emit, ...folders })).toBe("");
  });

  test("lets a parser of either build meet an operator of the other", () => {
    expect(check(["mixed-types.mts"], { ...resolutions.node16, skipLibCheck: true })).toBe("");
  });

  test("checks a grammar of 300 rules within the budget", () => {
    const options = { ...resolutions.node16, skipLibCheck: true, extendedDiagnostics: true };
    const count = Number(check(["large-grammar.mts"], options).match(/Instantiations:\s*(\d+)/)[1]);
    process.stdout.write(`TypeScript ${version}: ${count} instantiations for 300 rules\n`);
    expect(count).toBeLessThanOrEqual(INSTANTIATION_BUDGET);
  });
});
