import { entryPoints, root } from "./scripts/entry-points.js";

/** What every Jest project shares: TypeScript by swc, and the package's name mapped to `src`. */
export const common = {
  rootDir: root,
  roots: ["<rootDir>/src", "<rootDir>/examples", "<rootDir>/test"],
  transform: {
    "\\.[jt]s$": ["@swc/jest", { jsc: { parser: { syntax: "typescript" }, target: "es2022" } }],
  },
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

export default {
  projects: [closures, compiled],
  testTimeout: 60_000,
  coverageProvider: "v8",
  collectCoverageFrom: ["src/**/*.ts"],
};
