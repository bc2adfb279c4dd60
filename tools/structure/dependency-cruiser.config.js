/** What makes and changes parsers. These folders are one layer. */
const building = ["primitives", "combinators", "binary", "tokens", "values"];
const kernel = ["regexp", "core"];
const parsers = [...kernel, ...building];

/** What each folder of `src` may import, besides itself. */
const layers = {
  regexp: [],
  core: ["regexp"],
  decode: ["core"],
  format: ["core"],
  ...Object.fromEntries(building.map((folder) => [folder, parsers])),
  binary: [...parsers, "decode"],
  search: parsers,
  analysis: parsers,
  reuse: [...parsers, "analysis"],
  editing: [...parsers, "analysis", "reuse"],
  completion: [...parsers, "analysis"],
  stream: [...parsers, "analysis", "reuse", "decode"],
  linker: [...parsers, "analysis"],
  precompiled: ["core", "linker"],
  compile: [...parsers, "analysis", "linker"],
  write: [...parsers, "analysis"],
  inspect: [...parsers, "analysis", "completion"],
  editor: [...parsers, "analysis", "reuse", "editing", "completion"],
  codemirror: ["core", "format", "editor"],
  lsp: ["core", "format", "analysis", "editor"],
  cli: ["index.ts", "core", "format", "analysis", "compile", "inspect", "editor", "lsp"],
  testing: ["core", "format"],
};

/** The only files that reach above their layer, and what each may import there. */
const exceptions = {
  "combinators/recover/recover.ts": ["reuse/recovery.ts"],
  "combinators/dispatch/kind.ts": ["analysis/roles.ts", "analysis/names.ts"],
  "combinators/precedence/label.ts": ["analysis/roles.ts"],
  "values/choices.ts": ["analysis/roles.ts"],
};

/** A pattern for these folders and files of `src`. */
const anyOf = (paths) => `^src/(${paths.join("|").replaceAll(".", "\\.")})(/|$)`;

function mayImport(path) {
  const [folder] = path.split("/");
  return anyOf([folder, ...layers[folder], ...(exceptions[path] ?? [])]);
}

const error = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    error("no-cycles", {}, { circular: true }),
    error("no-unresolved", { path: "^src/" }, { couldNotResolve: true }),
    error(
      "no-runtime-dependencies",
      { path: "^src/(?!(codemirror|lsp|cli)/)" },
      { pathNot: "^src/" },
    ),
    error(
      "only-peer-dependencies",
      { path: "^src/codemirror/" },
      { pathNot: "^src/|(^|/)node_modules/@(codemirror|lezer)/" },
    ),
    error(
      "the-server-needs-no-node",
      { path: "^src/lsp/" },
      { pathNot: "^src/|(^|/)node_modules/vscode-languageserver/" },
    ),
    error(
      "the-command-needs-only-node",
      { path: "^src/cli/" },
      { pathNot: "^src/|(^|/)node_modules/vscode-languageserver/", dependencyTypesNot: ["core"] },
    ),
    error(
      "every-folder-has-a-layer",
      { path: "^src/.*/", pathNot: anyOf(Object.keys(layers)) },
      {},
    ),
    ...Object.keys(layers).map((folder) =>
      error(
        `${folder}-imports-toward-core`,
        { path: anyOf([folder]), pathNot: anyOf(Object.keys(exceptions)) },
        { path: "^src/", pathNot: mayImport(folder) },
      ),
    ),
    ...Object.keys(exceptions).map((file) =>
      error(
        "only-the-named-exceptions",
        { path: anyOf([file]) },
        { path: "^src/", pathNot: mayImport(file) },
      ),
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "node", "default"],
    },
  },
};
