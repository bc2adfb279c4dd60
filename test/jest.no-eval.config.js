import { compiled } from "../jest.config.js";

export default {
  ...compiled,
  displayName: "no-eval",
  testEnvironment: "<rootDir>/test/support/no-eval-environment.js",
  testTimeout: 60_000,
};
