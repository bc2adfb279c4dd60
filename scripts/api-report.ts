// Writes the public API, as the built declarations give it, to api-report.txt. With --check it
// compares instead, so that no change to the API can pass review unseen.
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import ts from "typescript";
import { entryPoints, root } from "./entry-points.js";
import { publicExports, resolveAlias } from "./public-api.js";

const dist = `${root}dist/`;
const entries = entryPoints.map((entry) => ({ ...entry, source: `${dist}${entry.name}.d.ts` }));
const program = ts.createProgram(
  entries.map(({ source }) => source),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const exported = publicExports(program, entries);

/** The exports, and all that they mention. It grows while it is printed. */
const reached = new Set(exported.map(({ symbol }) => symbol));
const exportCount = reached.size;

function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent) && !ts.isModuleDeclaration(node))
    .filter((node) => node.getSourceFile().fileName.startsWith(dist));
}

function noteMentions(node: ts.Node): void {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  const target = symbol && resolveAlias(checker, symbol);
  if (target && statementsOf(target).length > 0) reached.add(target);
  node.forEachChild(noteMentions);
}

function print(node: ts.Node): string {
  noteMentions(node);
  return printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
}

const printSymbol = (symbol: ts.Symbol) => statementsOf(symbol).map(print).join("\n");

const sections = entries.flatMap(({ specifier, source }) => [
  `// ===== ${specifier} =====`,
  ...exported
    .filter((item) => item.specifier === specifier)
    .map(({ name, symbol }) => `// ${name}\n${printSymbol(symbol)}`),
  // Augmentations of other modules, such as the matchers' types.
  ...(program.getSourceFile(source)?.statements ?? [])
    .filter((node) => ts.isModuleDeclaration(node))
    .map(print),
]);
const printed: string[] = [];
for (const symbol of reached) printed.push(printSymbol(symbol));
const mentioned = printed.slice(exportCount).sort();

const report = await format(
  [
    "// The public API. `npm run api` rewrites this file.",
    ...sections,
    "// ===== Not exported, but part of the types above =====",
    ...mentioned,
  ].join("\n\n"),
  { parser: "typescript", printWidth: 100 },
);

const path = `${root}api-report.txt`;
if (!process.argv.includes("--check")) {
  writeFileSync(path, report);
} else if (readFileSync(path, "utf8") !== report) {
  console.error("The public API has changed. Run `npm run api`, and review api-report.txt.");
  process.exitCode = 1;
} else {
  console.log(`The ${exported.length} exports match api-report.txt.`);
}
