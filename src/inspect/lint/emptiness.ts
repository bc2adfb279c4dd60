import { canStart, probe } from "../../core/analysis/probe.js";
import type { Kernel } from "../../core/node.js";
import { BYTES, ITEMS, type Input } from "../../core/state.js";
import { dryRunner } from "../grammar/dryRun.js";
import { inputKindOf } from "../grammar/nodes.js";
import { readGrammar } from "../grammar/walk.js";
import { patternWriter } from "../sample/pattern.js";
import { Random } from "../sample/random.js";

/**
 * The first of some parsers that, for every input tried, is not reached without consuming; the
 * count of them if one input lets them all match nothing. With `atEnd`, the empty input is tried too.
 */
export type EmptyPrefix = (parsers: readonly Kernel[], atEnd: boolean) => number;

const MAX_AWAITED = 200;

/** Inputs that the lookaheads of a grammar wait for, which one unit alone might not satisfy. */
function awaited(parsers: Iterable<Kernel>): Input[] {
  const inputs = new Set<Input>();
  const write = patternWriter(new Random(0));
  for (const parser of parsers) {
    const { node } = parser;
    if (node.kind === "pattern" && node.regexp.source.includes("(?=")) {
      const match = write(node.regexp, { maxCount: 100 });
      if (match) inputs.add(match.text + match.ahead);
    }
    if (node.kind !== "look" || node.failure) continue;
    const inside = readGrammar(parser, (part) => part.node.children).places.keys();
    for (const { node: leaf } of inside) {
      if (leaf.kind === "literal") inputs.add(leaf.text);
      if (leaf.kind === "unit" && leaf.reads === ITEMS) inputs.add([leaf.example]);
      if (leaf.kind === "pattern") inputs.add(write(leaf.regexp, { maxCount: 100 })?.text ?? "");
    }
    if (inputs.size > MAX_AWAITED) break;
  }
  return [...inputs].filter(({ length }) => length);
}

/**
 * Finds out what can match nothing by trying it. Reasoning part by part would raise false alarms:
 * in `seq(/[^,]+/ or nothing, "," or nothing)` each part can be empty, but never both before the end.
 */
export function emptinessOf(grammar: Iterable<Kernel>): EmptyPrefix {
  const run = dryRunner();
  const longer = awaited(grammar);
  const codes = Array.from({ length: 256 }, (_, code) => code);
  const text = [...codes.map((code) => String.fromCharCode(code)), "一"];
  const texts = ["", ...text, ...longer.filter((input) => typeof input === "string")];
  const bytes = [
    new Uint8Array(),
    ...codes.map((code) => Uint8Array.of(code)),
    ...longer.filter((input) => ArrayBuffer.isView(input)),
  ];
  const items = [[], [{ kind: "", text: "" }], [""], [0], ...longer.filter(Array.isArray)];

  return (parsers, atEnd) => {
    const kind = parsers.map(inputKindOf).find((each) => each === BYTES || each === ITEMS);
    let inputs: readonly Input[] = kind === BYTES ? bytes : kind === ITEMS ? items : texts;
    if (!atEnd) inputs = inputs.slice(1);
    let count = 0;
    for (const parser of parsers) {
      // Most parsers plainly fail before most units, which spares running them there.
      const known = kind !== ITEMS && probe(parser, inputs[0]!);
      inputs = inputs.filter(
        (input) =>
          (!known || (input.length && canStart(known, input[0]))) && run(parser, input) === 0,
      );
      if (!inputs.length) break;
      count++;
    }
    return count;
  };
}
