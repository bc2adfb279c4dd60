import { common } from "../jest.config.js";

const project = { ...common, testEnvironment: "<rootDir>/test/support/no-eval-environment.js" };

export default {
  projects: [
    {
      ...project,
      displayName: "precompiled",
      testMatch: ["<rootDir>/test/{behaviour,examples}/**/*.test.ts"],
      setupFiles: ["<rootDir>/test/support/precompiled-engine.ts"],
    },
    // These try every engine by themselves. Here `compile()` must fall back on the closures.
    {
      ...project,
      displayName: "random grammars",
      testMatch: ["<rootDir>/test/properties/{equality,found-cases}.test.ts"],
    },
  ],
  maxWorkers: "100%",
  testTimeout: 180_000,
};
