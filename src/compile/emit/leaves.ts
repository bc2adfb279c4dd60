import { matchesAt } from "../../core/kernel/literal.js";
import { codePointLength } from "../../core/kernel/unit.js";
import type { LiteralNode, UnitNode } from "../../core/node.js";
import { TEXT } from "../../core/state.js";
import type { Context, Target } from "../context.js";
import { emitFailure, unitAt, valueOf, yieldValue } from "./steps.js";

/** Longer text is left to `startsWith`. */
const MAX_UNROLLED = 12;

function mismatch({ program }: Context, { text, regexp }: LiteralNode): string {
  if (regexp)
    return `!${program.data("matchesAt", matchesAt)}(state, ${program.data("regexp", regexp)}, at)`;
  if (typeof text === "string" && text.length > MAX_UNROLLED)
    return `!input.startsWith(${valueOf(program, text)}, at)`;
  const tests = [text.length === 1 ? "at >= length" : `at + ${text.length} > length`];
  for (let i = 0; i < text.length; i++) {
    const unit = typeof text === "string" ? text.charCodeAt(i) : text[i]!;
    tests.push(`${unitAt(program, i ? `at + ${i}` : "at")} !== ${unit}`);
  }
  return tests.join(" || ");
}

export function emitLiteral(context: Context, node: LiteralNode, target: Target): void {
  const { code, program } = context;
  const { text, boundary, failure } = node;
  if (text.length) {
    code.block(`if (${mismatch(context, node)})`, () => {
      code.line(program.streaming && `state.more(${valueOf(program, text)}, at);`);
      emitFailure(context, failure, target);
    });
    if (boundary) {
      const matches = program.data("matchesAt", matchesAt);
      const follows = `${matches}(state, ${program.data("boundary", boundary)}, at + ${text.length})`;
      code.block(`if (${follows})`, () => emitFailure(context, failure, target));
    }
    code.line(`at += ${text.length};`);
  }
  if (target.value) yieldValue(context, target, valueOf(program, node.value));
}

export function emitUnit(context: Context, { test, failure }: UnitNode, target: Target): void {
  const { code, program } = context;
  code.block("if (at >= length)", () => {
    code.line(program.streaming && "state.more();");
    emitFailure(context, failure, target);
  });
  const text = program.kind === TEXT;
  const unit = code.save(
    "unit",
    text
      ? `input.slice(at, at + ${program.data("codePointLength", codePointLength)}(input, at))`
      : "input[at]",
  );
  code.block(`if (!${program.data("test", test)}(${unit}))`, () =>
    emitFailure(context, failure, target),
  );
  code.line(text ? `at += ${unit}.length;` : "at++;");
  yieldValue(context, target, unit);
}
