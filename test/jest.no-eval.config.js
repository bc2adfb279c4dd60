import { compiled } from "../jest.config.js";

export default {
  ...compiled,
  displayName: "no-eval",
  testEnvironment: "<rootDir>/test/support/no-eval-environment.js",
  maxWorkers: "100%",
  testTimeout: 60_000,
};
