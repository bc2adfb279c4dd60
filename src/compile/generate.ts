import { abilitiesIn } from "../analysis/abilities.js";
import { guardsFor } from "../analysis/openings.js";
import { SET_VARIABLES } from "../core/abilities.js";
import type { CoreParser } from "../core/node.js";
import { ITEMS } from "../core/state.js";
import { emptyInput } from "../linker/guards.js";
import type { Variant } from "../linker/link.js";
import { Code } from "./code.js";
import type { Context, Study, Program } from "./context.js";
import { emitFunctionBody, emitParser } from "./emit/parser.js";
import { wordFor } from "./emit/steps.js";
import { slotsIn } from "./emit/variables.js";
import { layOut, readForCode } from "./layout.js";
import { Names } from "./names.js";
import { slotsFor } from "./slots.js";

/** Whoever will run the code. */
export interface Destination {
  /** A parser's place in the list that the code will be given. */
  indexOf(parser: CoreParser): number;
  /** Present for code that is written ahead of time, and so cannot ask for more as it runs. */
  readonly ahead?: {
    isShut(parser: CoreParser): boolean;
    /** Asks for a part's code as a grammar of its own. */
    addRoutine(part: CoreParser): void;
  };
}

/** With more rules than this, each is compiled when it is first used. */
const MANY_RULES = 100;

/** `isSplitOff` picks the parsers whose functions are left for a routine of their own. */
function writeRoutine(
  root: CoreParser,
  keepRoot: boolean,
  study: Study,
  { indexOf, ahead }: Destination,
  isSplitOff: (parser: CoreParser) => boolean,
): string {
  const names = new Names(indexOf);
  const functionNames = [new Map<CoreParser, string>(), new Map<CoreParser, string>()];
  const built = new Map<object, string>();
  const pending: { name: string; body: (context: Context) => void }[] = [];

  const declare = (parser: CoreParser, keep: boolean): string =>
    parser !== root && isSplitOff(parser)
      ? names.deferred(wordFor(parser), `library.functionOf(${names.parser(parser)}, ${keep})`)
      : program.addFunction(wordFor(parser), (context) => emitFunctionBody(context, parser, keep));

  const program: Program = {
    ...study,
    names,
    isAhead: ahead !== undefined,
    addFunction(word, body) {
      const name = names.fresh(word);
      pending.push({ name, body });
      return name;
    },
    functionOf(parser, keep) {
      const known = functionNames[+keep]!;
      if (!known.has(parser)) known.set(parser, declare(parser, keep));
      return known.get(parser)!;
    },
    once(key, build) {
      if (!built.has(key)) built.set(key, build());
      return built.get(key)!;
    },
    apart(part) {
      ahead?.addRoutine(part);
      return names.made("apart", "apart", names.parser(part));
    },
  };

  const top = program.functionOf(root, keepRoot);
  const entry = study.slots ? `${slotsIn(program)}.entering(${top})` : top;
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
  const head = `"use strict";\nconst { library, parsers } = data;\n`;
  return `${head}${names.text}${functions}\nreturn ${entry};\n`;
}

/**
 * Studies a grammar, and gives a function that writes the body of a `Factory`: for the root, or for a
 * part that the code asks for later.
 */
export function generator(
  root: CoreParser,
  { kind, streaming, trimming }: Variant,
  destination: Destination,
): (parser: CoreParser, keep: boolean) => string {
  const grammar = readForCode(root, kind, destination.ahead?.isShut);
  const layout = layOut(root, grammar);
  const can = abilitiesIn(grammar);
  const rules = [...grammar.places.keys()].filter(({ node }) => node.kind === "rule");
  const isSplit = !destination.ahead && rules.length > MANY_RULES;
  const study: Study = {
    kind,
    streaming,
    layout,
    guardOf: guardsFor(kind === ITEMS ? [] : emptyInput(kind), layout.bodyOf),
    can,
    hasVariables: trimming || !!(can(root) & SET_VARIABLES),
    // Where a stream is short of input, generated code leaves a repetition to its closure.
    slots: streaming || isSplit ? undefined : slotsFor(grammar, can),
  };
  const isSplitOff = (parser: CoreParser): boolean =>
    isSplit &&
    layout.hasOwnFunction(parser) &&
    (parser.node.kind === "rule" || grammar.places.get(parser)!.uses > 1);
  return (parser, keep) => writeRoutine(parser, keep, study, destination, isSplitOff);
}
