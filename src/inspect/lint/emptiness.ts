import type { AbilitiesOf } from "../../analysis/abilities.js";
import { inputKindOf } from "../../analysis/input-kind.js";
import { readGrammar, type Grammar } from "../../analysis/walk.js";
import { BE_EMPTY } from "../../core/abilities.js";
import type { CoreParser } from "../../core/node.js";
import { BYTES, ITEMS, TEXT, type Input } from "../../core/state.js";
import { dryRunner } from "../grammar/dry-run.js";
import { patternSampler } from "../sample/pattern.js";
import { Random } from "../sample/random.js";

/**
 * How many of some parsers in a row, from the first, can all match nothing at one place. The end of
 * the input counts as a place only with `atEnd`.
 */
export type Emptiness = (parsers: readonly CoreParser[], atEnd: boolean) => number;

const MAX_AWAITED = 200;

/** Inputs that the lookaheads of a grammar wait for, which one unit alone might not satisfy. */
function awaited(parsers: Iterable<CoreParser>): Input[] {
  const inputs = new Set<Input>();
  const write = patternSampler(new Random(0));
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
 * a field that may be empty and an optional comma after it are never both empty before the end.
 */
export function emptinessOf({ places }: Grammar, can: AbilitiesOf): Emptiness {
  const run = dryRunner();
  const longer = awaited(places.keys());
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
    const solid = parsers.findIndex((parser) => !(can(parser) & BE_EMPTY));
    const row = solid < 0 ? parsers : parsers.slice(0, solid);
    const kind = row.map((parser) => inputKindOf(parser)).find((each) => each !== TEXT);
    const inputs: readonly Input[] = kind === BYTES ? bytes : kind === ITEMS ? items : texts;
    let most = 0;
    for (let i = atEnd ? 0 : 1; i < inputs.length && most < row.length; i++) {
      const stopper = row.findIndex((parser) => run(parser, inputs[i]!) !== 0);
      most = Math.max(most, stopper < 0 ? row.length : stopper);
    }
    return most;
  };
}
