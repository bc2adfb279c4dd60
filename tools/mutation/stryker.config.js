import { fileURLToPath } from "node:url";

export default {
  mutate: [
    "core",
    "combinators",
    "regexp",
    "analysis",
    "reuse",
    "editing",
    "editor/repair",
    "editor/names",
    "write",
  ].map((folder) => `src/${folder}/**/*.ts`),
  plugins: [fileURLToPath(import.meta.resolve("./runner.js"))],
  testRunner: "bundle",
  bundle: {
    include: [
      "test/behaviour/",
      "test/core/",
      "test/examples/",
      "test/compile/",
      "test/inspect/",
      "test/testing/",
      "test/regexp/",
      "test/analysis/",
      "test/reuse/",
      "test/editing/",
      "test/editor/",
      "test/write/",
      "test/properties/laws",
      "test/properties/shortcuts",
      "test/properties/found-cases",
    ],
    exclude: [
      // Opens files and a server, which a stopped test would leave open.
      "test/behaviour/stream/sources",
      // Count the calls of built-in methods, which a stopped test would leave replaced.
      "test/inspect/complete-wide",
      // Bundle the source anew, where no mutant is active.
      "test/inspect/isolation",
      "test/core/retention/",
      // Load modules anew, which a bundle cannot.
      "test/compile/permission",
      "test/core/loose-ascii",
      // Slow throughout.
      "test/inspect/properties",
      "test/behaviour/stream/cuts",
      "test/editor/dense",
    ],
    compiled: ["test/behaviour/"],
    // For each folder, the tests of its internals, which are tried before the others. Only they can
    // tell that a short cut is not taken.
    nearest: {
      "src/core/": ["test/core/"],
      "src/regexp/": ["test/regexp/"],
      "src/write/": ["test/write/", "test/behaviour/write/", "test/examples/"],
      "src/editor/names/": ["test/editor/names/"],
      "src/analysis/": ["test/analysis/"],
      "src/reuse/": ["test/reuse/", "test/editing/", "test/editor/"],
      "src/editing/": ["test/editing/", "test/editor/"],
      "src/editor/repair/": [
        "test/behaviour/editor/",
        "test/editor/repair/",
        "test/editor/broken",
        "test/editor/typing",
      ],
    },
    slowMs: 150,
    nearestMs: 1500,
    budgetMs: 600,
  },
  coverageAnalysis: "perTest",
  concurrency: 2,
  timeoutMS: 5000,
  // Instrumented functions have larger frames, and the tests of depth need the usual number to fit.
  testRunnerNodeArgs: ["--max-old-space-size=2048", "--stack-size=3000"],
  ignorePatterns: [
    "/dist",
    "/bench/*",
    "!/bench/repair",
    "!/bench/workloads",
    "!/bench/harness",
    "/docs/*.md",
    "/.cache",
    "/tools",
  ],
  // Nothing checks types, so the files need no `@ts-nocheck`.
  disableTypeChecks: false,
  reporters: ["clear-text", "progress", "html", "json"],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { high: 90, low: 85, break: 85 },
};
