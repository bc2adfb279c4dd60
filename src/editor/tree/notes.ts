// What a pass notes for a tree. The notes ride on the trail, so backtracking takes them back and
// `memo` replays them.
import type { CoreParser } from "../../core/node.js";
import { joinTrails, withoutNotes, withSpaceOf, type Note, type Trail } from "../../core/trail.js";

import type { Outcome } from "../../reuse/outcome.js";
import type { Operator } from "./operators.js";
import type { Marker } from "./subtree.js";

/** What the grammar says of one sort of token. */
export interface TokenFacts {
  readonly name: string;
  /** A literal keeps its name under a label. */
  readonly isLiteral: boolean;
  readonly style: string | undefined;
}

/**
 * Holds for all up to its `close`. An `operator` is one of `precedence`, an `operand` its atom, and a
 * `table` all of one that has named operators.
 */
export interface Section {
  readonly kind: "rule" | "field" | "mark" | "label" | "style" | "table" | "operator" | "operand";
  readonly name: string;
  readonly operator?: Operator | undefined;
  readonly marker?: Marker;
}

/** Some text. What is `skipped` has a known outcome. */
export type Stretch = { readonly from: number; readonly to: number } & (
  | { readonly kind: "token"; readonly facts: TokenFacts }
  | { readonly kind: "space"; readonly parser: CoreParser }
  | { readonly kind: "skipped"; readonly outcome: Outcome }
  | { readonly kind: "error" }
);

/** What follows is run although its outcome is known, so what is built of it can be kept for that. */
interface Rerun {
  readonly kind: "rerun";
  readonly from: number;
  readonly outcome: Outcome;
}

export type TreeNote = Section | Stretch | Rerun | { readonly kind: "close" };

/** The trail `after`, without the notes that it has gained since `before`. */
export function withNotesOf(before: Trail, after: Trail): Trail {
  return after === before ? after : withSpaceOf(joinTrails(before, withoutNotes(after)), after);
}

/** Only a warning is no note for the tree. */
export function isTreeNote(note: Note): note is TreeNote {
  return note.kind !== "warning";
}
