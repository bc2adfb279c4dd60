/** The folders of `src` that any program may hold. */
export const basics = ["regexp", "core", "primitives", "combinators"];

const reusing = ["analysis", "reuse"];
const editing = [...reusing, "editing", "completion", "tokens/tokenize.ts"];
/** What only a document asks about a pattern. */
const sight = "regexp/sight.ts";

/**
 * The main functions of each entry point. Besides `basics`, a program that uses one may hold the
 * folders of `holds` and no others, and nothing of `never`. `limit` is for the bytes that it adds.
 */
export const additions = [
  { name: "formatError", from: "pipeparse", holds: ["format"] },
  { name: "decode", from: "pipeparse", holds: ["decode"] },
  { name: "search", from: "pipeparse", holds: ["search"] },
  { name: "precedence", from: "pipeparse/combinators", holds: [] },
  {
    name: "recover",
    from: "pipeparse/combinators",
    holds: reusing,
    never: [sight, "analysis/table.ts"],
    limit: 7100,
  },
  { name: "uint", from: "pipeparse/binary", holds: ["binary"] },
  { name: "lexer", from: "pipeparse/tokens", holds: ["tokens"] },
  { name: "separatedBy", from: "pipeparse/values", holds: ["values"] },
  {
    name: "createFeed",
    from: "pipeparse/stream",
    holds: [...reusing, "stream"],
    never: [sight],
    limit: 17500,
  },
  {
    name: "parseStream",
    from: "pipeparse/stream",
    holds: [...reusing, "stream"],
    never: [sight],
  },
  {
    name: "compile",
    from: "pipeparse/compile",
    holds: ["analysis", "binary", "linker", "compile"],
  },
  {
    name: "precompiled",
    from: "pipeparse/precompiled",
    holds: ["analysis/run-as.ts", "binary", "linker", "precompiled"],
  },
  { name: "writer", from: "pipeparse/write", holds: ["analysis", "binary", "write"] },
  { name: "trace", from: "pipeparse/inspect", holds: ["analysis", "inspect/trace"] },
  {
    name: "complete",
    from: "pipeparse/inspect",
    holds: ["analysis", "completion", "inspect/complete.ts"],
  },
  {
    name: "lint",
    from: "pipeparse/inspect",
    // It tries patterns on texts that the sampler writes for them.
    holds: ["analysis", "binary", "inspect/grammar", "inspect/lint", "inspect/sample"],
  },
  { name: "sample", from: "pipeparse/inspect", holds: ["analysis", "binary", "inspect/sample"] },
  {
    name: "repair",
    from: "pipeparse/editor",
    holds: [...editing, "editor/repair", "editor/tree/tokens.ts"],
  },
  { name: "openDocument", from: "pipeparse/editor", holds: [...editing, "editor"] },
  {
    name: "grammarSupport",
    from: "pipeparse/codemirror",
    holds: [...editing, "editor", "format", "codemirror"],
  },
  { name: "serve", from: "pipeparse/lsp", holds: [...editing, "editor", "format", "lsp"] },
  { name: "matchers", from: "pipeparse/testing", holds: ["format", "testing"] },
];
