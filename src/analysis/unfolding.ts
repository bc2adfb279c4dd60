// A grammar that is written as functions makes a new copy of a rule at each use, so it unfolds for
// ever. It is known by rules whose bodies make new rules, and look like a body around them.
import type { RuleNode } from "../core/node.js";
import { describe } from "./table.js";

/** After this many such bodies, a grammar is taken to have no end. */
const MAX_REPEATS = 16;
/** The bound for a grammar whose copies all differ. */
const MAX_MADE_RULES = 2000;

/** The body of a rule, in a walk. */
export interface RuleBody {
  readonly outer: RuleBody | undefined;
  readonly generation: number;
  /** Absent unless making it made new rules. */
  readonly signature: string | undefined;
  /** Whether the walk has met its like before. */
  readonly familiar: boolean;
}

/** Describes a body down to its rules, without the counts that a depth argument would change. */
export function signatureOf({ target, generation }: RuleNode): string | undefined {
  const parts = new Set([target()]);
  for (const { node } of parts) for (const child of node.children) parts.add(child);
  const all = [...parts];
  if (!all.some(({ node }) => node.kind === "rule" && node.generation > generation))
    return undefined;
  return all.map((part) => describe(part).replace(/\d|(\\?.)(?=\1)/g, "")).join();
}

/** Decides which rules one walk opens. */
export class Unfolding {
  private readonly signatures = new Set<string>();
  private repeats = 0;
  private madeRules = 0;

  mayOpen({ generation }: RuleNode, within: RuleBody | undefined): boolean {
    if (!within || generation <= within.generation) return true;
    return !(within.familiar && this.repeats >= MAX_REPEATS) && ++this.madeRules <= MAX_MADE_RULES;
  }

  open(rule: RuleNode, outer: RuleBody | undefined): RuleBody {
    const { generation } = rule;
    const signature = generation ? signatureOf(rule) : undefined;
    const familiar = signature !== undefined && this.signatures.has(signature);
    if (signature !== undefined) this.signatures.add(signature);
    let like = familiar ? outer : undefined;
    while (like && like.signature !== signature) like = like.outer;
    if (like) this.repeats++;
    return { outer, generation, signature, familiar };
  }
}
