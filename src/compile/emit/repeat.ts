import { arrayOf } from "../../core/array-of.js";
import { emptyRound } from "../../core/kernel/repeat.js";
import type { RepeatNode } from "../../core/node.js";
import { FAILED, RETRY, STOP } from "../../core/state.js";
import type { Context, Target } from "../context.js";
import { variablesField } from "../runtime.js";
import { emitTry, yieldValue } from "./steps.js";

/** The offset and variables that a repetition falls back to. */
interface Checkpoint {
  readonly at: string;
  readonly variables: string;
  advance(): void;
  restore(): void;
}

function emitCheckpoint({ code, program }: Context): Checkpoint {
  const { hasVariables } = program.layout;
  const at = code.declare("done", "at");
  const variables = hasVariables ? code.declare("variables", variablesField()) : variablesField();
  return {
    at,
    variables,
    advance() {
      code.line(`${at} = at;`);
      code.line(hasVariables && `${variables} = ${variablesField()};`);
    },
    restore() {
      code.line(`at = ${at};`);
      code.line(hasVariables && `${variablesField()} = ${variables};`);
    },
  };
}

/** Asks the kernel about a round that ended where it began. Afterwards `at` may be a failure code. */
function emitEmptyRound(
  { code, program }: Context,
  node: RepeatNode,
  began: string,
  count: string,
  variables: string,
  loop: string,
): void {
  code.block(`if (at === ${began})`, () => {
    const decide = program.data("emptyRound", node.onEmpty ?? emptyRound);
    code.line("state.end = at;");
    const action = code.save(
      "action",
      `${decide}(state, ${program.data("repeat", node)}, at, ${count}, ${variables})`,
    );
    code.line(`if (${action} === ${RETRY}) continue ${loop};`);
    code.line(`if ((at = state.end) < 0 || ${action} === ${STOP}) break ${loop};`);
  });
}

/** Up to this length an array is made anew at its exact size. */
const MAX_EXACT = 3;

function emitPush({ code, program }: Context, items: string, count: string, item: string): void {
  const earlier: string[] = [];
  for (let size = 0; size < MAX_EXACT; size++) {
    code.line(
      `${size ? "else " : ""}if (${count} === ${size}) ${items} = ${program.data("arrayOf", arrayOf)}(${[...earlier, item].join(", ")});`,
    );
    earlier.push(`${items}[${size}]`);
  }
  code.line(`else ${items}.push(${item});`);
}

function emitLoop(
  { code }: Context,
  { min, max }: RepeatNode,
  count: string,
  fail: string,
  round: (loop: string) => void,
): void {
  const loop = code.fresh("repeat");
  code.block(`${loop}: while (${max < Infinity ? `${count} < ${max}` : "true"})`, () =>
    round(loop),
  );
  code.line(`if (at < ${FAILED}${min ? ` || ${count} < ${min}` : ""}) break ${fail};`);
}

function emitMany(context: Context, node: RepeatNode, target: Target): void {
  const { code, program } = context;
  const { fold } = node;
  const result = fold
    ? code.declare("total", `${program.data("initial", fold.initial)}()`)
    : target.value && code.declare("items");
  const count = code.declare("count", "0");
  const checkpoint = emitCheckpoint(context);
  emitLoop(context, node, count, target.fail, (loop) => {
    const item = result && code.declare("item");
    context.emit(node.children[0]!, { value: item, fail: loop });
    emitEmptyRound(context, node, checkpoint.at, count, checkpoint.variables, loop);
    checkpoint.advance();
    if (fold) code.line(`${result} = ${program.data("step", fold.step)}(${result}, ${item});`);
    else if (result) emitPush(context, result, count, item!);
    code.line(`${count}++;`);
  });
  checkpoint.restore();
  yieldValue(context, target, fold ? result! : `${result} ?? []`);
}

function emitSeparated(context: Context, node: RepeatNode, target: Target): void {
  const { code } = context;
  const { max, trailing } = node;
  const items = target.value && code.declare("items");
  const separators = items && node.keepSeparators ? code.save("separators", "[]") : undefined;
  const count = code.declare("count", "0");
  const last = code.declare("last", "-1");
  const checkpoint = emitCheckpoint(context);
  emitLoop(context, node, count, target.fail, (loop) => {
    const item = items && code.declare("item");
    context.emit(node.children[0]!, { value: item, fail: loop });
    emitEmptyRound(context, node, last, count, checkpoint.variables, loop);
    code.line(`${last} = at;`);
    checkpoint.advance();
    if (items) emitPush(context, items, count, item!);
    code.line(max < Infinity && !trailing ? `if (++${count} === ${max}) break;` : `${count}++;`);
    const separator = separators && code.declare("separator");
    context.emit(node.children[1]!, { value: separator, fail: loop });
    code.line(separators && `${separators}.push(${separator});`);
    if (trailing) checkpoint.advance();
  });
  checkpoint.restore();
  const kept = trailing ? separators : `${separators}.slice(0, ${count} - 1)`;
  yieldValue(
    context,
    target,
    separators ? `{ items: ${items} ?? [], separators: ${kept} }` : `${items} ?? []`,
  );
}

function emitUntil(context: Context, node: RepeatNode, target: Target): void {
  const { code } = context;
  const items = target.value && code.save("items", "[]");
  const checkpoint = emitCheckpoint(context);
  code.block("for (;;)", () => {
    emitTry(context, node.children[1]!);
    code.line("if (at >= 0) break;");
    code.line(`if (at !== ${FAILED}) break ${target.fail};`);
    checkpoint.restore();
    const item = items && code.declare("item");
    const round = code.fresh("round");
    code.block(`${round}: for (;;)`, () => {
      context.emit(node.children[0]!, { value: item, fail: round });
      emitEmptyRound(context, node, checkpoint.at, "0", checkpoint.variables, round);
      code.line("break;");
    });
    code.line(`if (at === ${checkpoint.at}) at = ${FAILED};`);
    code.line(`if (at < 0) break ${target.fail};`);
    checkpoint.advance();
    code.line(items && `${items}.push(${item});`);
  });
  yieldValue(context, target, items!);
}

export function emitRepeat(context: Context, node: RepeatNode, target: Target): void {
  (node.until ? emitUntil : node.children[1] ? emitSeparated : emitMany)(context, node, target);
}
