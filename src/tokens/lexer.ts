import { demandOptions } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { constant, literal } from "../core/kinds/literal/literal.js";
import { pattern } from "../core/kinds/pattern.js";
import { unit } from "../core/kinds/unit.js";
import type { CoreParser, LiteralNode, PatternNode } from "../core/node.js";
import { quote } from "../core/quote.js";
import { ITEMS, TEXT } from "../core/state.js";
import { isRegExp, toParser } from "../core/to-parser.js";
import type { Parser, ParserLike } from "../core/types.js";
import { tokenizer, type Token } from "./tokenize.js";

/** What `lexer` gives. */
export interface Lexer<Kind extends string> {
  /** Reads the rest of the text as tokens, and fails at a character that no rule matches. */
  readonly tokenize: Parser<Token<Kind>[]>;
  /** Reads one token of this kind. */
  readonly token: <K extends Kind>(kind: K) => Parser<Token<K>, readonly Token<Kind>[]>;
}

/** The options of `lexer`. */
export interface LexerOptions<Kind extends string = never> {
  /** What may stand between tokens, such as `/\s+/` or `trivia()`; or the kinds to leave out. */
  skip?: ParserLike | readonly Kind[] | undefined;
}

type KindOf<Rules> = `${keyof Rules & (string | number)}`;

function ruleOf(kind: string, rule: unknown): CoreParser {
  const isText = typeof rule === "string";
  demand(isText || isRegExp(rule), `the lexer's rule ${quote(kind)} must be a string or a RegExp`);
  demand(
    isText ? rule : "".search(rule) < 0,
    `the lexer's rule ${quote(kind)} matches empty text, so it would loop for ever`,
  );
  return isText ? literal(rule) : pattern(rule, kind);
}

function tokenOf(kind: string, rule: CoreParser): CoreParser {
  const node = rule.node as LiteralNode | PatternNode;
  const text = node.kind === "literal" ? node.text : "";
  return unit({
    reads: ITEMS,
    test: (item: Token | null | undefined): boolean => item?.kind === kind,
    failure: node.failure,
    example: { kind, text, start: 0, end: text.length },
    token: { kind, rule },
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
  Rules extends Readonly<Record<keyof Rules, string | RegExp>>,
  Dropped extends KindOf<Rules> = never,
>(rules: Rules, options: LexerOptions<Dropped> = {}): Lexer<Exclude<KindOf<Rules>, Dropped>> {
  demand(rules && typeof rules === "object", "lexer needs an object of rules");
  demandOptions(options, "lexer");
  const entries = Object.entries(rules);
  const isText = (rule: unknown): number => +(typeof rule === "string");
  entries.sort(([, first], [, second]) => isText(second) - isText(first));
  const byKind = new Map(entries.map(([kind, rule]) => [kind, ruleOf(kind, rule)]));
  const ruleFor = (kind: string): CoreParser => {
    const rule = byKind.get(kind);
    demand(rule, `the lexer has no rule ${quote(String(kind))}`);
    return rule;
  };

  const { skip = [] } = options;
  const dropped: string[] = Array.isArray(skip) ? [...skip] : [];
  dropped.forEach(ruleFor);
  const between = Array.isArray(skip) ? constant(undefined) : toParser(skip);
  demand(!(between.reads & ~TEXT), "lexer needs a parser of text as skip");

  const token = (kind: string): CoreParser => {
    demand(
      !dropped.includes(kind),
      `the lexer skips ${quote(String(kind))}, so it is never a token`,
    );
    return tokenOf(kind, ruleFor(kind));
  };
  return Object.freeze({ tokenize: tokenizer(byKind, between, dropped), token });
}
