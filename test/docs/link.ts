// Makes each example a module, by importing the names that it may use without importing them.
import { resolve } from "node:path";
import ts from "typescript";
import { root } from "../../scripts/entry-points.js";
import type { Example } from "./extract.js";

export interface ExampleModule extends Example {
  /** Where it pretends to be: beside its page, or beside the file that it includes. */
  path: string;
  /** The code between added imports and exports. The imports take no line of their own. */
  source: string;
}

export const parse = (code: string) =>
  ts.createSourceFile("example.ts", code, ts.ScriptTarget.ES2022, true);

const importOf = (clause, from) => `import ${clause} from ${JSON.stringify(from)};`;

/** Each name that a statement imports, with a statement that imports it alone. */
function importsOf(statement): [string, string][] {
  if (!ts.isImportDeclaration(statement) || !statement.importClause) return [];
  const { name, namedBindings: bindings } = statement.importClause;
  const entry = (id, clause) => [id.text, importOf(clause, statement.moduleSpecifier.text)];
  return [
    ...(name ? [entry(name, name.text)] : []),
    ...(bindings?.name ? [entry(bindings.name, bindings.getText())] : []),
    ...(bindings?.elements ?? []).map((item) => entry(item.name, `{ ${item.getText()} }`)),
  ];
}

function declaredBy(node): string[] {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredBy);
  if (!node.name) return [];
  if (node.name.elements) return node.name.elements.flatMap(declaredBy);
  return ts.isIdentifier(node.name) ? [node.name.text] : [];
}

export function link(examples: Example[], exports): ExampleModule[] {
  const everyExport = exports.map(({ name, specifier }) => [
    name,
    importOf(`{ ${name} }`, specifier),
  ]);
  const pages = new Map();

  return examples.map((example, index) => {
    if (!pages.has(example.file)) pages.set(example.file, new Map());
    const scope = example.scope === "page" ? pages.get(example.file) : new Map(everyExport);
    const stem = resolve(root, `${example.include ?? example.file}.example-${index}`);
    const { statements } = parse(example.code);
    const imported = statements.flatMap(importsOf);
    const declared = [...new Set(statements.flatMap(declaredBy))];

    for (const name of [...declared, ...imported.map(([name]) => name)]) scope.delete(name);
    const header = [...scope.values()].join(" ");
    // Aliases, because the example may export some of these names itself.
    const footer = `export { ${declared.map((name) => `${name} as $${name}`).join(", ")} };`;

    for (const [name, statement] of imported) scope.set(name, statement);
    for (const name of declared) scope.set(name, importOf(`{ $${name} as ${name} }`, `${stem}.js`));
    return { ...example, path: `${stem}.ts`, source: `${header} ${example.code}\n${footer}` };
  });
}
