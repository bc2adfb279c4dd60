import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** How the example's bundle reads a name: by one pattern, which leaves the keywords out. */
const NAME = /regexp\d*\(new RegExp\(`\(\?!\(\?:\$\{KEYWORDS.*?`\)\)/;

const IMPORTS = 'import * as P from "pipeparse";\nimport * as C from "pipeparse/combinators";\n';

/** The example with its names read by another expression, in which `KEYWORDS`, `P` and `C` are known. */
export async function withNames(workDir, title, expression) {
  const source = readFileSync(join(workDir, "lua.mjs"), "utf8");
  if (!NAME.test(source)) throw new Error("the example no longer reads its names by one pattern");
  const file = join(workDir, `lua-${title}.mjs`);
  writeFileSync(file, IMPORTS + source.replace(NAME, () => expression));
  return (await import(pathToFileURL(file))).lua;
}
