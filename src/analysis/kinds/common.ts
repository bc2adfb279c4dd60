// Answers that many kinds share.
import { ANYTHING, CALL_BACK, SET_VARIABLES, STOP, type Abilities } from "../../core/abilities.js";
import type { CoreParser, Node } from "../../core/node.js";
import type { EmptyPrefix, Facts, Meaning, Opening, OpeningFinder } from "../facts.js";

export function none(): never[] {
  return [];
}

export function nothing(): undefined {
  return undefined;
}

export function other(): Meaning {
  return { type: "other" };
}

export function firstChild({ children }: Node): CoreParser {
  return children[0]!;
}

export function onlyFirst({ children }: Node): readonly CoreParser[] {
  return children.slice(0, 1);
}

/** Of parts in a row, those that can start where the first does. */
export function inRow({ children }: Node, emptyPrefix: EmptyPrefix): readonly CoreParser[] {
  return children.slice(0, emptyPrefix(children.slice(0, -1)) + 1);
}

export function byProbe(_node: Node, find: OpeningFinder): Opening | undefined {
  return find.byProbe();
}

/** What one child at least may do. */
export function some({ children }: Node, of: (part: CoreParser) => Abilities): Abilities {
  return children.reduce((can, child) => can | of(child), 0);
}

/** What each child may do. */
export function every({ children }: Node, of: (part: CoreParser) => Abilities): Abilities {
  return children.reduce((can, child) => can & of(child), ANYTHING);
}

/** What a parser passes on from its parts, however it treats their matches and failures. */
export function effects(can: Abilities): Abilities {
  return can & (STOP | SET_VARIABLES | CALL_BACK);
}

/** The facts of a kind that the tools do not look into. */
export function leaf<N extends Node>(
  own: Pick<Facts<N>, "title" | "can" | "opening"> & Partial<Facts<N>>,
): Facts<N> {
  return {
    meaning: () => ({ type: "token" }),
    sole: nothing,
    leading: none,
    rounds: none,
    ...own,
  };
}

/** The facts of a kind that runs its one child once, from its own offset. */
export function around<N extends Node>(
  own: Pick<Facts<N>, "title" | "can" | "opening" | "sole"> & Partial<Facts<N>>,
): Facts<N> {
  return {
    meaning: other,
    leading: onlyFirst,
    rounds: none,
    ...own,
  };
}
