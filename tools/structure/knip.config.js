export default {
  entry: [
    "examples/*.ts",
    "examples/*/index.ts",
    "examples/*/main.ts",
    "scripts/{api-report,conformance,draw-pictures}.ts",
    "test/**/*.test.ts",
    "test/types/**",
    "test/fuzz/long.ts",
    "test/jest.*.config.js",
    "test/package/{setup,teardown}.js",
    "test/support/{compiled-engine.ts,no-eval-environment.js}",
    "src/*/index.ts",
  ],
  project: [
    "{src,examples,scripts,test}/**/*.{ts,js}",
    "!test/package/consumer/**",
    "!scripts/size/programs/**",
  ],
  // A project of its own, which the package tests copy elsewhere.
  ignore: ["test/package/consumer/**"],
  // The package tests run these by path.
  ignoreDependencies: ["@arethetypeswrong/cli", "publint"],
  // A type that a signature of its file mentions is not dead.
  ignoreExportsUsedInFile: { interface: true, type: true },
};
