import { closures, compiled } from "../jest.config.js";
import { entryPoints, root } from "../scripts/entry-points.js";

const built = entryPoints.map(({ specifier, name }) => [
  `^${specifier}$`,
  `${root}dist/${name}.cjs`,
]);
const moduleNameMapper = { ...closures.moduleNameMapper, ...Object.fromEntries(built) };

/** The tests of the public API, on the published build instead of the source. */
export default {
  projects: [
    {
      ...closures,
      moduleNameMapper,
      testMatch: ["<rootDir>/test/{behaviour,examples,inspect,testing}/**/*.test.ts"],
      // This one reads the source, and the names inside a parser.
      testPathIgnorePatterns: ["inspect/isolation"],
    },
    { ...compiled, moduleNameMapper },
  ],
  maxWorkers: "100%",
  testTimeout: 60_000,
};
