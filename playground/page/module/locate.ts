// Places in the grammar's text what it threw, and what lint finds in it.
import { GrammarError, type Parser } from "pipeparse";
import { lint } from "pipeparse/inspect";
import { findExport, findRule, findUse } from "./definitions.js";
import { evaluateWithNames } from "./evaluate.js";
import { importHint } from "./library.js";
import { Mistake, type Range } from "./mistake.js";
import { FILE } from "./script.js";
import { offsetOf, stripTypes } from "./strip-types.js";

// V8 keeps ten frames, which may all be the library's.
Object.assign(Error, { stackTraceLimit: 100 });

/** The module's innermost call in a stack trace. */
function placeInStack({ stack = "" }: Error, source: string): Range | undefined {
  const [, line, column] = new RegExp(`${FILE}:(\\d+):(\\d+)`).exec(stack) ?? [];
  if (!line) return undefined;
  const { code, rangeAt } = stripTypes(source);
  // The first line is the wrapper's.
  return rangeAt(offsetOf(code, Math.max(Number(line) - 1, 1), Number(column) - 1));
}

/** The innermost rule that a message of the library names. */
function placeOfRule(message: string, source: string): Range | undefined {
  const name = /^(?:in rule (.+?): )+/.exec(message)?.[1];
  return name === undefined ? undefined : findRule(source, name);
}

/** The library blames the nearest rule with a name, so it is asked again with more names. */
function withNames(error: GrammarError, source: string, input: string): GrammarError {
  try {
    evaluateWithNames(source).parse(input);
  } catch (again) {
    if (again instanceof GrammarError) return again;
  }
  return error;
}

/** V8 blames the call around an unknown name, so the name is looked up from that line on. */
function unknownName(error: Error, source: string, near: Range | undefined): Mistake | undefined {
  const match = /^(\S+) is not defined$|^Can't find variable: (\S+)$/.exec(error.message);
  const name = match?.[1] ?? match?.[2];
  const use = name && findUse(source, name, near ? source.lastIndexOf("\n", near.from) : 0);
  if (!name || !use) return undefined;
  return new Mistake([String(error), importHint(name)].filter(Boolean).join(". "), use);
}

/** Places what a grammar threw while it was built, or while it parsed `input`. */
export function locate(error: unknown, source: string, input: string): Mistake {
  if (error instanceof Mistake) return error;
  if (!(error instanceof Error)) return new Mistake(String(error), findExport(source));
  const inStack = placeInStack(error, source);
  if (error instanceof GrammarError) {
    const named = inStack ? error : withNames(error, source, input);
    const place = placeOfRule(named.message, source) ?? inStack ?? findExport(source);
    return new Mistake(String(named), place);
  }
  const unknown = error instanceof ReferenceError ? unknownName(error, source, inStack) : undefined;
  return unknown ?? new Mistake(String(error), inStack ?? findExport(source));
}

export interface Finding extends Range {
  code: string;
  message: string;
}

/** Lints the parser that `source` gave. It builds every rule, so it throws what one throws. */
export function findingsIn(parser: Parser<unknown>, source: string, strict = false): Finding[] {
  if (!strict && lint(parser).length === 0) return [];
  return lint(evaluateWithNames(source), { strict }).map(({ code, message }) => {
    const { from, to } = placeOfRule(message, source) ?? findExport(source);
    return { code, message, from, to };
  });
}
