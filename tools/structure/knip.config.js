export default {
  entry: [
    "examples/*.ts",
    "examples/*/index.ts",
    "examples/*/main.ts",
    "scripts/{api-report,conformance,draw-pictures}.ts",
    "playground/{main,page/index}.ts",
    "playground/blank.js",
    "bench/editor/page.js",
    "test/browser/editor-page.ts",
    "test/**/*.test.ts",
    "test/types/**",
    "test/core/*.types.ts",
    "test/core/retention/measure.ts",
    "test/fuzz/long.ts",
    "test/patterns/{all,worker}.ts",
    "test/jest.*.config.js",
    "test/package/{setup,teardown}.js",
    "test/support/{compiled-engine.ts,precompiled-engine.ts,no-eval-environment.js}",
    "src/*/index.ts",
    "src/cli/main.ts",
  ],
  project: [
    "{src,examples,playground,scripts,test}/**/*.{ts,js}",
    "!test/package/{consumer,vite-project}/**",
    "!scripts/size/programs/**",
  ],
  // Projects of their own, which the package tests copy elsewhere.
  ignore: ["test/package/{consumer,vite-project}/**"],
  // Tests run these, or read them, by path.
  ignoreDependencies: ["@arethetypeswrong/cli", "publint", "@octokit/graphql-schema"],
  // A type that a signature of its file mentions is not dead.
  ignoreExportsUsedInFile: { interface: true, type: true },
};
