// Small pieces of code that several emitters write.
import { FAIL, STOP } from "../../core/abilities.js";
import type { CoreParser } from "../../core/node.js";
import { FAILED } from "../../core/state.js";
import { safeWord } from "../code.js";
import type { Context, Next, Program, Target } from "../context.js";

/** What to call a parser in the code. */
export function wordFor({ node }: CoreParser): string {
  return "name" in node && node.name ? safeWord(node.name) : node.kind;
}

/** Assigns the value, if anybody reads it. */
export function yieldValue({ code }: Context, { value }: Target, expression: string): void {
  if (value) code.line(`${value} = ${expression};`);
}

/** Assigns the `value` of a parser's node, if anybody reads it. */
export function yieldConstant(context: Context, parser: CoreParser, target: Target): void {
  if (target.value) yieldValue(context, target, context.program.names.field(parser, "value"));
}

/** Makes a call in any case, and assigns its result if anybody reads it. */
export function yieldCall({ code }: Context, { value }: Target, call: string): void {
  code.line(value ? `${value} = ${call};` : call + ";");
}

/** A block on one line. `first` may be empty. */
export function braced(first: string, then: string): string {
  return first ? `{ ${first} ${then} }` : `{ ${then} }`;
}

/** A block that runs `first`, then fails. */
export function failing(first: string, fail: string): string {
  return braced(first, `at = ${FAILED}; break ${fail};`);
}

/** A statement that records a failure, given by its name. */
export function recording({ names }: Program, failure: string, at: string): string {
  return `${names.helper("record")}(state, ${at}, ${failure});`;
}

/** A statement that records the `failure` of a parser's node. */
export function recordingOwn(program: Program, parser: CoreParser, at = "at"): string {
  return recording(program, program.names.field(parser, "failure", "expected"), at);
}

/** Whether a parser can end in any way but success. */
export function mayFail(program: Program, parser: CoreParser): boolean {
  return !!(program.can(parser) & (FAIL | STOP));
}

/** Makes a call that sets `state.end` as `parser` would. */
export function emitCall(context: Context, parser: CoreParser, call: string, target: Target): void {
  yieldCall(context, target, call);
  context.code.line(
    mayFail(context.program, parser)
      ? `if ((at = state.end) < 0) break ${target.fail};`
      : "at = state.end;",
  );
}

/** Calls a `Run` that stands for a parser, by its name in the code. */
export function emitRun(context: Context, parser: CoreParser, run: string, target: Target): void {
  emitCall(context, parser, `${run}(state, at, ${!!target.value})`, target);
}

/** The name of a `Run` that reads bytes with a parser of text, given by an expression. */
export function onBytes({ names, ascii }: Program, text: string): string {
  const copy = `${names.helper("withFields")}(${names.parser(ascii!)}, { children: [${text}] })`;
  return names.constant("ascii", copy + ".run");
}

/** The name of a parser's closure. */
export function closureOf(program: Program, parser: CoreParser): string {
  const own = program.names.parser(parser);
  return program.ascii
    ? onBytes(program, own)
    : program.names.constant(wordFor(parser), own + ".run");
}

/** Runs a parser through its closure. */
export function emitClosure(context: Context, parser: CoreParser, target: Target): void {
  emitRun(context, parser, closureOf(context.program, parser), target);
}

/** Runs a parser and goes on either way. After a failure, `at` is its code. */
export function emitTry(context: Context, parser: CoreParser, value?: string, next?: Next): void {
  context.emit(parser, { value, fail: context.code.openLabelled("attempt"), next });
  context.code.close();
}

/** Saves the offset and the furthest failure, and gives their names. */
export function savePlace({ code }: Context): { start: string; furthest: string; failure: string } {
  const start = code.fresh("start");
  const furthest = code.fresh("furthest");
  const failure = code.fresh("failure");
  code.line(`const ${start} = at, ${furthest} = state.furthest, ${failure} = state.failure;`);
  return { start, furthest, failure };
}

/** Starts the body of a function that behaves as a `Run`, and gives the target of its parser. */
export function openBody({ code }: Context, keep: boolean): Target {
  const value = keep ? code.declare("result") : undefined;
  return { value, fail: code.openLabelled("parse"), next: undefined };
}

export function closeBody({ code }: Context, { value }: Target): void {
  code.close();
  code.line("state.end = at;");
  code.line(value && `return ${value};`);
}
