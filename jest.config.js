import { entryPoints, root } from "./scripts/entry-points.js";

/** What every Jest project shares: TypeScript by swc, and the package's name mapped to `src`. */
export const common = {
  rootDir: root,
  roots: ["<rootDir>/src", "<rootDir>/examples", "<rootDir>/test"],
  transform: {
    "\\.[jt]s$": ["@swc/jest", { jsc: { parser: { syntax: "typescript" }, target: "es2022" } }],
  },
  // Jest's sandbox makes each use of a global a slow call, unless a module is handed it.
  sandboxInjectedGlobals: [
    "Math",
    "Infinity",
    "Object",
    "Array",
    "Number",
    "String",
    "Uint8Array",
    "Map",
    "Set",
    "RegExp",
    "Symbol",
    "JSON",
  ],
  // This one is published as ES modules only.
  transformIgnorePatterns: ["/node_modules/(?!@t3-oss/)"],
  moduleNameMapper: {
    ...Object.fromEntries(entryPoints.map(({ specifier, source }) => [`^${specifier}$`, source])),
    "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1.ts"],
  },
};

export const closures = {
  ...common,
  displayName: "closures",
  testMatch: ["<rootDir>/test/**/*.test.ts"],
  testPathIgnorePatterns: ["<rootDir>/test/(browser|package|types)/"],
};

export const compiled = {
  ...common,
  displayName: "compiled",
  testMatch: ["<rootDir>/test/{behaviour,examples}/**/*.test.ts"],
  setupFiles: ["<rootDir>/test/support/compiled-engine.ts"],
};

/** The slow files, under `test`: sweeps over random or large input, and those that start processes or a compiler. */
const SWEEPS = [
  "properties/",
  "fuzz/",
  "patterns/",
  "behaviour/stream/(cuts|exact)",
  "cli/(command|conformance)",
  "core/kinds/new-kind",
  "core/retention/",
  "decode/hosts",
  "docs/(examples|harness)",
  "codemirror/(editing|tree)",
  "editor/(properties|broken|deep|dense|dependence|lexed-properties|typing|values)",
  "editor/names/(properties|real-files)",
  "examples/(graphql|large|log|lua-sweeps)",
  "inspect/(properties|complete-wide|lint-large|no-way-out|sample|strict/(examples|rfcs))",
  "lsp/schema",
  "regexp/(partial|start)",
  "reuse/recovery",
].join("|");

/** Both engines, on just the sweeps or on all the other files. */
export function configFor({ sweeps }) {
  const ignored = `<rootDir>/test/(${sweeps ? "?!" : ""}${SWEEPS})`;
  return {
    projects: [closures, compiled].map((project) => ({
      ...project,
      testPathIgnorePatterns: [...(project.testPathIgnorePatterns ?? []), ignored],
    })),
    maxWorkers: "100%",
    testTimeout: sweeps ? 180_000 : 60_000,
    coverageProvider: "v8",
    collectCoverageFrom: ["src/**/*.ts"],
  };
}

export default configFor({ sweeps: false });
