import type { FieldNode, Kernel } from "../../core/node.js";
import { FAILED, type State } from "../../core/state.js";
import type { Context } from "../context.js";

function read({ type, bytes, littleEndian }: FieldNode, offset: number): string {
  const at = (index: number): string => (offset + index ? `at + ${offset + index}` : "at");
  if (bytes === 1 && type === "uint") return `input[${at(0)}]`;
  if ([1, 2, 4, 8].includes(bytes)) {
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
  { code, program }: Context,
  fields: readonly Kernel[],
  values: readonly (string | undefined)[],
  fail: string,
): void {
  const nodes = fields.map(({ node }) => node as FieldNode);
  const failAtShortOne = (state: State, at: number): void => {
    state.end = at;
    for (const { run } of fields) if (state.end >= 0) run(state, state.end, false);
  };
  code.block(`if (at + ${nodes.reduce((sum, node) => sum + node.bytes, 0)} > length)`, () => {
    code.line(`${program.data("failAtShortField", failAtShortOne)}(state, at);`);
    code.line(`at = ${FAILED};`);
    code.line(`break ${fail};`);
  });
  let offset = 0;
  nodes.forEach((node, index) => {
    code.line(values[index] && `${values[index]} = ${read(node, offset)};`);
    offset += node.bytes;
  });
  code.line(`at += ${offset};`);
}
