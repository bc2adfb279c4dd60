import { abilitiesIn } from "../analysis/abilities.js";
import { guardsFor } from "../analysis/openings.js";
import { SET_VARIABLES } from "../core/abilities.js";
import type { CoreParser } from "../core/node.js";
import { BYTES, type State } from "../core/state.js";
import { Code } from "./code.js";
import type { Context, Program } from "./context.js";
import { emitFunctionBody, emitParser } from "./emit/parser.js";
import { wordFor } from "./emit/steps.js";
import { layOut, readForCode } from "./layout.js";
import { slotsFor } from "./slots.js";

/** Whether code must tell the monitor of the end. A pointer may lead out of a stream's field. */
export function mayMeetEnd({ monitor, kind, shared }: State): boolean {
  return monitor !== undefined || (kind === BYTES && shared.streaming === true);
}

/**
 * Writes the code for a parser, for input like that of `sample`. The source is the body of a
 * function that takes `data` and returns a `Run`.
 */
export function generate(
  root: CoreParser,
  sample: State,
  compileOther: (parser: CoreParser) => CoreParser,
): { source: string; data: unknown[] } {
  const data: unknown[] = [];
  const dataNames = new Map<unknown, string>();
  const functionNames = [new Map<CoreParser, string>(), new Map<CoreParser, string>()];
  const built = new Map<object, string>();
  const pending: { name: string; body: (context: Context) => void }[] = [];
  const grammar = readForCode(root, sample.kind);
  const layout = layOut(root, grammar);
  const can = abilitiesIn(grammar);
  const streaming = mayMeetEnd(sample);
  // Where a stream is short of input, generated code leaves a repetition to its closure.
  const slots = streaming ? undefined : slotsFor(grammar, can);
  let constants = "";
  // A `$` and this number keep a name apart from locals and keywords, whatever a rule is called.
  let count = 0;

  const program: Program = {
    kind: sample.kind,
    streaming,
    layout,
    guardOf: guardsFor(sample.input.slice(0, 0), layout.bodyOf),
    can,
    hasVariables: sample.trimming || !!(can(root) & SET_VARIABLES),
    slots,
    compileOther,
    data(word, value) {
      // A map would take -0 for 0.
      let name = value === 0 ? undefined : dataNames.get(value);
      if (!name)
        dataNames.set(value, (name = program.constant(word, `data[${data.push(value) - 1}]`)));
      return name;
    },
    constant(word, expression) {
      const name = `${word}$${++count}`;
      constants += `const ${name} = ${expression};\n`;
      return name;
    },
    addFunction(word, body) {
      const name = `${word}$${++count}`;
      pending.push({ name, body });
      return name;
    },
    functionOf(parser, keep) {
      const names = functionNames[+keep]!;
      if (!names.has(parser)) {
        const body = (context: Context): void => emitFunctionBody(context, parser, keep);
        names.set(parser, program.addFunction(wordFor(parser), body));
      }
      return names.get(parser)!;
    },
    once(key, build) {
      if (!built.has(key)) built.set(key, build());
      return built.get(key)!;
    },
  };

  const top = program.functionOf(root, true);
  const entry = slots ? `${program.data("variables", slots)}.entering(${top})` : top;
  let functions = "";
  // Writing one function may add others.
  for (const { name, body } of pending) {
    const context: Context = {
      code: new Code(),
      program,
      emit: (parser, target) => emitParser(context, parser, target),
    };
    context.code.needs("const { input, length } = state;");
    body(context);
    functions += `\nfunction ${name}(state, at) {${context.code.toString()}\n}\n`;
  }
  return {
    source: `"use strict";\n${constants}${functions}\nreturn ${entry};\n//# sourceURL=pipeparse-compiled.js\n`,
    data,
  };
}
