// Setting a variable on the trail allocates, which costs more than reading the field that is stored.
// So where generated code is all that uses a grammar's variables, it keeps them in an array.
import type { AbilitiesOf } from "../analysis/abilities.js";
import { partsOf } from "../analysis/roles.js";
import { readGrammar, unlessBroken, usersIn, type Grammar } from "../analysis/walk.js";
import type { StoreNode } from "../combinators/store/kind.js";
import { ANYTHING, BE_EMPTY, SET_VARIABLES } from "../core/abilities.js";
import type { CoreParser, Node } from "../core/node.js";

type Variable = StoreNode["variable"];

/** A variable that is kept off the trail. */
interface Slot {
  readonly variable: Variable;
  /** A parser that stores it, through which the code finds it. */
  readonly store: CoreParser;
  /** The parsers that may set it. */
  readonly setters: ReadonlySet<CoreParser>;
}

export type SlotPlan = readonly Slot[];

/** The kinds whose emitters save and restore the slots wherever they backtrack. */
const AWARE: readonly Node["kind"][] = [
  "sequence",
  "choice",
  "repeat",
  "transform",
  "look",
  "annotation",
  "commit",
  "counted",
  "dispatch",
  "store",
  "region",
];

function mayGet(parser: CoreParser): boolean {
  const { places, unopened } = readGrammar(parser, unlessBroken(partsOf));
  return (
    unopened.size > 0 ||
    [...places.keys()].some(({ node }) => node.kind === "primitive" && node.gets)
  );
}

/** Whether a parser's code, apart from that of its parts, may look for a variable on the trail. */
function needsTrail(parser: CoreParser, { places }: Grammar, can: AbilitiesOf): boolean {
  const { node } = parser;
  if (AWARE.includes(node.kind) || (node.kind === "primitive" && node.gets)) return false;
  if (node.kind === "rule") return !places.get(parser)!.parts;
  if (node.kind === "wrapper") return !!((node.can ?? ANYTHING) & SET_VARIABLES);
  // What `memo` knows holds for the variables that it was learnt with.
  return node.kind === "memo" || !!(can(parser) & SET_VARIABLES) || mayGet(parser);
}

/** Some parsers, and all that they are a part of. */
function withUsers(parsers: CoreParser[], users: ReturnType<typeof usersIn>): Set<CoreParser> {
  const all = new Set(parsers);
  for (const parser of all) for (const user of users.get(parser)!) all.add(user);
  return all;
}

/** The slots for a grammar's stored variables, if any can have one. */
export function slotsFor(grammar: Grammar, can: AbilitiesOf): SlotPlan | undefined {
  const parsers = [...grammar.places.keys()];
  const stores = new Map<Variable, CoreParser[]>();
  for (const parser of parsers) {
    const { node } = parser;
    if (node.kind !== "store") continue;
    if (!stores.has(node.variable)) stores.set(node.variable, []);
    stores.get(node.variable)!.push(parser);
  }
  if (!stores.size || parsers.some((parser) => needsTrail(parser, grammar, can))) return undefined;

  const users = usersIn(grammar);
  const recursive = parsers.some(({ node }) => node.kind === "rule");
  const pointedTo = parsers.flatMap(({ node }) =>
    node.kind === "region" && node.mode === "pointer" ? node.children[1]! : [],
  );
  const slots: Slot[] = [];
  for (const [variable, own] of stores) {
    const all = withUsers(own, users);
    // A rule or a pointer that comes back to a place is in a loop only if the trail is the same.
    // So a variable that can change while the run stays in place must be on the trail.
    const changesInPlace =
      own.some((store) => can(store) & BE_EMPTY) || pointedTo.some((target) => all.has(target));
    if (!(recursive && changesInPlace)) slots.push({ variable, store: own[0]!, setters: all });
  }
  return slots.length ? slots : undefined;
}
