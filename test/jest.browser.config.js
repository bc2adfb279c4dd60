import { common } from "../jest.config.js";

export default {
  ...common,
  testMatch: ["<rootDir>/test/browser/**/*.test.ts"],
  testTimeout: 120_000,
};
