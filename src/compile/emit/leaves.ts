import type { CoreParser, LiteralNode } from "../../core/node.js";
import { TEXT } from "../../core/state.js";
import { soleCharacterOf } from "../../regexp/scan.js";
import { stringLiteral } from "../code.js";
import type { Context, Next, Program, Target } from "../context.js";
import { failing, recordingOwn, yieldConstant, yieldValue } from "./steps.js";
import { inRanges, peek, unitAt } from "./units.js";

/** Longer text is left to `startsWith`. */
const MAX_UNROLLED = 12;

/** An expression that tries the pattern in a field of a parser's node. */
function engineTest({ names }: Program, parser: CoreParser, field: string, at: string): string {
  return `${names.helper("matchesAt")}(state, ${names.field(parser, field)}, ${at})`;
}

/** An expression that tells whether the text is not next; empty if it is known to be. */
function mismatch(program: Program, parser: CoreParser<LiteralNode>, next?: Next): string {
  const { text, regexp } = parser.node;
  if (regexp) return "!" + engineTest(program, parser, "regexp", "at");
  if (typeof text === "string" && text.length > MAX_UNROLLED && !program.ascii)
    return `!input.startsWith(${stringLiteral(text)}, at)`;
  const tests = text.length > 1 ? [`at + ${text.length} > length`] : next ? [] : ["at >= length"];
  for (let i = 0; i < text.length; i++) {
    const unit = typeof text === "string" ? text.charCodeAt(i) : text[i]!;
    if (i || !next) tests.push(`${unitAt(program, i ? `at + ${i}` : "at")} !== ${unit}`);
    else if (next.among?.[0]?.low !== unit || next.among.at(-1)!.high !== unit)
      tests.push(`${next.name} !== ${unit}`);
  }
  return tests.join(" || ");
}

/** An expression that tells whether a keyword's word goes on at an offset. */
function wordGoesOn(
  { code, program }: Context,
  parser: CoreParser<LiteralNode>,
  at: string,
): string {
  const engine = engineTest(program, parser, "boundary", at);
  const characters = soleCharacterOf(parser.node.boundary!);
  if (!characters) return engine;
  code.needs("let char;");
  code.line(`char = ${peek(program, at)};`);
  // At the end of a stream's buffer, `matchesAt` says what it is waiting for.
  const unsure = program.streaming ? "char >>> 7" : "char > 127";
  return `${unsure} ? ${engine} : ${inRanges(program, characters.accepts, "char")}`;
}

export function emitLiteral(
  context: Context,
  parser: CoreParser<LiteralNode>,
  target: Target,
): void {
  const { code, program } = context;
  const { text, boundary } = parser.node;
  const wrong = text.length && mismatch(program, parser, target.next);
  if (wrong) {
    const wait = program.streaming
      ? `state.monitor?.missedLiteral(${program.names.field(parser, "text")}, at); `
      : "";
    code.line(`if (${wrong}) ${failing(wait + recordingOwn(program, parser), target.fail)}`);
  }
  if (boundary) {
    const goesOn = wordGoesOn(context, parser, `at + ${text.length}`);
    const { names } = program;
    const inside = `${names.helper("startsInsideWord")}(state, ${names.field(parser, "boundary")}, at)`;
    code.line(
      `if ((${goesOn}) || ${inside}) ${failing(recordingOwn(program, parser), target.fail)}`,
    );
  }
  if (text.length) code.line(`at += ${text.length};`);
  yieldConstant(context, parser, target);
}

export function emitUnit(context: Context, parser: CoreParser, target: Target): void {
  const { code, program } = context;
  const record = recordingOwn(program, parser);
  const wait = program.streaming ? "state.monitor?.reachedEnd(); " : "";
  code.line(`if (at >= length) ${failing(wait + record, target.fail)}`);
  const text = program.kind === TEXT;
  const unit = code.save(
    "unit",
    text
      ? `input.slice(at, at + ${program.names.helper("characterLength")}(state, at))`
      : "input[at]",
  );
  code.line(
    `if (!${program.names.field(parser, "test")}(${unit})) ${failing(record, target.fail)}`,
  );
  code.line(text ? `at += ${unit}.length;` : "at++;");
  yieldValue(context, target, unit);
}
