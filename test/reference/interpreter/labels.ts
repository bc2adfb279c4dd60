// Where a label is used besides its own start: on the operands of a table, and for an unknown tag.
import { expr, type Expr } from "../grammar.js";
import type { Reader } from "./reader.js";

/** These read just what their first part does. */
const WRAPPERS =
  `map tap throwing rewritten to text mapSpan mapOffsets mark node must warnUnless tryMap asCount
  label hidden context named debug required commitIfConsumed attempt island memo recover reparse store
  scoped origin`.split(/\s+/);

function layersOf(reader: Reader, part: Expr): Expr[] {
  if (part.op === "shared")
    return [part, ...layersOf(reader, reader.job.grammar.shared[part.index])];
  return WRAPPERS.includes(part.op) ? [part, ...layersOf(reader, part.of[0])] : [part];
}

/** By run, and then by table. */
const operandLabels = new WeakMap<object, Map<Expr, string>>();

/** Hears of a label that is about to run. The outermost comes first, and wins. */
export function noteLabel(reader: Reader, { of, name }: Expr): void {
  const { job } = reader;
  const layers = layersOf(reader, of[0]);
  const table = layers.at(-1);
  if (table.op !== "precedence") return;
  // The other users of a shared table do not have this label, which one name cannot say.
  if (layers.some(({ op }) => op === "shared")) job.unspecified++;
  if (!operandLabels.has(job)) operandLabels.set(job, new Map());
  const labels = operandLabels.get(job);
  labels.set(table, labels.get(table) ?? name);
}

/** A part of a table that can start an operand, with the table's label. */
export function operandStart(reader: Reader, table: Expr, index: number): Expr {
  const name = operandLabels.get(reader.job)?.get(table);
  return name ? expr("label", [table.of[index]], { name }) : table.of[index];
}

export function unknownTag(reader: Reader, parser: Expr, tag): string {
  const name = layersOf(reader, parser).find(({ op }) => op === "label" || op === "hidden")?.name;
  const isHex = name && reader.input instanceof Uint8Array && tag >= 0;
  return `unknown ${name ?? "tag"} ${isHex ? "0x" + tag.toString(16).padStart(2, "0") : tag}`;
}
