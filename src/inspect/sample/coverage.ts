import { isChoice, isAside, partsWhere } from "../../analysis/roles.js";
import { readGrammar, type Grammar, type Place } from "../../analysis/walk.js";
import type { CoreParser } from "../../core/node.js";
import type { Taken } from "./draft.js";
import type { Route } from "./drafting.js";

/** How often an alternative is aimed at before it is given up. */
const MAX_AIMS = 8;

/** The parts that add to an input: not skippers, comments, or what `not` forbids. */
function writtenParts(parser: CoreParser): readonly CoreParser[] {
  return partsWhere(parser, (role) => !isAside(role));
}

function optionsOf({ node }: CoreParser): readonly CoreParser[] {
  if (isChoice(node)) return node.children;
  return node.kind === "precedence" || node.kind === "dispatch" ? node.children.slice(1) : [];
}

function routeTo(part: CoreParser, parent: CoreParser, places: Grammar["places"]): Route {
  const route = [part];
  for (let step: CoreParser | undefined = parent; step; step = places.get(step)!.parent)
    route.push(step);
  return route.reverse();
}

/** A route to each alternative of a grammar, and into each of its loops. */
export function routesTo(root: CoreParser): Route[] {
  const { places } = readGrammar(root, writtenParts);
  return [...places.keys()].flatMap((parser) => {
    const parts = parser.node.kind === "repeat" ? parser.node.children : optionsOf(parser);
    return parts.map((part) => routeTo(part, parser, places));
  });
}

/** Keeps track of the alternatives that no sample has taken yet, and finds the way to them. */
export class Coverage {
  private readonly places: ReadonlyMap<CoreParser, Place>;
  private readonly taken = new Map<CoreParser, Set<CoreParser>>();
  private readonly waiting: { choice: CoreParser; option: CoreParser; aims: number }[] = [];

  constructor(root: CoreParser) {
    this.places = readGrammar(root, writtenParts).places;
    for (const choice of this.places.keys()) {
      for (const option of optionsOf(choice)) this.waiting.push({ choice, option, aims: 0 });
    }
  }

  /** The way to the next of them; empty once there are none. */
  nextRoute(): Route {
    for (let target; (target = this.waiting.shift());) {
      if (this.taken.get(target.choice)?.has(target.option)) continue;
      if (++target.aims < MAX_AIMS) this.waiting.push(target);
      return routeTo(target.option, target.choice, this.places);
    }
    return [];
  }

  record(taken: Taken | undefined): void {
    for (; taken; taken = taken.earlier) {
      if (!this.places.has(taken.choice)) continue;
      this.taken.set(taken.choice, (this.taken.get(taken.choice) ?? new Set()).add(taken.option));
    }
  }
}
