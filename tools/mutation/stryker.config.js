import { fileURLToPath } from "node:url";

export default {
  mutate: ["src/core/**/*.ts", "src/combinators/**/*.ts"],
  plugins: [fileURLToPath(import.meta.resolve("@stryker-mutator/jest-runner"))],
  testRunner: "jest",
  jest: { configFile: "tools/mutation/jest.config.js", enableFindRelatedTests: false },
  coverageAnalysis: "perTest",
  ignorePatterns: ["/dist", "/bench", "/docs", "/.cache", "/tools/runtimes", "/tools/structure"],
  // Jest checks no types, so the files need no `@ts-nocheck`.
  disableTypeChecks: false,
  incremental: true,
  reporters: ["clear-text", "progress", "html"],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { high: 90, low: 85, break: 85 },
};
