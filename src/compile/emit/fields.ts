import type { FieldNode } from "../../binary/field.js";
import type { CoreParser, LiteralNode } from "../../core/node.js";
import type { Context, Target } from "../context.js";
import { closureOf, emitClosure, failing, yieldConstant } from "./steps.js";

/** A longer literal is left to its closure's loop. */
const MAX_COMPARED = 16;

function read({ code, program }: Context, node: FieldNode, offset: number): string {
  const { type, bytes, littleEndian } = node;
  const at = (index: number): string => (offset + index ? `at + ${offset + index}` : "at");
  if (bytes === 1 && type === "uint") return `input[${at(0)}]`;
  if ([1, 2, 4, 8].includes(bytes)) {
    code.needs(`const view = ${program.names.helper("viewOf")}(state);`);
    const big = bytes === 8 && type !== "float" ? "Big" : "";
    const name = { uint: "Uint", int: "Int", float: "Float" }[type];
    return `view.get${big}${name}${bytes * 8}(${at(0)}${littleEndian ? ", true" : ""})`;
  }
  const byte = (rank: number): string => `input[${at(littleEndian ? bytes - 1 - rank : rank)}]`;
  let sum = type === "int" ? `((${byte(0)} << 24) >> 24)` : byte(0);
  for (let rank = 1; rank < bytes; rank++) sum = `(${sum} * 256 + ${byte(rank)})`;
  return sum;
}

/** Reads fixed-width fields in a row, behind one check of the length. */
export function emitFields(
  context: Context,
  fields: readonly CoreParser[],
  values: readonly (string | undefined)[],
  fail: string,
): void {
  const { code, program } = context;
  const nodes = fields.map(({ node }) => node as FieldNode);
  const size = nodes.reduce((sum, node) => sum + node.bytes, 0);
  const list = program.names.constant("fields", program.names.list(fields));
  const record = `${program.names.helper("failAtShortField")}(state, at, ${list});`;
  code.line(`if (at + ${size} > length) ${failing(record, fail)}`);
  let offset = 0;
  nodes.forEach((node, index) => {
    code.line(values[index] && `${values[index]} = ${read(context, node, offset)};`);
    offset += node.bytes;
  });
  code.line(`at += ${offset};`);
}

/** Several exact bytes. Where they are not there, the closure says how much of them was. */
export function emitBytes(
  context: Context,
  parser: CoreParser,
  node: LiteralNode,
  target: Target,
): void {
  const { code, program } = context;
  const bytes = node.text as Uint8Array;
  if (bytes.length > MAX_COMPARED) return emitClosure(context, parser, target);
  const differs = Array.from(bytes, (byte, index) => ` || input[at + ${index}] !== ${byte}`).join(
    "",
  );
  const record = `${closureOf(program, parser)}(state, at, false);`;
  code.line(`if (at + ${bytes.length} > length${differs}) ${failing(record, target.fail)}`);
  code.line(`at += ${bytes.length};`);
  yieldConstant(context, parser, target);
}
