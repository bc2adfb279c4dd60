/** What each folder of `src` may import, besides itself. */
const layers = {
  regexp: [],
  core: ["regexp"],
  analysis: ["regexp", "core"],
  decode: ["core"],
  format: ["core"],
  reuse: ["regexp", "core", "analysis"],
  combinators: ["regexp", "core", "reuse"],
  primitives: ["regexp", "core"],
  binary: ["regexp", "core", "decode"],
  tokens: ["regexp", "core"],
  values: ["regexp", "core", "primitives", "combinators"],
  stream: ["regexp", "core", "analysis", "reuse", "decode"],
  compile: ["regexp", "core", "analysis"],
  inspect: ["regexp", "core", "analysis", "format"],
  editor: ["regexp", "core", "analysis", "reuse", "tokens", "inspect"],
  codemirror: ["core", "format", "editor"],
  testing: ["core", "format"],
};

const error = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    error("no-cycles", {}, { circular: true }),
    error("no-unresolved", { path: "^src/" }, { couldNotResolve: true }),
    error("no-runtime-dependencies", { path: "^src/(?!codemirror/)" }, { pathNot: "^src/" }),
    error(
      "only-peer-dependencies",
      { path: "^src/codemirror/" },
      { pathNot: "^(src|node_modules/@(codemirror|lezer))/" },
    ),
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
