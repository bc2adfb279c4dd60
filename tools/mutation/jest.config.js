import { closures } from "../../jest.config.js";

// One engine, without the manual's tests: they type-check the source, which Stryker rewrites.
export default {
  ...closures,
  testPathIgnorePatterns: [...closures.testPathIgnorePatterns, "<rootDir>/test/docs/"],
  testTimeout: 60_000,
};
