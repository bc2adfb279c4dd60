import { isLeaf } from "../../analysis/structure.js";
import type { RoundHelpers } from "../../combinators/counted/times.js";
import { BE_EMPTY, STOP } from "../../core/abilities.js";
import { DROP_ROUND, RETRY_ROUND } from "../../core/kinds/repeat/empty-round.js";
import type { CoreParser, RepeatNode } from "../../core/node.js";
import { FAILED } from "../../core/state.js";
import type { Context, Next, Target } from "../context.js";
import { ownKind } from "./predict.js";
import { braced, emitTry, failing, recording, yieldValue } from "./steps.js";
import { inRanges, peek } from "./units.js";
import { saveVariables, type SavedVariables } from "./variables.js";

/** The offset and variables that a repetition falls back to. */
interface Checkpoint extends SavedVariables {
  readonly at: string;
}

function declareCheckpoint(
  context: Context,
  parts: readonly CoreParser[],
  word = "done",
  at = "at",
): Checkpoint {
  return { at: context.code.declare(word, at), ...saveVariables(context, parts) };
}

function emitAdvance({ code }: Context, { at, update }: Checkpoint): void {
  code.line(`${at} = at;`);
  code.line(update);
}

function emitFallBack({ code }: Context, { at, restore }: Checkpoint): void {
  code.line(`at = ${at};`);
  code.line(restore);
}

/** Whether a round, with its separator, may consume nothing. */
function mayBeEmpty({ program }: Context, { children }: RepeatNode): boolean {
  return children.every((child) => program.can(child) & BE_EMPTY);
}

/** The function that decides on an empty round of a loop, and the bounds that it is given. */
function rulesOf({ program: { names } }: Context, { min, max }: RepeatNode): [string, string] {
  return [names.helper("emptyRound"), names.constant("bounds", `{ min: ${min}, max: ${max} }`)];
}

/** Asks the kernel about a round that ended where it began. Afterwards `at` may be a failure code. */
function emitEmptyRound(
  { code }: Context,
  decide: string,
  bounds: string,
  began: Checkpoint,
  count: string,
  loop: string,
  retry = `continue ${loop};`,
): void {
  code.open(`if (at === ${began.at})`);
  code.line("state.end = at;");
  const action = code.save("action", `${decide}(state, ${bounds}, at, ${count}, ${began.trail})`);
  code.line(`if (${action} === ${RETRY_ROUND}) ${retry}`);
  code.line(`if ((at = state.end) < 0 || ${action} === ${DROP_ROUND}) break ${loop};`);
  code.close();
}

/** Up to three items, an array is made anew at its exact size. */
function emitPush({ code, program }: Context, items: string, count: string, item: string): void {
  const make = `${items} = ${program.names.helper("arrayOf")}`;
  code.line(`if (${count} === 0) ${make}(${item});`);
  code.line(`else if (${count} === 1) ${make}(${items}[0], ${item});`);
  code.line(`else if (${count} === 2) ${make}(${items}[0], ${items}[1], ${item});`);
  code.line(`else ${items}.push(${item});`);
}

/** Starts the loop, and gives its label. */
function openLoop({ code }: Context, { max }: RepeatNode, count: string): string {
  const loop = code.fresh("repeat");
  code.open(`${loop}: while (${max < Infinity ? `${count} < ${max}` : "true"})`);
  return loop;
}

function closeLoop(context: Context, node: RepeatNode, count: string, fail: string): void {
  const { code, program } = context;
  code.close();
  const stops =
    mayBeEmpty(context, node) || node.children.some((child) => program.can(child) & STOP);
  code.line(stops && `if (at < ${FAILED}) break ${fail};`);
  if (node.min) code.line(`if (${count} < ${node.min}) break ${fail};`);
}

/**
 * Every loop ends on an item that fails. This fails for one that cannot start, which spares its
 * labels and choices their work. It gives what is then known of the next unit.
 */
function emitGuard({ code, program }: Context, item: CoreParser, fail: string): Next | undefined {
  const guard = isLeaf(item) || program.streaming ? undefined : program.guardOf(item);
  if (!guard) return undefined;
  const name = code.save("next", peek(program, "at"));
  const { names } = program;
  const failure = names.made("expected", "failureOf", names.parser(item), ownKind(program));
  const miss = failing(recording(program, failure, "at"), fail);
  code.line(`if (!(${inRanges(program, guard.starts, name)})) ${miss}`);
  return { name, among: guard.starts };
}

function emitMany(context: Context, parser: CoreParser, node: RepeatNode, target: Target): void {
  const { code, program } = context;
  const { fold } = node;
  const result = fold
    ? code.declare("total", `${program.names.field(parser, "fold.initial")}()`)
    : target.value && code.declare("items");
  const count = code.declare("count", "0");
  const checkpoint = declareCheckpoint(context, node.children);
  const loop = openLoop(context, node, count);
  const item = result && code.declare("item");
  const next = emitGuard(context, node.children[0]!, loop);
  context.emit(node.children[0]!, { value: item, fail: loop, next });
  if (mayBeEmpty(context, node))
    emitEmptyRound(context, ...rulesOf(context, node), checkpoint, count, loop);
  emitAdvance(context, checkpoint);
  if (fold)
    code.line(`${result} = ${program.names.field(parser, "fold.step")}(${result}, ${item});`);
  else if (result) emitPush(context, result, count, item!);
  code.line(`${count}++;`);
  closeLoop(context, node, count, target.fail);
  emitFallBack(context, checkpoint);
  yieldValue(context, target, fold ? result! : `${result} ?? []`);
}

function emitSeparated(context: Context, node: RepeatNode, target: Target): void {
  const { code, program } = context;
  const { max, trailing } = node;
  const items = target.value && code.declare("items");
  const separators = items && node.keepSeparators ? code.save("separators", "[]") : undefined;
  const count = code.declare("count", "0");
  // Where the last item ended, and the round began. The first item may always be empty.
  const last = mayBeEmpty(context, node) && declareCheckpoint(context, [], "last", "-1");
  const checkpoint = declareCheckpoint(context, node.children);
  const loop = openLoop(context, node, count);
  const item = items && code.declare("item");
  context.emit(node.children[0]!, { value: item, fail: loop, next: undefined });
  if (last) {
    // A round that is tried again starts with its separator.
    const counted = code.openLabelled("counted");
    const undo = program.hasVariables ? `${checkpoint.trail} = ${last.trail};` : "";
    const retry = braced(undo, `${separators ? separators + ".pop(); " : ""}break ${counted};`);
    emitEmptyRound(context, ...rulesOf(context, node), last, count, loop, retry);
    emitAdvance(context, last);
  }
  emitAdvance(context, checkpoint);
  if (items) emitPush(context, items, count, item!);
  code.line(
    max < Infinity && !trailing ? `if (++${count} === ${max}) break ${loop};` : `${count}++;`,
  );
  if (last) code.close();
  const separator = separators && code.declare("separator");
  context.emit(node.children[1]!, { value: separator, fail: loop, next: undefined });
  code.line(separators && `${separators}.push(${separator});`);
  if (trailing) emitAdvance(context, checkpoint);
  closeLoop(context, node, count, target.fail);
  emitFallBack(context, checkpoint);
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
  const checkpoint = declareCheckpoint(context, node.children);
  code.open("for (;;)");
  emitTry(context, node.children[1]!);
  code.line("if (at >= 0) break;");
  code.line(`if (at !== ${FAILED}) break ${target.fail};`);
  emitFallBack(context, checkpoint);
  const item = items && code.declare("item");
  const round = code.fresh("round");
  code.open(`${round}: for (;;)`);
  context.emit(node.children[0]!, { value: item, fail: round, next: undefined });
  emitEmptyRound(context, ...rulesOf(context, node), checkpoint, "0", round);
  code.line("break;");
  code.close();
  code.line(`if (at === ${checkpoint.at}) at = ${FAILED};`);
  code.line(`if (at < 0) break ${target.fail};`);
  emitAdvance(context, checkpoint);
  code.line(items && `${items}.push(${item});`);
  code.close();
  yieldValue(context, target, items!);
}

/** Exactly as many rounds as the expression `size` says. */
export function emitRounds(
  context: Context,
  parser: CoreParser,
  item: CoreParser,
  size: string,
  target: Target,
): void {
  const { code, program } = context;
  const { names } = program;
  const helper = (name: keyof RoundHelpers): string => names.field(parser, "helpers." + name);
  if (program.streaming && !(program.can(item) & BE_EMPTY)) {
    // The closure tells the stream how much is missing.
    const short = `${helper("repeatExactly")}(state, ${names.constant("item", names.parser(item))}, at, ${size}, false);`;
    code.line(
      `if (${size} > length - at) ${braced(short, `at = state.end; break ${target.fail};`)}`,
    );
  }
  const items = target.value && code.save("items", `${helper("roomFor")}(${size})`);
  const count = code.declare("count", "0");
  const loop = code.fresh("rounds");
  code.open(`${loop}: while (${count} < ${size})`);
  const began = program.can(item) & BE_EMPTY && declareCheckpoint(context, [], "began");
  const value = items && code.declare("item");
  context.emit(item, { value, fail: target.fail, next: undefined });
  if (began)
    emitEmptyRound(
      context,
      helper("withinBudget"),
      `{ min: ${size}, max: ${size} }`,
      began,
      count,
      loop,
    );
  code.line(items ? `${items}[${count}++] = ${value};` : `${count}++;`);
  code.close();
  if (began) code.line(`if (at < 0) break ${target.fail};`);
  yieldValue(context, target, items!);
}

export function emitRepeat(
  context: Context,
  parser: CoreParser,
  node: RepeatNode,
  target: Target,
): void {
  if (node.exact) emitRounds(context, parser, node.children[0]!, String(node.min), target);
  else if (node.until) emitUntil(context, node, target);
  else if (node.children[1]) emitSeparated(context, node, target);
  else emitMany(context, parser, node, target);
}
