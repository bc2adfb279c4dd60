import { common } from "../jest.config.js";

export default {
  ...common,
  testMatch: ["<rootDir>/test/package/*.test.ts"],
  globalSetup: "<rootDir>/test/package/setup.js",
  globalTeardown: "<rootDir>/test/package/teardown.js",
  testTimeout: 600_000,
  verbose: true,
};
