import { viewOf } from "../core/kernel/field.js";
import type { Kernel } from "../core/node.js";
import { BYTES, type State } from "../core/state.js";
import { cached } from "./analysis/cached.js";
import { guardOf, type Guard } from "./analysis/guards.js";
import { layOut } from "./analysis/layout.js";
import { Patterns } from "./analysis/patterns.js";
import { Code } from "./code.js";
import type { Context, Program } from "./context.js";
import { emitFunctionBody, emitParser } from "./emit/parser.js";

/** What a function reads from the state, declared only if its body mentions it. */
function prologue(program: Program, body: string): string {
  const fields = /\b(input|length)\b/.test(body) ? "  const { input, length } = state;\n" : "";
  if (program.kind !== BYTES || !body.includes("view.get")) return fields;
  return `${fields}  const view = ${program.data("viewOf", viewOf)}(state);\n`;
}

/**
 * Writes the code for a parser, for input like that of `sample`. The source is the body of a
 * function that takes `data` and returns a `Run`.
 */
export function generate(
  root: Kernel,
  sample: State,
  compileOther: (parser: Kernel) => Kernel,
): { source: string; data: unknown[] } {
  const dataNames = new Map<unknown, string>();
  const data: unknown[] = [];
  const constants: string[] = [];
  const pending: [name: string, body: (context: Context) => void][] = [];
  const functionNames = [new Map<Kernel, string>(), new Map<Kernel, string>()];
  const guards = new Map<Kernel, Guard | undefined>();
  const patterns = new Patterns();
  const built = new Map<Kernel, string>();
  let count = 0;
  // The `$` keeps these apart from local names and keywords, whatever a rule is called.
  const nameFor = (word: string): string =>
    `${word.replace(/^\d|\W/g, "_").slice(0, 40)}$${++count}`;

  const program: Program = {
    kind: sample.kind,
    streaming: !!sample.more,
    layout: layOut(root, sample.kind),
    patterns,
    compileOther,
    guardOf: (parser) => cached(guards, parser, () => guardOf(parser, sample, patterns)),
    once: (parser, build) => cached(built, parser, build),
    data(word, value) {
      const add = (): string => program.constant(word, `data[${data.push(value) - 1}]`);
      // A map would take -0 for 0.
      return value === 0 ? add() : cached(dataNames, value, add);
    },
    constant(word, expression) {
      const name = nameFor(word);
      constants.push(`const ${name} = ${expression};\n`);
      return name;
    },
    addFunction(word, body) {
      const name = nameFor(word);
      pending.push([name, body]);
      return name;
    },
    functionOf: (parser, keep) =>
      cached(functionNames[+keep]!, parser, () => {
        const { node } = parser;
        const word = ("name" in node && node.name) || node.kind;
        return program.addFunction(word, (context) => emitFunctionBody(context, parser, keep));
      }),
  };

  const entry = program.functionOf(root, true);
  let functions = "";
  // Writing one function may add others.
  for (const [name, write] of pending) {
    const context: Context = {
      code: new Code(),
      program,
      emit: (parser, target) => emitParser(context, parser, target),
    };
    write(context);
    const body = String(context.code);
    functions += `\nfunction ${name}(state, at) {\n${prologue(program, body)}${body}}\n`;
  }
  return {
    source: `"use strict";\n${constants.join("")}${functions}\nreturn ${entry};\n//# sourceURL=pipeparse-compiled.js\n`,
    data,
  };
}
