import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["dist", "coverage", "reports", ".cache", ".stryker-tmp"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  { ignores: ["src/**"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    // The input may be a stream's buffer or a rope, and whoever reads it must tell the monitor.
    files: ["src/**"],
    ignores: [
      "src/core/input.ts",
      "src/binary/input.ts",
      // The way to read a rope: it holds the window that the files above then read.
      "src/editing/rope-input.ts",
      // These read the input of a finished trace, not of a run.
      "src/inspect/trace/{rows,trace-html}.ts",
    ],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector:
            ":matches(TSAsExpression, TSTypeAssertion):matches([expression.property.name='input'], [expression.expression.property.name='input'])",
          message: "Read the input through core/input.ts or binary/input.ts, not by a cast.",
        },
      ],
    },
  },
  {
    files: ["examples/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ group: ["**/src/**"], message: "Import the package by its name." }] },
      ],
    },
  },
  {
    // The examples' command is no code to paste. It shares that of the command `pipeparse`.
    files: ["examples/cli/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "/src/(?!cli/)", message: "Import the package by its name." }] },
      ],
    },
  },
  {
    // A type test is often a bare expression, or a value that is only read by `typeof`.
    files: ["test/types/**"],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unused-expressions": "off",
      "@typescript-eslint/no-unused-vars": "off",
    },
  },
  {
    files: ["**/*.{cjs,cts}", "test/package/consumer/*.{js,mts}"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
