import { ANYTHING, type Abilities } from "../core/abilities.js";
import type { CoreParser } from "../core/node.js";
import { factsOf } from "./table.js";
import { usersIn, type Grammar } from "./walk.js";

/** Gives all that a parser may do. What is left out is certain not to happen. */
export type AbilitiesOf = (parser: CoreParser) => Abilities;

/**
 * Works out what each parser of a grammar may do. All start with nothing, and gain what their parts
 * allow until none gains more, which settles recursion. A rule that was left shut may do anything.
 */
export function abilitiesIn(grammar: Grammar): AbilitiesOf {
  const { places } = grammar;
  const users = usersIn(grammar);
  const known = new Map<CoreParser, Abilities>();
  for (const parser of places.keys()) known.set(parser, 0);

  const derive = (parser: CoreParser): Abilities => {
    const { node } = parser;
    return node.kind === "rule" && !places.get(parser)?.parts
      ? ANYTHING
      : factsOf(node).can(node, of);
  };
  // A parser from outside the grammar, such as the compiler makes, is worked out when asked about.
  const of: AbilitiesOf = (parser) => {
    if (!known.has(parser)) known.set(parser, derive(parser));
    return known.get(parser)!;
  };

  // Parts come before their users as far as they can, so most parsers are visited once.
  const pending = new Set([...places.keys()].reverse());
  for (const parser of pending) {
    pending.delete(parser);
    const can = derive(parser);
    if (can === known.get(parser)) continue;
    known.set(parser, can);
    for (const user of users.get(parser)!) pending.add(user);
  }
  return of;
}
