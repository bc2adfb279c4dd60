// Turns the repository's examples into what a user could have typed: one JavaScript module each.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { format } from "prettier";
import { rollup, type Plugin } from "rollup";
import ts from "typescript";
import { root } from "../scripts/entry-points.js";
import type { Example } from "./page/drafts/draft.js";
import { reflowComments } from "./reflow.js";

/** Each example's title, its module in `examples`, and its sample, which has its export's name. Drafts are stored by title. */
const EXAMPLES = [
  ["Arithmetic", "math.ts", "math.txt"],
  ["JSON", "json.ts", "json.json"],
  ["INI", "ini.ts", "ini.ini"],
  ["CSV", "csv.ts", "csv.csv"],
  ["TOML", "toml/index.ts", "toml.toml"],
  ["GraphQL", "graphql/index.ts", "graphql.graphql"],
  ["SQL, with a lexer", "sql/index.ts", "sql.sql"],
  ["Script, with indentation", "script/index.ts", "script.script"],
  ["Lua", "lua/index.ts", "lua.lua"],
] as const;

/** The columns that fit in the grammar's editor on a laptop. */
const WIDTH = 72;

/** TypeScript keeps comments but drops empty lines, so these pass through it as a comment. */
const EMPTY_LINE = "// (empty line)";

const read = (path: string): string => readFileSync(root + path, "utf8");

function withoutTypes(code: string): string {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  const marked = code.replace(/^$/gm, EMPTY_LINE);
  return ts.transpileModule(marked, { compilerOptions }).outputText.replaceAll(EMPTY_LINE, "");
}

/** Prettier gives each imported name a line, which would fill the first screen. */
function withShortImports(code: string): string {
  return code.replace(/^import \{\n([^}]*)\}/gm, (_, list: string) => {
    const names = list.trim().split(/,\s*/).filter(Boolean).sort();
    const lines = `${names.join(", ")},`.match(new RegExp(`\\S.{0,${WIDTH - 4}},`, "g")) ?? [];
    return `import {\n  ${lines.join("\n  ")}\n}`;
  });
}

async function asOneModule(path: string, name: string): Promise<string> {
  const entry = `export { ${name} as default } from "./${path}";`;
  const input = `${root}examples/(entry)`;
  const typescript: Plugin = {
    name: "typescript",
    resolveId: (id, importer) => resolve(dirname(importer ?? id), id.replace(/\.js$/, ".ts")),
    load: (id) => (id === resolve(input) ? entry : withoutTypes(readFileSync(id, "utf8"))),
  };
  const bundle = await rollup({ input, external: /^pipeparse/, plugins: [typescript] });
  const { output } = await bundle.generate({ format: "es" });
  const code = output[0].code.replace(/export \{ (\S+) as default \}/, "export default $1");
  const formatted = await format(code, { parser: "babel", printWidth: WIDTH });
  return reflowComments(withShortImports(formatted), WIDTH);
}

export async function readExamples(): Promise<Example[]> {
  const converted = EXAMPLES.map(async ([title, path, sample]) => ({
    title,
    grammar: await asOneModule(path, sample.replace(/\..*/, "")),
    input: read(`examples/samples/${sample}`),
  }));
  const starter = {
    title: "Turtle",
    grammar: withShortImports(read("playground/turtle/grammar.js")),
    input: read("playground/turtle/input.txt"),
  };
  const own = {
    title: "My grammar",
    grammar: read("playground/blank.js"),
    input: "1,2,3",
    isOwn: true,
  };
  return [starter, ...(await Promise.all(converted)), own];
}
