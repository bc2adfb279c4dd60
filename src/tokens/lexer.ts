import { demandOptions } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { tie } from "../core/failure.js";
import { constant } from "../core/kinds/literal/literal.js";
import { unit } from "../core/kinds/unit.js";
import type { CoreParser, LiteralNode, PatternNode } from "../core/node.js";
import { quote } from "../core/quote.js";
import { ITEMS, TEXT } from "../core/state.js";
import { toParser } from "../core/to-parser.js";
import type { Parser, ParserLike } from "../core/types.js";
import { readRules, type Rule, type TokenRule } from "./rules.js";
import { tokenizer, type Token } from "./tokenize.js";

/** What `lexer` gives. */
export interface Lexer<Kind extends string> {
  /** Reads the rest of the text as tokens, and fails at a character that no rule matches. */
  readonly tokenize: Parser<Token<Kind>[]>;
  /** Reads one token of this kind. */
  readonly token: <K extends Kind>(kind: K) => Parser<Token<K>, readonly Token<Kind>[]>;
}

/** The options of `lexer`. */
export interface LexerOptions<Kind extends string = never, Modes = Record<never, never>> {
  /** What may stand between tokens in the main mode, such as `/\s+/` or `trivia()`; or the kinds to leave out. */
  skip?: ParserLike | readonly Kind[] | undefined;
  /** More sets of rules, by name, which a rule enters with `push` and leaves with `pop`. */
  modes?: Modes | undefined;
}

type KindOf<Rules> = Rules extends unknown ? `${keyof Rules & (string | number)}` : never;

/** Rules whose every `push` names one of the modes. */
type RulesFor<Rules, Modes> = Readonly<Record<keyof Rules, TokenRule<"main" | KindOf<Modes>>>>;

/** Reads a token that any of these rules made. They are all of one kind. */
function tokenOf(kind: string, rules: readonly Rule[]): CoreParser {
  const nodes = rules.map(({ parser }) => parser.node as LiteralNode | PatternNode);
  const text = nodes[0]!.kind === "literal" ? nodes[0]!.text : "";
  return unit({
    reads: ITEMS,
    test: (item: Token | null | undefined): boolean => item?.kind === kind,
    failure: nodes.map(({ failure }) => failure).reduce(tie),
    example: { kind, text, start: 0, end: text.length },
    token: { kind, rule: rules[0]!.parser, modal: rules[0]!.mode > 0 },
  });
}

/**
 * Makes a tokenizer from a rule for each kind of token, and parsers for those tokens. The longest
 * match wins, then a string before a pattern, then the earlier rule.
 *
 * @example
 * const { tokenize, token } = lexer({ name: /[a-z]+/, equals: "=" }, { skip: /\s+/ });
 * tokenize.parseOrThrow(" x"); // => [{ kind: "name", text: "x", start: 1, end: 2 }]
 * const binding = tokenize.pipe(reparse(seq(token("name"), token("equals"), token("name"))));
 * binding.parseOrThrow("x ="); // throws ParseError: 1:4: expected name, found end of input
 */
export function lexer<
  const Rules extends RulesFor<Rules, Modes>,
  Dropped extends KindOf<Rules> = never,
  const Modes extends { readonly [Mode in keyof Modes]: RulesFor<Modes[Mode], Modes> } = Record<
    never,
    never
  >,
>(
  rules: Rules,
  options: LexerOptions<Dropped, Modes> = {},
): Lexer<Exclude<KindOf<Rules>, Dropped> | KindOf<Modes[keyof Modes]>> {
  demandOptions(options, "lexer");
  const { skip = [], modes = {} } = options;
  demand(modes && typeof modes === "object", "lexer needs an object as its modes");
  const dropped: string[] = Array.isArray(skip) ? [...skip] : [];
  const all = readRules(rules, modes, dropped);
  const rulesFor = (kind: string): Rule[] => {
    const found = all.filter((rule) => rule.kind === kind);
    demand(found.length, `the lexer has no rule ${quote(String(kind))}`);
    return found;
  };
  dropped.forEach(rulesFor);
  const between = Array.isArray(skip) ? constant(undefined) : toParser(skip);
  demand(!(between.reads & ~TEXT), "lexer needs a parser of text as skip");

  const token = (kind: string): CoreParser => {
    const kept = rulesFor(kind).filter((rule) => rule.kept);
    demand(kept.length, `the lexer skips ${quote(String(kind))}, so it is never a token`);
    return tokenOf(kind, kept);
  };
  return Object.freeze({ tokenize: tokenizer(all, between), token });
}
