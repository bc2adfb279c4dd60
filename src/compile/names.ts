// The one way in which generated code names what it needs: a helper of the library, a field of a
// parser, or literal data. Each becomes a constant at the top of the code.
import type { CoreParser } from "../core/node.js";
import type { Library } from "../linker/library.js";

export class Names {
  /** The declarations so far. */
  text = "";
  // A `$` and this number keep a name apart from locals and keywords, whatever a rule is called.
  private count = 0;
  private readonly constants = new Map<string, string>();
  private readonly parsers = new Map<CoreParser, string>();
  private readonly indexOf: (parser: CoreParser) => number;

  /** `indexOf` gives a parser's place in the list that the code will be given. */
  constructor(indexOf: (parser: CoreParser) => number) {
    this.indexOf = indexOf;
  }

  /** A new name that begins with a word. One that comes from a grammar must be a `safeWord`. */
  fresh(word: string): string {
    return `${word}$${++this.count}`;
  }

  /** The constant for an expression, which may use the names so far and any function of the code. */
  constant(word: string, expression: string): string {
    let name = this.constants.get(expression);
    if (!name) {
      this.constants.set(expression, (name = this.fresh(word)));
      this.text += `const ${name} = ${expression};\n`;
    }
    return name;
  }

  /** A function `(state, at)` that the expression `load` gives, when it is first called. */
  deferred(word: string, load: string): string {
    const name = this.fresh(word);
    this.text += `let ${name} = (state, at) => (${name} = ${load})(state, at);\n`;
    return name;
  }

  helper(name: keyof Library): string {
    return this.constant(name, `library.${name}`);
  }

  /** What a helper makes, once, of some expressions. */
  made(word: string, helper: keyof Library, ...args: readonly (string | number)[]): string {
    return this.constant(word, `library.${helper}(${args.join(", ")})`);
  }

  /** An expression for a parser, for use in a constant. */
  parser(parser: CoreParser): string {
    if (!this.parsers.has(parser)) this.parsers.set(parser, `parsers[${this.indexOf(parser)}]`);
    return this.parsers.get(parser)!;
  }

  list(parsers: readonly CoreParser[]): string {
    return `[${parsers.map((parser) => this.parser(parser)).join(", ")}]`;
  }

  /** Says how the code makes a parser that is no part of the grammar. */
  define(parser: CoreParser, expression: string): void {
    this.parsers.set(parser, expression);
  }

  /** A field of a parser's node, by a path such as `fold.step`. */
  field(parser: CoreParser, path: string, word = path.slice(path.lastIndexOf(".") + 1)): string {
    return this.constant(word, `${this.parser(parser)}.node.${path}`);
  }

  /** Finite numbers, in arrays and objects. */
  literal(word: string, data: object): string {
    return this.constant(word, JSON.stringify(data));
  }
}
