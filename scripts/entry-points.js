import { fileURLToPath } from "node:url";

/** The repository's root folder, with a trailing separator. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** Each public entry point: what users import, its file name in `dist`, and its source. */
export const entryPoints = Object.entries({
  index: "src/index.ts",
  combinators: "src/combinators/index.ts",
  binary: "src/binary/index.ts",
  tokens: "src/tokens/index.ts",
  values: "src/values/index.ts",
  stream: "src/stream/index.ts",
  compile: "src/compile/index.ts",
  precompiled: "src/precompiled/index.ts",
  write: "src/write/index.ts",
  inspect: "src/inspect/index.ts",
  editor: "src/editor/index.ts",
  codemirror: "src/codemirror/index.ts",
  lsp: "src/lsp/index.ts",
  testing: "src/testing/index.ts",
}).map(([name, source]) => ({
  specifier: name === "index" ? "pipeparse" : `pipeparse/${name}`,
  name,
  source: root + source,
}));
