import { OutcomeTree } from "../../src/editing/outcome-tree.js";
import { Rope } from "../../src/editing/rope.js";
import { Snapshot } from "../../src/editing/snapshot.js";

/** A text of which nothing is known yet. `grain` is the length from which a match is kept. */
export const snapshotOf = (parser, text, grain?, options = {}) =>
  new Snapshot({ parser, ...options }, Rope.of(text), OutcomeTree.empty(grain));

export const parsedBy = (parser, text, grain?, options?) =>
  snapshotOf(parser, text, grain, options).parse();

/** The snapshot of a parse, with some text put in. */
export const typing = ({ snapshot }, at, insert) => snapshot.edited({ from: at, to: at, insert });
