// Lua 5.3, by the grammar of its reference manual. The tree is that of luaparse, with no comments
// or locations, and with strings as in its "pseudo-latin1" mode.
//
// What Lua checks beyond its grammar is left to a pass over the tree: that a `break` is in a loop,
// that labels are distinct and a `goto` can reach one, and that `...` is in a function that has it.
import { createLanguage, regexp, seq, type Parser } from "pipeparse";
import { combine, hidden, highlight, lexeme, named, optional, scope } from "pipeparse/combinators";
import { controlRules } from "./control.js";
import { expressionRules } from "./expressions.js";
import { prefixRules } from "./prefix.js";
import type { Values } from "./rules.js";
import { space } from "./space.js";
import { statementRules } from "./statements.js";
import type { Chunk } from "./tree.js";

export type * from "./tree.js";

/** Each rule skips the space after it, but none before. */
export const rules = createLanguage<Values>({
  ...statementRules,
  ...controlRules,
  ...expressionRules,
  ...prefixRules,
});

const shebang = regexp(/#[^\r\n]*/).pipe(hidden(), highlight("comment"));

export const lua: Parser<Chunk> = seq(shebang.pipe(optional(), lexeme(space)), rules.Block).pipe(
  combine((_, body): Chunk => ({ type: "Chunk", body })),
  // Its locals are not those of any other file.
  scope(),
  named("Chunk"),
);
