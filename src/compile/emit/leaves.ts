import { characterLength, matchesAt } from "../../core/input.js";
import type { LiteralNode, UnitNode } from "../../core/node.js";
import { TEXT } from "../../core/state.js";
import { soleCharacterOf } from "../../regexp/scan.js";
import type { Context, Next, Program, Target } from "../context.js";
import { failing, recording, valueOf, yieldValue } from "./steps.js";
import { inRanges, peek, unitAt } from "./units.js";

/** Longer text is left to `startsWith`. */
const MAX_UNROLLED = 12;

function engineTest(program: Program, regexp: RegExp, at: string): string {
  return `${program.data("matchesAt", matchesAt)}(state, ${program.data("regexp", regexp)}, ${at})`;
}

/** An expression that tells whether the text is not next; empty if it is known to be. */
function mismatch(program: Program, { text, regexp }: LiteralNode, next?: Next): string {
  if (regexp) return "!" + engineTest(program, regexp, "at");
  if (typeof text === "string" && text.length > MAX_UNROLLED && !program.ascii)
    return `!input.startsWith(${valueOf(program, text)}, at)`;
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
function wordGoesOn({ code, program }: Context, boundary: RegExp, at: string): string {
  const engine = engineTest(program, boundary, at);
  const characters = soleCharacterOf(boundary);
  if (!characters) return engine;
  code.needs("let char;");
  code.line(`char = ${peek(program, at)};`);
  // At the end of a stream's buffer, `matchesAt` says what it is waiting for.
  const unsure = program.streaming ? "char >>> 7" : "char > 127";
  return `${unsure} ? ${engine} : ${inRanges(program, characters.accepts, "char")}`;
}

export function emitLiteral(context: Context, node: LiteralNode, target: Target): void {
  const { code, program } = context;
  const { text, boundary } = node;
  const wrong = text.length && mismatch(program, node, target.next);
  if (wrong) {
    const wait = program.streaming
      ? `state.monitor?.missedLiteral(${valueOf(program, text)}, at); `
      : "";
    code.line(
      `if (${wrong}) ${failing(wait + recording(program, node.failure, "at"), target.fail)}`,
    );
  }
  if (boundary) {
    const goesOn = wordGoesOn(context, boundary, `at + ${text.length}`);
    code.line(`if (${goesOn}) ${failing(recording(program, node.failure, "at"), target.fail)}`);
  }
  if (text.length) code.line(`at += ${text.length};`);
  if (target.value) yieldValue(context, target, valueOf(program, node.value));
}

export function emitUnit(context: Context, { test, failure }: UnitNode, target: Target): void {
  const { code, program } = context;
  const record = recording(program, failure, "at");
  const wait = program.streaming ? "state.monitor?.reachedEnd(); " : "";
  code.line(`if (at >= length) ${failing(wait + record, target.fail)}`);
  const text = program.kind === TEXT;
  const unit = code.save(
    "unit",
    text
      ? `input.slice(at, at + ${program.data("characterLength", characterLength)}(state, at))`
      : "input[at]",
  );
  code.line(`if (!${program.data("test", test)}(${unit})) ${failing(record, target.fail)}`);
  code.line(text ? `at += ${unit}.length;` : "at++;");
  yieldValue(context, target, unit);
}
