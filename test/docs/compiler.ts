import { resolve } from "node:path";
import ts from "typescript";
import { entryPoints, root } from "../../scripts/entry-points.js";
import { publicExports } from "../../scripts/public-api.js";
import type { ExampleModule } from "./link.js";

/** The settings of a typical user: `strict`, and none of this project's further checks. */
const options = {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
  types: ["node"],
  typeRoots: [`${root}node_modules/@types`],
  paths: Object.fromEntries(entryPoints.map(({ specifier, source }) => [specifier, [source]])),
};

/** The public exports, read from the source. */
export function sourceExports() {
  const sources = entryPoints.map(({ source }) => source);
  const program = ts.createProgram(sources, { ...options, noLib: true, types: [] });
  return publicExports(program, entryPoints);
}

/** Puts the examples in one program, and gives a function that lists the type errors of one. */
export function typeChecker(modules: ExampleModule[]): (module: ExampleModule) => string[] {
  const sources = new Map(modules.map(({ path, source }) => [path, source]));
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => sources.has(resolve(path)) || ts.sys.fileExists(path);
  host.readFile = (path) => sources.get(resolve(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...sources.keys()], options, host);

  return (module) => {
    const file = program.getSourceFile(module.path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) => {
        const line = module.line + file.getLineAndCharacterOfPosition(start).line;
        return `${module.file}:${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
      },
    );
  };
}
