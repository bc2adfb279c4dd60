import type { CoreParser, Node, PrimitiveNode, RepeatNode } from "../../core/node.js";
import type { Alphabet } from "./characters.js";
import type { Draft } from "./draft.js";
import type { PatternSampler } from "./pattern.js";
import type { Random } from "./random.js";

/** The parsers to pass through next, each a part of the one before, to reach some alternative. */
export type Route = readonly CoreParser[];

/** What the code for each kind of node may ask of the `Sampler` that calls it. */
export interface Drafting {
  readonly random: Random;
  readonly pattern: PatternSampler;
  readonly alphabets: WeakMap<Node, Alphabet>;
  readonly wildSpace: number;
  readonly brief: boolean;
  readonly exhausted: boolean;
  readonly maxCount: number;
  tokenizer: CoreParser | undefined;
  madeDepth: number;
  likeOf(node: PrimitiveNode): RegExp;
  stop(reason: () => string): undefined;
  take(draft: Draft, choice: CoreParser, option: CoreParser): Draft;
  note(option: CoreParser, written: boolean): void;
  noteRounds?(loop: CoreParser<RepeatNode>, start: Draft, count: number): void;
  inOrder(options: readonly CoreParser[], route: Route): CoreParser[];
  write(parser: CoreParser, draft: Draft, route?: Route): Draft | undefined;
}
