import { parse, type Identifier, type Literal, type ModuleDeclaration, type Node } from "acorn";
import type { Program, VariableDeclaration } from "acorn";
import { importHint, modules, unimported } from "./library.js";
import { Mistake, syntaxMistake } from "./mistake.js";
import type { Stripped } from "./strip-types.js";

/** The name that the module has in a stack trace. */
export const FILE = "typed-grammar.js";
/** As long as `export default`, so that what follows it keeps its column. */
const SET_DEFAULT = "$out.default =";

/** Gives the value that a top-level variable should have in place of its own. */
export type Replacer = (name: string, value: unknown) => unknown;

export interface Outcome {
  exports: Record<string, unknown>;
  /** The values of the top-level variables, in their order. */
  variables: unknown[];
}

const nameOf = (node: Identifier | Literal): string =>
  node.type === "Identifier" ? node.name : String(node.value);

/** A module, as the body of a function. All of its text that remains stays in its place. */
export class Script {
  private body: string;
  private readonly imports = new Map<string, unknown>();
  /** Each exported name, with the variable that it stands for. */
  private readonly exports = new Map<string, string>();
  private readonly variables: { name: string; init: Node }[] = [];

  constructor(private readonly module: Stripped) {
    this.body = module.code;
    for (const node of this.statements()) {
      if (node.type === "VariableDeclaration") this.declare(node);
      else if (/^(Import|Export)/.test(node.type)) this.take(node as ModuleDeclaration);
    }
  }

  /** With a `replacer`, the columns of a stack trace are not those of the module. */
  run(replacer?: Replacer): Outcome {
    const exports = {};
    const parameters = ["$out", "$replace", ...this.imports.keys()].join(", ");
    const ending = [
      ...[...this.exports].map(([name, local]) => `$out[${JSON.stringify(name)}] = ${local};`),
      `return [${this.variables.map(({ name }) => name).join(", ")}];`,
    ];
    const body = replacer ? this.bodyWithReplacements() : this.body;
    const code = `(function (${parameters}) { "use strict";\n${body}\n;${ending.join("")}})`;
    const run = (0, eval)(`(scope) => { with (scope) return ${code} }\n//# sourceURL=${FILE}`)(
      unimported,
    );
    return { variables: run(exports, replacer, ...this.imports.values()), exports };
  }

  private bodyWithReplacements(): string {
    return this.variables.reduceRight(
      (body, { name, init: { start, end } }) =>
        `${body.slice(0, start)}$replace("${name}", (${body.slice(start, end)}))${body.slice(end)}`,
      this.body,
    );
  }

  private statements(): Program["body"] {
    try {
      return parse(this.body, { ecmaVersion: "latest", sourceType: "module" }).body;
    } catch (error) {
      throw syntaxMistake(error, this.module.rangeAt);
    }
  }

  private mistake({ start }: Node, message: string): Mistake {
    return new Mistake(message, this.module.rangeAt(start));
  }

  private blank(from: number, to: number, replacement = ";"): void {
    const spaces = this.body.slice(from, to).replace(/./g, " ").slice(replacement.length);
    this.body = this.body.slice(0, from) + replacement + spaces + this.body.slice(to);
  }

  private declare({ declarations }: VariableDeclaration, isExported = false): void {
    for (const { id, init } of declarations) {
      if (id.type !== "Identifier") continue;
      if (init) this.variables.push({ name: id.name, init });
      if (isExported) this.exports.set(id.name, id.name);
    }
  }

  private moduleFor(specifier: Literal): Record<string, unknown> {
    const module = modules.get(specifier.value);
    if (module) return module;
    throw this.mistake(specifier, `Only these can be imported: ${[...modules.keys()].join(", ")}`);
  }

  private importFrom(specifier: Literal, name: string, node: Node): unknown {
    const module = this.moduleFor(specifier);
    if (Object.hasOwn(module, name)) return module[name];
    const asType = /^[A-Z]/.test(name) ? `If it is a type, write "type ${name}"` : undefined;
    const sentences = [`${specifier.raw} has no export "${name}"`, importHint(name) ?? asType];
    throw this.mistake(node, sentences.filter(Boolean).join(". "));
  }

  private take(node: ModuleDeclaration): void {
    if (node.type === "ImportDeclaration") {
      const module = this.moduleFor(node.source);
      for (const each of node.specifiers) {
        const name = each.type === "ImportSpecifier" ? nameOf(each.imported) : "default";
        const isWhole = each.type === "ImportNamespaceSpecifier";
        const value = isWhole ? module : this.importFrom(node.source, name, each);
        this.imports.set(each.local.name, value);
      }
      this.blank(node.start, node.end);
    } else if (node.type === "ExportDefaultDeclaration") {
      const keywords = /^export\s+default/.exec(this.body.slice(node.start));
      if (!keywords) throw this.mistake(node, 'Write "export default" with only space between');
      this.blank(node.start, node.start + keywords[0].length, SET_DEFAULT);
    } else if (node.type === "ExportAllDeclaration" || node.source) {
      throw this.mistake(node, "Export a parser of your own, as in: export default parser");
    } else {
      const { declaration, specifiers } = node;
      if (declaration?.type === "VariableDeclaration") this.declare(declaration, true);
      for (const each of specifiers) this.exports.set(nameOf(each.exported), nameOf(each.local));
      this.blank(node.start, declaration?.start ?? node.end);
    }
  }
}
