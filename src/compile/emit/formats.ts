// Counts, tags, fields and pointers.
import type { RegionNode } from "../../binary/region/region.js";
import type { CountedNode } from "../../combinators/counted/kind.js";
import type { DispatchNode } from "../../combinators/dispatch/kind.js";
import type { CoreParser } from "../../core/node.js";
import type { Context, Target } from "../context.js";
import { emitRounds } from "./repeat.js";
import { emitCall, emitTry, failing, savePlace } from "./steps.js";

/** Runs the first child, and gives the variable that holds its value. */
function emitFirst(
  context: Context,
  first: CoreParser,
  word: string,
  { fail, next }: Target,
): string {
  const value = context.code.declare(word);
  context.emit(first, { value, fail, next });
  return value;
}

/** A count that this masks whole needs no other check. */
const SMALL = 0x3fffffff;

export function emitCounted(
  context: Context,
  parser: CoreParser,
  node: CountedNode,
  target: Target,
): void {
  const { code, program } = context;
  const [first, item] = node.children as [CoreParser, CoreParser?];
  const count = emitFirst(context, first, "count", target);
  const checked = `${program.names.field(parser, "sizeOf")}(state, ${count}, at, ${program.names.field(parser, "name")})`;
  const size = code.save(
    "size",
    `typeof ${count} === "number" && (${count} & ${SMALL}) === ${count} ? ${count} : ${checked}`,
  );
  code.line(`if (${size} < 0) ${failing("", target.fail)}`);
  if (item) return emitRounds(context, parser, item, size, target);
  emitRead(context, parser, "read", size, target);
}

/** Reads as many units as the expression `size` says, by the `CountedRun` at a path of the node. */
export function emitRead(
  context: Context,
  parser: CoreParser,
  path: string,
  size: string,
  target: Target,
): void {
  const call = `${context.program.names.field(parser, path)}(state, at, ${size}, ${!!target.value})`;
  emitCall(context, parser, call, target);
}

export function emitDispatch(
  context: Context,
  parser: CoreParser,
  { children }: DispatchNode,
  target: Target,
): void {
  const { code, program } = context;
  const { start, furthest, failure } = savePlace(context);
  const tag = emitFirst(context, children[0]!, "tag", target);
  code.open(`switch (${program.names.field(parser, "select")}(${tag}))`);
  children.forEach((body, at) => {
    if (!at) return;
    code.open(`case ${at}:`);
    context.emit(body, { ...target, next: undefined });
    code.line("break;");
    code.close();
  });
  const reject = `${program.names.field(parser, "rejectTag")}(state, ${program.names.field(parser, "noun")}, ${tag}, ${start}, ${furthest}, ${failure});`;
  code.line(`case 0: ${failing("state.end = at; " + reject, target.fail)}`);
  code.close();
}

export function emitRegion(
  context: Context,
  parser: CoreParser,
  node: RegionNode,
  target: Target,
): void {
  const { code, program } = context;
  const { start, furthest, failure } = savePlace(context);
  const count = emitFirst(context, node.children[0]!, "count", target);
  const region = program.names.constant(node.mode, program.names.parser(parser) + ".node");
  code.line("state.end = at;");
  const visit = code.save(
    "visit",
    `${region}.enter(state, ${count}, ${start}, ${furthest}, ${failure})`,
  );
  code.line(`if ((at = state.end) < 0) break ${target.fail};`);
  code.block("try", () => {
    code.line("const { length } = state;");
    emitTry(context, node.children[1]!, target.value);
  });
  code.block("finally", () => code.line(`${region}.leave(state, ${visit});`));
  code.line("state.end = at;");
  code.line(`${region}.settle(state, ${visit});`);
  code.line(`if ((at = state.end) < 0) break ${target.fail};`);
}
