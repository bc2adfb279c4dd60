import { rebuilder } from "../../analysis/rebuild.js";
import { wrapper } from "../../core/kinds/wrapper.js";
import type { CoreParser } from "../../core/node.js";
import { BYTES, type Input } from "../../core/state.js";
import { fromBytes, type Draft } from "./draft.js";
import { samplingOf } from "./kinds.js";

/** For each parser that callbacks decide, stretches of real input that it accepted. */
export type Excerpts = WeakMap<CoreParser, Draft["out"][]>;

const MAX_EXCERPTS = 100;

/** Chance never finds a checksum, or a word that only a callback knows. Real inputs have them. */
export function excerptsFrom(root: CoreParser, examples: readonly Input[]): Excerpts {
  const excerpts: Excerpts = new WeakMap();
  if (!examples.length) return excerpts;
  const recording = rebuilder((copy, original) => {
    if (!samplingOf(original.node).decided(original.node)) return copy;
    const found: Draft["out"][] = [];
    excerpts.set(original, found);
    return wrapper(copy, { name: "sample" }, (run) => (state, at, keep) => {
      const value = run(state, at, keep);
      if (state.end >= 0 && found.length < MAX_EXCERPTS) {
        const part = state.input.slice(at, state.end);
        found.push(state.kind === BYTES ? fromBytes(part as Uint8Array) : (part as Draft["out"]));
      }
      return value;
    });
  })(root);
  for (const example of examples) recording.parseOrThrow(example);
  return excerpts;
}
