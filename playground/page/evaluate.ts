// Runs the text of a module, whose imports are the library's entry points.
import { parse, type Identifier, type Literal, type ModuleDeclaration, type Node } from "acorn";
import * as index from "pipeparse";
import * as binary from "pipeparse/binary";
import * as combinators from "pipeparse/combinators";
import * as compile from "pipeparse/compile";
import * as editor from "pipeparse/editor";
import * as inspect from "pipeparse/inspect";
import * as stream from "pipeparse/stream";
import * as tokens from "pipeparse/tokens";
import * as values from "pipeparse/values";

const others = { combinators, binary, tokens, values, stream, compile, inspect, editor };
const modules = new Map<unknown, Record<string, unknown>>([
  ["pipeparse", index],
  ...Object.entries(others).map(([name, module]) => [`pipeparse/${name}`, module] as const),
]);

/** The name that the module has in a stack trace. */
const FILE = "typed-grammar.js";
/** As long as `export default`, so that what follows it keeps its column. */
const SET_DEFAULT = "$out.default =";

/** A mistake in the module's text, and where it is. */
export class Mistake extends Error {
  constructor(
    message: string,
    readonly from: number,
    readonly to: number,
  ) {
    super(message);
  }
}

const mistakeIn = ({ start, end }: Node, message: string) => new Mistake(message, start, end);

function mistakeAt(source: string, offset: number, message: string): Mistake {
  const length = /^(?:[\w$]+|.)/u.exec(source.slice(offset))?.[0].length ?? 0;
  return new Mistake(message, offset, offset + length);
}

/** Places what was thrown at the module's innermost call in its stack, or else on the last line. */
export function locate(error: unknown, source: string): Mistake {
  if (error instanceof Mistake) return error;
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const [, line, column] = new RegExp(`${FILE}:(\\d+):(\\d+)`).exec(stack) ?? [];
  const message = String(error);
  if (!line) {
    const trimmed = source.trimEnd();
    return new Mistake(message, trimmed.lastIndexOf("\n") + 1, trimmed.length);
  }
  // The first line is the wrapper's.
  const before = source.split("\n").slice(0, Number(line) - 2);
  const offset = before.reduce((sum, text) => sum + text.length + 1, Number(column) - 1);
  return mistakeAt(source, Math.min(offset, source.length), message);
}

function statementsOf(source: string) {
  try {
    return parse(source, { ecmaVersion: "latest", sourceType: "module" }).body;
  } catch (error) {
    const { message, pos = 0 } = error as SyntaxError & { pos?: number };
    throw mistakeAt(source, pos, `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}`);
  }
}

const nameOf = (node: Identifier | Literal): string =>
  node.type === "Identifier" ? node.name : String(node.value);

function moduleFor(specifier: Literal): Record<string, unknown> {
  const module = modules.get(specifier.value);
  if (module) return module;
  throw mistakeIn(specifier, `Only these can be imported: ${[...modules.keys()].join(", ")}`);
}

function importFrom(specifier: Literal, name: string, node: Node): unknown {
  const module = moduleFor(specifier);
  if (Object.hasOwn(module, name)) return module[name];
  const home = [...modules].find(([, other]) => Object.hasOwn(other, name))?.[0];
  const hint = home ? `. Import it from "${home}"` : "";
  throw mistakeIn(node, `${specifier.raw} has no export "${name}"${hint}`);
}

/** A module, as the body of a function. All of its text that remains stays in its place. */
class Script {
  readonly imports = new Map<string, unknown>();
  /** Each exported name, with the variable that it stands for. */
  readonly exports = new Map<string, string>();

  constructor(public body: string) {}

  private blank(from: number, to: number, replacement = ";"): void {
    const spaces = this.body.slice(from, to).replace(/./g, " ").slice(replacement.length);
    this.body = this.body.slice(0, from) + replacement + spaces + this.body.slice(to);
  }

  take(node: ModuleDeclaration): void {
    if (node.type === "ImportDeclaration") {
      const module = moduleFor(node.source);
      for (const each of node.specifiers) {
        const name = each.type === "ImportSpecifier" ? nameOf(each.imported) : "default";
        const isWhole = each.type === "ImportNamespaceSpecifier";
        this.imports.set(each.local.name, isWhole ? module : importFrom(node.source, name, each));
      }
      this.blank(node.start, node.end);
    } else if (node.type === "ExportDefaultDeclaration") {
      const keywords = /^export\s+default/.exec(this.body.slice(node.start));
      if (!keywords) throw mistakeIn(node, 'Write "export default" with only space between');
      this.blank(node.start, node.start + keywords[0].length, SET_DEFAULT);
    } else if (node.type === "ExportAllDeclaration" || node.source) {
      throw mistakeIn(node, "Export a parser of your own, as in: export default parser");
    } else {
      const { declaration, specifiers } = node;
      const variables = declaration?.type === "VariableDeclaration" ? declaration.declarations : [];
      for (const { id } of variables) {
        if (id.type === "Identifier") this.exports.set(id.name, id.name);
      }
      for (const each of specifiers) this.exports.set(nameOf(each.exported), nameOf(each.local));
      this.blank(node.start, declaration?.start ?? node.end);
    }
  }

  run(): Record<string, unknown> {
    const out = {};
    const parameters = ["$out", ...this.imports.keys()].join(", ");
    const ending = [...this.exports].map(
      ([name, local]) => `$out[${JSON.stringify(name)}] = ${local};`,
    );
    const code = `(function (${parameters}) { "use strict";\n${this.body}\n;${ending.join("")}})`;
    (0, eval)(`${code}\n//# sourceURL=${FILE}`)(out, ...this.imports.values());
    return out;
  }
}

/** The parser that a module exports: its default, or else the last. Throws what the module throws. */
export function evaluate(source: string): index.Parser<unknown> {
  const script = new Script(source);
  for (const node of statementsOf(source)) {
    if (/^(Import|Export)/.test(node.type)) script.take(node as ModuleDeclaration);
  }
  const exports = script.run();
  const parser =
    "default" in exports ? exports.default : Object.values(exports).findLast(index.isParser);
  if (!index.isParser(parser))
    throw "The grammar must export a parser, as in: export default parser";
  return parser as index.Parser<unknown>;
}
