/** What each folder of `src` may import, besides itself. */
const layers = {
  core: [],
  combinators: ["core"],
  primitives: ["core", "combinators"],
  stream: ["core"],
  compile: ["core"],
  inspect: ["core"],
  testing: ["core"],
};

const error = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    error("no-cycles", {}, { circular: true }),
    error("no-unresolved", { path: "^src/" }, { couldNotResolve: true }),
    error("no-runtime-dependencies", { path: "^src/" }, { pathNot: "^src/" }),
    ...Object.entries(layers).map(([layer, below]) =>
      error(
        `${layer}-imports-toward-core`,
        { path: `^src/${layer}/` },
        { path: "^src/", pathNot: `^src/(${[layer, ...below].join("|")})/` },
      ),
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
  },
};
