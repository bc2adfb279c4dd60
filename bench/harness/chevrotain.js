// Chevrotain 13 calls Object.groupBy, which Node 20 lacks, while it analyses a grammar.
Object.groupBy ??= (items, keyOf) => {
  const groups = Object.create(null);
  let index = 0;
  for (const item of items) (groups[keyOf(item, index++)] ??= []).push(item);
  return groups;
};

export { createToken, EmbeddedActionsParser, Lexer } from "chevrotain";

/** The settings that Chevrotain's performance guide recommends. */
export const lexerOptions = { positionTracking: "onlyOffset", ensureOptimizations: true };
export const parserOptions = { maxLookahead: 1, skipValidations: true };
